package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;

/** A triangle or a quadrilateral of nodes. Two are equal if they have the same nodes, whichever way they run. */
final class Polygon {
    private final int[] nodes;
    private final int hash;

    Polygon(int... nodes) {
        this.nodes = nodes;
        int sum = 0;
        for (int node : nodes) {
            int mixed = node * 0x9E3779B9;
            sum += mixed ^ (mixed >>> 15);
        }
        hash = sum;
    }

    int size() {
        return nodes.length;
    }

    boolean isQuad() {
        return nodes.length == 4;
    }

    /** The corners are counted from 0, and round. */
    int node(int corner) {
        return nodes[corner % nodes.length];
    }

    List<Integer> nodes() {
        return Arrays.stream(nodes).boxed().toList();
    }

    /** The corner at a node, or -1. */
    int cornerOf(int node) {
        for (int corner = 0; corner < nodes.length; corner++) {
            if (nodes[corner] == node) {
                return corner;
            }
        }
        return -1;
    }

    boolean has(int node) {
        return cornerOf(node) >= 0;
    }

    boolean hasEdge(int from, int to) {
        return has(from) && node(cornerOf(from) + 1) == to;
    }

    /** Whether an equal polygon also runs the same way round. */
    boolean runsAs(Polygon other) {
        return other.hasEdge(nodes[0], nodes[1]);
    }

    Polygon reversed() {
        return isQuad()
                ? new Polygon(nodes[0], nodes[3], nodes[2], nodes[1])
                : new Polygon(nodes[0], nodes[2], nodes[1]);
    }

    /** The two triangles of a quadrilateral on either side of the diagonal from a corner. */
    List<Polygon> halves(int corner) {
        return List.of(
                new Polygon(node(corner), node(corner + 1), node(corner + 2)),
                new Polygon(node(corner), node(corner + 2), node(corner + 3)));
    }

    List<Vec3> corners(List<Vec3> points) {
        List<Vec3> corners = new ArrayList<>(nodes.length);
        for (int node : nodes) {
            corners.add(points.get(node));
        }
        return corners;
    }

    List<Facet> facets(List<Vec3> points) {
        return isQuad()
                ? List.of(halves(0).get(0).facet(points), halves(0).get(1).facet(points))
                : List.of(facet(points));
    }

    /** Of its first three corners. */
    Facet facet(List<Vec3> points) {
        return new Facet(points.get(nodes[0]), points.get(nodes[1]), points.get(nodes[2]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Polygon polygon) || polygon.hash != hash || polygon.size() != size()) {
            return false;
        }
        for (int node : nodes) {
            if (!polygon.has(node)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
