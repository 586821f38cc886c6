package org.thinwall.graph;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Vertex;

/** A loop of coedges, which may lie across several faces (Lai et al., 4.1). The coedges are in no order. */
public record EdgeLoop(List<Arc> arcs) {
    /** How many faces a loop lies across, and how they meet (Lai et al., 4.1). */
    public enum Kind {
        /** It lies on one face. */
        SINGLE,
        /** It lies across faces that are tangent to each other. */
        VIRTUAL,
        /** It lies across faces of which some meet at an angle. */
        MULTI_VIRTUAL
    }

    /** The boundary loops of a set of faces, as coedges of those faces. */
    public static List<EdgeLoop> around(Set<FaceNode> region) {
        return Regions.chains(Regions.boundary(region)).stream()
                .map(EdgeLoop::new)
                .toList();
    }

    public Kind kind() {
        List<FaceNode> faces = faces();
        if (faces.size() == 1) {
            return Kind.SINGLE;
        }
        Set<Vertex> corners = arcs.stream().flatMap(arc -> arc.ends().stream()).collect(Collectors.toSet());
        boolean creased = faces.stream()
                .flatMap(face -> face.arcs().stream())
                .anyMatch(arc -> !arc.isSmooth()
                        && faces.contains(arc.neighbour())
                        && !Collections.disjoint(corners, arc.ends()));
        return creased ? Kind.MULTI_VIRTUAL : Kind.VIRTUAL;
    }

    /** The faces that it lies across. */
    public List<FaceNode> faces() {
        return arcs.stream().map(Arc::face).distinct().toList();
    }

    /** The loop of the partner coedges, which belong to the faces beyond this loop. */
    public EdgeLoop reversed() {
        return new EdgeLoop(arcs.stream().map(Arc::twin).toList());
    }

    public double length() {
        return Regions.length(arcs);
    }

    /** The centroid of the loop as a wire. */
    public Vec3 centre() {
        Vec3 sum = Vec3.ZERO;
        for (Arc arc : arcs) {
            List<Station> stations = arc.stations();
            for (int i = 1; i < stations.size(); i++) {
                sum = sum.plus(stations.get(i - 1)
                        .point()
                        .plus(stations.get(i).point())
                        .times(arc.length() / 2 / (stations.size() - 1)));
            }
        }
        return sum.times(1 / length());
    }

    /** The unit normal of the plane that it spans, by the right-hand rule. */
    public Vec3 axis() {
        Vec3 centre = centre();
        Vec3 sum = Vec3.ZERO;
        for (Arc arc : arcs) {
            for (Station station : arc.stations()) {
                sum = sum.plus(
                        station.point().minus(centre).cross(station.tangent()).times(arc.length()));
            }
        }
        return sum.unit();
    }
}
