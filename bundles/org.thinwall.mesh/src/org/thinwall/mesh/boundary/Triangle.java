package org.thinwall.mesh.boundary;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;
import org.thinwall.trace.Figure;

/** A triangle of the surface, anticlockwise seen from the air. It never changes: an edit replaces it. */
final class Triangle {
    /** A triangle whose least angle has a smaller sine has no normal to speak of. */
    static final double DEGENERATE = 1e-4;

    final Vertex a;
    final Vertex b;
    final Vertex c;
    final Facet facet;
    /** How far it strays from the CAD surface, at most, as a multiple of the allowed sag. */
    double deviation;

    Triangle(Vertex a, Vertex b, Vertex c) {
        this.a = a;
        this.b = b;
        this.c = c;
        facet = new Facet(a.point, b.point, c.point);
    }

    List<Vertex> corners() {
        return List.of(a, b, c);
    }

    Vertex after(Vertex corner) {
        return corner.equals(a) ? b : corner.equals(b) ? c : a;
    }

    Vertex before(Vertex corner) {
        return corner.equals(a) ? c : corner.equals(b) ? a : b;
    }

    boolean has(Vertex vertex) {
        return vertex.equals(a) || vertex.equals(b) || vertex.equals(c);
    }

    /** The neighbour across the edge that starts at a corner. */
    Triangle across(Vertex corner) {
        return after(corner).leftOf(corner).orElseThrow();
    }

    /** A copy with another vertex in the place of one corner. */
    Triangle with(Vertex corner, Vertex replacement) {
        return new Triangle(replacement, after(corner), before(corner));
    }

    List<Edge> edges() {
        return List.of(new Edge(a, b), new Edge(b, c), new Edge(c, a));
    }

    Optional<Edge> nearestFeature(Vec3 point) {
        Edge nearest = null;
        double least = Double.MAX_VALUE;
        for (Edge edge : edges()) {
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
    double angleAt(Vertex corner) {
        return after(corner)
                .point
                .minus(corner.point)
                .angleTo(before(corner).point.minus(corner.point));
    }

    /** Whether it is too thin to have a normal. */
    boolean isDegenerate() {
        return facet.leastSine() < DEGENERATE;
    }

    Figure figure() {
        return Figure.loop(List.of(a.point, b.point, c.point));
    }

    double[] box() {
        return facet.box();
    }
}
