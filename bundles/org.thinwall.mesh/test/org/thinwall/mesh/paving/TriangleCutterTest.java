package org.thinwall.mesh.paving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.geometry.Vec3;

class TriangleCutterTest {
    private static final int SIDE = 8;

    @Property(tries = 10, seed = "17")
    void theShareIsReachedAndNoCrackOpens(@ForAll long seed) {
        MidMesh mesh = halfPairedGrid(new Random(seed));
        new TriangleCutter(mesh).reach(0.15);
        List<Triangle> elements =
                mesh.triangles().stream().filter(Triangle::leads).toList();
        assertTrue(elements.stream().filter(element -> element.mate == null).count() <= 0.15 * elements.size());
        assertEquals(
                SIDE * SIDE,
                mesh.triangles().stream()
                        .mapToDouble(triangle -> triangle.area().z())
                        .sum(),
                1e-9);
        assertEquals(
                4 * SIDE,
                mesh.edges(Edge::isBorder).stream().mapToDouble(Edge::length).sum(),
                1e-9);
    }

    private static MidMesh halfPairedGrid(Random random) {
        MidMesh mesh = new MidMesh();
        Node[][] nodes = new Node[SIDE + 1][SIDE + 1];
        for (int x = 0; x <= SIDE; x++) {
            for (int y = 0; y <= SIDE; y++) {
                nodes[x][y] = mesh.addNode(new Vec3(x, y, 0), 0.2);
                if (x > 0 && y > 0) {
                    Triangle lower = new Triangle(nodes[x - 1][y - 1], nodes[x][y - 1], nodes[x][y]);
                    Triangle upper = new Triangle(nodes[x - 1][y - 1], nodes[x][y], nodes[x - 1][y]);
                    mesh.add(lower);
                    mesh.add(upper);
                    if (random.nextBoolean()) {
                        lower.pair(upper);
                    }
                }
            }
        }
        return mesh;
    }
}
