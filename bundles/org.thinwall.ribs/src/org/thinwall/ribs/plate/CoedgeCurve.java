package org.thinwall.ribs.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.Shape;
import org.thinwall.model.Station;

/**
 * A coedge as a polyline, with the tangent and the face's normal at any parameter. The parameter is the length in
 * millimetres from the edge's start vertex, so the partner coedge has the same point at the same parameter.
 */
public final class CoedgeCurve {
    /** In millimetres: an edge that keeps this close to its chord is straight. */
    private static final double MAX_STRAIGHT_DEVIATION = 1e-3;

    private final Arc arc;
    private final Polyline line;
    private final Box box;
    private final List<Vec3> tangents;

    /** Made when first needed, since each is a search of the whole face. */
    private final List<Vec3> normals = new ArrayList<>();

    CoedgeCurve(Arc arc) {
        this.arc = arc;
        Station start = arc.stations().get(0);
        Station end = arc.stations().get(arc.stations().size() - 1);
        // The stations are exact, and the tessellation has only the digits of a float.
        List<Vec3> nodes = Vec3.all(arc.edge().edge().getPoints());
        Vec3 chord = end.point().minus(start.point());
        boolean straight = nodes.stream()
                .allMatch(node -> node.minus(start.point()).across(chord.unit()).length() < MAX_STRAIGHT_DEVIATION);
        List<Vec3> points = new ArrayList<>(List.of(start.point(), end.point()));
        points.addAll(1, !straight && nodes.size() > 2 ? nodes.subList(1, nodes.size() - 1) : List.of());
        line = new Polyline(points);
        box = Box.around(points);
        double sense = Math.signum(start.tangent().dot(points.get(1).minus(points.get(0))));
        tangents = new ArrayList<>(
                line.tangents().stream().map(tangent -> tangent.times(sense)).toList());
        tangents.set(0, start.tangent());
        tangents.set(points.size() - 1, end.tangent());
    }

    public Arc arc() {
        return arc;
    }

    public Polyline line() {
        return line;
    }

    public boolean isStraight() {
        return line.points().size() == 2;
    }

    public Box box() {
        return box;
    }

    public CoedgePoint at(double parameter) {
        if (normals.isEmpty()) {
            line.points().forEach(point -> normals.add(normalNear(arc, point)));
        }
        return new CoedgePoint(
                this,
                parameter,
                line.at(parameter),
                line.blend(tangents, parameter).unit(),
                line.blend(normals, parameter).unit());
    }

    public CoedgePoint middle() {
        return at(line.length() / 2);
    }

    /** The plane of its face, if that is one. */
    public Optional<Plane> plane() {
        return arc.face().shape() == Shape.PLANE
                ? Optional.of(new Plane(arc.middle().point(), arc.middle().normal()))
                : Optional.empty();
    }

    private static Vec3 normalNear(Arc arc, Vec3 point) {
        float[] nodes = arc.face().face().getPoints();
        if (arc.face().shape() == Shape.PLANE || nodes.length == 0) {
            return arc.middle().normal();
        }
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int at = 0; at < nodes.length; at += 3) {
            double distance = Vec3.at(nodes, at).distanceTo(point);
            if (distance < least) {
                least = distance;
                nearest = at;
            }
        }
        return Vec3.at(arc.face().face().getNormals(), nearest);
    }
}
