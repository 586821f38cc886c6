package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.thinwall.geometry.Vec3;

/**
 * The line in which a plane through a vertex cuts the surface, followed from that vertex to the next feature line.
 *
 * @param left the normal of the plane, which points to the left of one who walks along the line
 */
record Section(Vertex start, Vec3 left, List<Crossing> crossings) {
    /** Where the line leaves a triangle. The edge runs from the right to the left. */
    record Crossing(Edge edge, Vec3 point, Vec3 normal) {}

    /** The line ends where the cosine between plane and surface is over this, as it then wanders. */
    private static final double GRAZING = 0.75;

    /** Walks from a triangle at the start until a feature line, a length or a crossing that passes a test. */
    static Section walk(Vertex start, Triangle first, Vec3 left, double longest, Predicate<Crossing> isLast) {
        List<Crossing> crossings = new ArrayList<>();
        Triangle triangle = first;
        Edge edge = new Edge(first.after(start), first.before(start));
        Vec3 at = start.point;
        double length = 0;
        while (true) {
            double right = edge.from().point.beyond(start.point, left);
            double share = right / (right - edge.to().point.beyond(start.point, left));
            Crossing crossing =
                    new Crossing(edge, edge.from().point.towards(edge.to().point, share), triangle.normal());
            crossings.add(crossing);
            length += crossing.point.distanceTo(at);
            at = crossing.point;
            triangle = edge.right();
            if (edge.isFeature()
                    || length > longest
                    || isLast.test(crossing)
                    || triangle.has(start)
                    || Math.abs(triangle.normal().dot(left)) > GRAZING) {
                return new Section(start, left, crossings);
            }
            Vertex tip = triangle.after(edge.from());
            edge = tip.point.beyond(start.point, left) < 0 ? new Edge(tip, edge.to()) : new Edge(edge.from(), tip);
        }
    }

    /** The triangles at a vertex through which such lines leave it. */
    static List<Triangle> starts(Vertex start, Vec3 left) {
        List<Triangle> starts = new ArrayList<>(1);
        for (Triangle triangle : start.star) {
            if (triangle.after(start).point.beyond(start.point, left) < 0
                    && triangle.before(start).point.beyond(start.point, left) >= 0
                    && Math.abs(triangle.normal().dot(left)) < GRAZING) {
                starts.add(triangle);
            }
        }
        return starts;
    }

    Crossing last() {
        return crossings.get(crossings.size() - 1);
    }

    /** The feature edge at which it ends, if it reaches one. */
    Optional<Edge> feature() {
        return Optional.of(last().edge).filter(Edge::isFeature);
    }

    double length() {
        double length = 0;
        Vec3 at = start.point;
        for (Crossing crossing : crossings) {
            length += at.distanceTo(crossing.point);
            at = crossing.point;
        }
        return length;
    }
}
