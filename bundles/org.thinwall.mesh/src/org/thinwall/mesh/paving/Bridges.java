package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;

/**
 * Joins a border that ends within the material to the mid-mesh ahead of it. The chordal surface breaks off where a
 * wall twists into another through a neck, and in square bars.
 */
final class Bridges {
    /** In walls: the material goes on this far beyond such a border, and a bridge is at most this long. */
    private static final double BURIED = 0.8;

    private static final double LONGEST = 4;

    /** A bridge leaves its border with at least this cosine to the outward direction: 55 degrees. */
    private static final double ONWARD = 0.57;

    /** No triangle lies within this share of a bridge's length from its centre. */
    private static final double ROOM = 0.3;

    /** No bridge goes to a node that is within so many edges of its border already. */
    private static final int NEAR_RINGS = 3;

    private final MidMesh mesh;
    private final WallGauge gauge;

    Bridges(MidMesh mesh, WallGauge gauge) {
        this.mesh = mesh;
        this.gauge = gauge;
    }

    /** Returns the triangles that it has added. */
    List<Triangle> build() {
        List<Edge> buried = mesh.edges(edge ->
                edge.isBorder() && isClear(edge.middle(), outward(edge).times(BURIED * edge.wall())));
        BoxTree<Triangle> triangles = new BoxTree<>(
                buried.isEmpty() ? List.of() : mesh.triangles(),
                triangle -> triangle.facet().box());
        List<Triangle> added = new ArrayList<>();
        for (Edge border : buried) {
            for (Edge target :
                    border.isBorder() ? target(border, triangles).stream().toList() : List.<Edge>of()) {
                List<Triangle> bridge = join(border, target);
                bridge.forEach(triangles::add);
                added.addAll(bridge);
            }
        }
        return added;
    }

    /** The nearest edge ahead, unless the way there runs along the mid-mesh that is there already. */
    private Optional<Edge> target(Edge border, BoxTree<Triangle> triangles) {
        Set<Node> near = near(border);
        Function<Triangle, Edge> nearest = triangle ->
                Collections.min(triangle.edges(), Comparator.comparingDouble(edge -> span(border, edge, near)));
        return triangles
                .nearest(
                        border.middle(),
                        LONGEST * border.wall(),
                        triangle -> span(border, nearest.apply(triangle), near))
                .map(nearest)
                .filter(edge -> {
                    Vec3 halfway = border.middle().midway(edge.middle());
                    double room = ROOM * border.middle().distanceTo(edge.middle());
                    return triangles
                            .nearest(halfway, room, triangle -> triangle.facet().distanceTo(halfway))
                            .isEmpty();
                });
    }

    /** The length of the bridge to an edge; infinite if there can be none. */
    private double span(Edge border, Edge edge, Set<Node> near) {
        Vec3 way = edge.middle().minus(border.middle());
        return !near.contains(edge.from())
                        && !near.contains(edge.to())
                        && way.unit().dot(outward(border)) > ONWARD
                        && Math.abs(way.unit().dot(edge.direction())) < ONWARD
                        && isClear(border.middle(), way)
                ? way.length()
                : Double.POSITIVE_INFINITY;
    }

    private List<Triangle> join(Edge border, Edge edge) {
        Edge alike = border.direction().dot(edge.direction()) > 0 ? edge : new Edge(edge.to(), edge.from());
        List<Triangle> bridge = List.of(
                new Triangle(border.from(), border.to(), alike.to()),
                new Triangle(border.from(), alike.to(), alike.from()));
        bridge.forEach(mesh::add);
        return bridge;
    }

    private static Set<Node> near(Edge border) {
        Set<Node> near = new HashSet<>(List.of(border.from(), border.to()));
        for (int ring = 0; ring < NEAR_RINGS; ring++) {
            List.copyOf(near).forEach(node -> near.addAll(node.neighbours()));
        }
        return near;
    }

    private static Vec3 outward(Edge border) {
        return border.triangles().get(0).inward(border).negated();
    }

    /** Whether a way from a point lies wholly in the material. */
    private boolean isClear(Vec3 start, Vec3 way) {
        return gauge.depth(start, way.unit(), way.length()).isEmpty() && gauge.isInside(start, way.unit());
    }
}
