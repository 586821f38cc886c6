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
record PlaneSection(SkinVertex start, Vec3 left, List<Crossing> crossings) {
    /** Where the line leaves a triangle. The edge runs from the right to the left. */
    record Crossing(SkinEdge edge, Vec3 point, Vec3 normal) {}

    /** The line ends where the cosine between plane and surface is over this, as it then wanders. */
    private static final double GRAZING_COSINE = 0.75;

    /** Walks from a triangle at the start until a feature line, a length or a crossing that passes a test. */
    static PlaneSection walk(
            SkinVertex start, SkinTriangle first, Vec3 left, double longest, Predicate<Crossing> isLast) {
        List<Crossing> crossings = new ArrayList<>();
        SkinTriangle triangle = first;
        SkinEdge edge = new SkinEdge(first.after(start), first.before(start));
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
                    || Math.abs(triangle.normal().dot(left)) > GRAZING_COSINE) {
                return new PlaneSection(start, left, crossings);
            }
            SkinVertex tip = triangle.after(edge.from());
            edge = tip.point.beyond(start.point, left) < 0
                    ? new SkinEdge(tip, edge.to())
                    : new SkinEdge(edge.from(), tip);
        }
    }

    /** The triangles at a vertex through which such lines leave it. */
    static List<SkinTriangle> starts(SkinVertex start, Vec3 left) {
        List<SkinTriangle> starts = new ArrayList<>(1);
        for (SkinTriangle triangle : start.star) {
            if (triangle.after(start).point.beyond(start.point, left) < 0
                    && triangle.before(start).point.beyond(start.point, left) >= 0
                    && Math.abs(triangle.normal().dot(left)) < GRAZING_COSINE) {
                starts.add(triangle);
            }
        }
        return starts;
    }

    Crossing last() {
        return crossings.get(crossings.size() - 1);
    }

    /** The feature edge at which it ends, if it reaches one. */
    Optional<SkinEdge> feature() {
        return Optional.of(last().edge).filter(SkinEdge::isFeature);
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
