package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Loop;

/** Marks the B-rep edges that the mesh must follow: sharp ones, and the borders of tight bends and of named faces. */
final class FeatureEdges {
    /** An edge is sharp from this many degrees between the normals of its faces. */
    static final double SHARP_EDGE_ANGLE = 15;
    /** A fillet is tight if its radius is under this many element sizes. */
    private static final double TIGHT_FILLET_RADIUS = 2;
    /** An edge of the tessellation that bends by this many degrees is a feature whatever the B-rep says. */
    private static final double CREASE_ANGLE = 60;

    private FeatureEdges() {}

    static void mark(PartShape shape, TessellationWelder welder, MeshTargets targets) {
        Map<SkinVertex, List<Vec3>> leaving = new HashMap<>();
        for (List<Coedge> sides : coedgesByEdge(shape)) {
            List<Station> stations = Station.all(sides.get(0));
            if (sides.size() != 2
                    || isFeature(stations, Station.all(sides.get(1)), targets.size())
                    || isAskedFor(sides, targets)) {
                List<Vec3> points = Vec3.all(sides.get(0).getEdge().getPoints());
                for (int i = 1; i < points.size(); i++) {
                    Optional<SkinVertex> to = welder.at(points.get(i));
                    welder.at(points.get(i - 1))
                            .flatMap(from -> to.map(end -> new SkinEdge(from, end)))
                            .filter(SkinEdge::exists)
                            .ifPresent(SkinEdge::markFeature);
                }
                double sense = sides.get(0).isReversed() ? -1 : 1;
                for (int end = 0; end < 2 && !points.isEmpty(); end++) {
                    Vec3 tangent =
                            stations.get(end * (stations.size() - 1)).tangent().times(sense * (1 - 2 * end));
                    welder.at(points.get(end * (points.size() - 1)))
                            .ifPresent(vertex -> leaving.computeIfAbsent(vertex, unused -> new ArrayList<>())
                                    .add(tangent));
                }
            }
        }
        leaving.forEach((vertex, tangents) -> vertex.kink =
                tangents.size() != 2 || tangents.get(0).angleTo(tangents.get(1)) < 180 - SHARP_EDGE_ANGLE);
        markLooseCreases(welder.surface());
    }

    /** Where sheets were parted or holes closed, the edges of the B-rep no longer lead along the surface. */
    private static void markLooseCreases(SkinMesh surface) {
        for (SkinEdge edge : surface.edges()) {
            if ((edge.from().merged || edge.to().merged) && Math.abs(edge.bend()) > CREASE_ANGLE) {
                edge.markFeature();
            }
        }
    }

    private static boolean isAskedFor(List<Coedge> sides, MeshTargets targets) {
        return sides.stream()
                .map(side -> faceOf(side).getId())
                .anyMatch(face -> targets.keptFaces().contains(face)
                        || targets.outlinedFaces().contains(face));
    }

    private static boolean isFeature(List<Station> left, List<Station> right, double size) {
        int votes = 0;
        for (int i = 0; i < left.size(); i++) {
            Station one = left.get(i);
            Station other = right.get(i);
            double curvature = Math.max(Math.abs(one.curvature()), Math.abs(other.curvature()));
            if (one.normal().angleTo(other.normal()) >= SHARP_EDGE_ANGLE
                    || (curvature * TIGHT_FILLET_RADIUS * size > 1
                            && Math.abs(one.curvature() - other.curvature()) > curvature / 2)) {
                votes++;
            }
        }
        return 3 * votes > left.size();
    }

    private static List<List<Coedge>> coedgesByEdge(PartShape shape) {
        Map<Integer, List<Coedge>> uses = new LinkedHashMap<>();
        for (Face face : shape.solid.getFaces()) {
            for (Loop loop : face.getLoops()) {
                for (Coedge coedge : loop.getCoedges()) {
                    uses.computeIfAbsent(coedge.getEdge().getId(), unused -> new ArrayList<>())
                            .add(coedge);
                }
            }
        }
        return uses.values().stream()
                .filter(sides -> sides.stream()
                        .noneMatch(
                                side -> shape.removedFaces.contains(faceOf(side).getId())))
                .toList();
    }

    private static Face faceOf(Coedge side) {
        return (Face) side.eContainer().eContainer();
    }
}
