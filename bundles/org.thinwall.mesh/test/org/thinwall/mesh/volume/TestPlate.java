package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.BoundaryMesh;

/** The boundary mesh of a square plate, 1 thick, with nodes 2 apart. */
final class TestPlate {
    static final int CELLS = 12;
    static final double VOLUME = 4.0 * CELLS * CELLS;

    private static final int ROW = CELLS + 1;
    private static final int SIDE = ROW * ROW;

    private TestPlate() {}

    /** The number of a node on the underside. */
    static int node(int x, int y) {
        return x + ROW * y;
    }

    /** The squares at some nodes have an extra node on top, so that they cannot be swept. */
    static BoundaryMesh of(Set<Integer> spoilt) {
        List<Vec3> points = new ArrayList<>();
        IntStream.range(0, 2 * SIDE)
                .forEach(node -> points.add(new Vec3(2 * (node % ROW), 2 * (node % SIDE / ROW), node / SIDE)));
        List<List<Integer>> triangles = new ArrayList<>();
        for (int x = 0; x < CELLS; x++) {
            for (int y = 0; y < CELLS; y++) {
                int low = node(x, y);
                int high = low + SIDE;
                triangles.addAll(List.of(List.of(low, low + ROW + 1, low + 1), List.of(low, low + ROW, low + ROW + 1)));
                triangles.add(List.of(high, high + ROW + 1, high + ROW));
                if (spoilt.contains(low)) {
                    points.add(points.get(high).plus(new Vec3(1.4, 0.6, 0)));
                    triangles.add(List.of(high, high + 1, points.size() - 1));
                    triangles.add(List.of(high + 1, high + ROW + 1, points.size() - 1));
                    triangles.add(List.of(high + ROW + 1, high, points.size() - 1));
                } else {
                    triangles.add(List.of(high, high + 1, high + ROW + 1));
                }
            }
            addRim(node(x, 0), node(x + 1, 0), triangles);
            addRim(node(CELLS, x), node(CELLS, x + 1), triangles);
            addRim(node(x + 1, CELLS), node(x, CELLS), triangles);
            addRim(node(0, x + 1), node(0, x), triangles);
        }
        List<Integer> nodes = IntStream.range(0, points.size()).boxed().toList();
        return new BoundaryMesh(
                points,
                triangles,
                nodes.stream()
                        .map(node -> node < 2 * SIDE ? List.of((node + SIDE) % (2 * SIDE)) : List.<Integer>of())
                        .toList(),
                nodes.stream().map(node -> List.<Integer>of()).toList());
    }

    private static void addRim(int from, int to, List<List<Integer>> triangles) {
        triangles.addAll(List.of(List.of(from, to, to + SIDE), List.of(from, to + SIDE, from + SIDE)));
    }
}
