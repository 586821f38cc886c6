package org.thinwall.mesh.paving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/**
 * Removes the triangles of a mid-mesh that lie on others. Lettering and lumps make the chordal surface fork into two
 * layers, which both end up in the middle of one wall. Each would get half of its thickness, and so the two together
 * only a quarter of its bending stiffness.
 */
final class OverlapRemover {
    /** Two triangles on one edge lie on each other if the angle between them is under so many degrees. */
    private static final double OVERLAP_ANGLE = 25;

    /** A layer covers a point within so many walls of it, if it is parallel within so many degrees. */
    private static final double LAYER_GAP = 0.3;

    private static final double LAYER_ANGLE = 40;

    /** A triangle is tested at the points this far from its centre to its corners. */
    private static final double TOWARDS_CORNERS = 0.5;

    private final MidMesh mesh;

    OverlapRemover(MidMesh mesh) {
        this.mesh = mesh;
    }

    /** Returns the triangles that it has removed. */
    List<Triangle> remove() {
        List<Triangle> removed = new ArrayList<>();
        removeSecondLayers(removed);
        removeFlaps(removed);
        return removed;
    }

    /** Peels one layer off from each fork, as far as the other one covers it. */
    private void removeSecondLayers(List<Triangle> removed) {
        List<Triangle> atForks = mesh.edges(edge -> edge.valence() > 2).stream()
                .flatMap(edge -> edge.triangles().stream().filter(triangle -> overlapsAt(triangle, edge, LAYER_ANGLE)))
                .toList();
        BoxTree<Triangle> tree = new BoxTree<>(
                atForks.isEmpty() ? List.of() : mesh.triangles(),
                triangle -> triangle.facet().box());
        Deque<Triangle> open = new ArrayDeque<>(atForks);
        while (!open.isEmpty()) {
            Triangle triangle = open.pop();
            if (isInMesh(triangle) && isCovered(triangle, tree)) {
                mesh.remove(triangle);
                removed.add(triangle);
                for (Edge edge : triangle.edges()) {
                    if (edge.isBorder()) {
                        open.push(edge.triangles().get(0));
                    }
                }
            }
        }
    }

    private static boolean isCovered(Triangle triangle, BoxTree<Triangle> tree) {
        Vec3 normal = triangle.normal();
        return triangle.corners().stream().allMatch(corner -> {
            Vec3 point = triangle.centre().towards(corner.point, TOWARDS_CORNERS);
            double gap = LAYER_GAP * corner.wall;
            return tree.anyNear(
                    BoxTree.around(point),
                    gap,
                    other -> !other.equals(triangle)
                            && isInMesh(other)
                            && other.normal().angleToLine(normal) < LAYER_ANGLE
                            && isOver(point, other.facet(), gap));
        });
    }

    private static boolean isOver(Vec3 point, Facet facet, double gap) {
        return Math.abs(point.beyond(facet.corner(0), facet.normal())) < gap
                && IntStream.range(0, 3).allMatch(corner -> facet.weight(corner, point) >= 0);
    }

    /** Removes each triangle that has a free edge and lies on a neighbour. */
    private void removeFlaps(List<Triangle> removed) {
        Deque<Triangle> open = new ArrayDeque<>(mesh.triangles());
        while (!open.isEmpty()) {
            Triangle triangle = open.poll();
            if (isInMesh(triangle)
                    && triangle.edges().stream().anyMatch(Edge::isBorder)
                    && triangle.edges().stream().anyMatch(edge -> overlapsAt(triangle, edge, OVERLAP_ANGLE))) {
                mesh.remove(triangle);
                removed.add(triangle);
                triangle.edges().forEach(edge -> open.addAll(edge.triangles()));
            }
        }
    }

    private static boolean isInMesh(Triangle triangle) {
        return triangle.a.star.contains(triangle);
    }

    private static boolean overlapsAt(Triangle triangle, Edge edge, double degrees) {
        return edge.valence() > 2
                && edge.triangles().stream()
                        .anyMatch(other ->
                                !other.equals(triangle) && other.inward(edge).angleTo(triangle.inward(edge)) < degrees);
    }
}
