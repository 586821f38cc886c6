package org.thinwall.mesh.boundary;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;
import org.thinwall.trace.Figure;

/** A triangle of the surface, anticlockwise seen from the air. It never changes: an edit replaces it. */
final class SkinTriangle {
    /** A triangle whose least angle has a smaller sine has no normal to speak of. */
    static final double DEGENERATE_SINE = 1e-4;

    final SkinVertex a;
    final SkinVertex b;
    final SkinVertex c;
    final Facet facet;
    /** How far it strays from the CAD surface, at most, as a multiple of the allowed sag. */
    double deviation;

    SkinTriangle(SkinVertex a, SkinVertex b, SkinVertex c) {
        this.a = a;
        this.b = b;
        this.c = c;
        facet = new Facet(a.point, b.point, c.point);
    }

    List<SkinVertex> corners() {
        return List.of(a, b, c);
    }

    SkinVertex after(SkinVertex corner) {
        return corner.equals(a) ? b : corner.equals(b) ? c : a;
    }

    SkinVertex before(SkinVertex corner) {
        return corner.equals(a) ? c : corner.equals(b) ? a : b;
    }

    boolean has(SkinVertex vertex) {
        return vertex.equals(a) || vertex.equals(b) || vertex.equals(c);
    }

    /** The neighbour across the edge that starts at a corner. */
    SkinTriangle across(SkinVertex corner) {
        return after(corner).leftOf(corner).orElseThrow();
    }

    /** A copy with another vertex in the place of one corner. */
    SkinTriangle with(SkinVertex corner, SkinVertex replacement) {
        return new SkinTriangle(replacement, after(corner), before(corner));
    }

    List<SkinEdge> edges() {
        return List.of(new SkinEdge(a, b), new SkinEdge(b, c), new SkinEdge(c, a));
    }

    Optional<SkinEdge> nearestFeature(Vec3 point) {
        SkinEdge nearest = null;
        double least = Double.MAX_VALUE;
        for (SkinEdge edge : edges()) {
            double distance = edge.isFeature() ? edge.nearest(point).distanceTo(point) : Double.MAX_VALUE;
            if (distance < least) {
                least = distance;
                nearest = edge;
            }
        }
        return Optional.ofNullable(nearest);
    }

    double scale() {
        return Math.min(a.scale, Math.min(b.scale, c.scale));
    }

    Vec3 normal() {
        return facet.normal();
    }

    /** In degrees. */
    double angleAt(SkinVertex corner) {
        return after(corner)
                .point
                .minus(corner.point)
                .angleTo(before(corner).point.minus(corner.point));
    }

    /** Whether it is too thin to have a normal. */
    boolean isDegenerate() {
        return facet.leastSine() < DEGENERATE_SINE;
    }

    Figure figure() {
        return Figure.loop(List.of(a.point, b.point, c.point));
    }

    double[] box() {
        return facet.box();
    }
}
