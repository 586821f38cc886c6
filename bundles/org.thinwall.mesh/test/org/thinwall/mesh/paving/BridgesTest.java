package org.thinwall.mesh.paving;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;

/** Bars of 1 by 1 mm along x, and a mid-mesh with a crack from x = 4 to 4.6. */
class BridgesTest {
    private final MidMesh mesh = new MidMesh();

    @Test
    void aCrackThatTheSolidDoesNotHaveIsBridged() {
        strip(0, 4);
        strip(4.6, 4);
        assertEquals(1, piecesAfterBridging(bar(0, 8.6f)));
    }

    @Test
    void aSlitInTheSolidStaysOpen() {
        strip(0, 4);
        strip(4.6, 4);
        assertEquals(2, piecesAfterBridging(bar(0, 4), bar(4.6f, 8.6f)));
    }

    @Test
    void aSoundStripGetsNoBridge() {
        strip(0, 8);
        piecesAfterBridging(bar(0, 8));
        assertEquals(16, mesh.triangles().size());
    }

    private int piecesAfterBridging(TriangleMesh... skin) {
        new Bridges(mesh, 1, new WallGauge(new RayCaster(List.of(skin)), null)).build();
        return mesh.components(edge -> true).size();
    }

    private void strip(double start, int squares) {
        Node low = mesh.addNode(new Vec3(start, 0, 0.5), 1);
        Node high = mesh.addNode(new Vec3(start, 1, 0.5), 1);
        for (int i = 1; i <= squares; i++) {
            Node nextLow = mesh.addNode(new Vec3(start + i, 0, 0.5), 1);
            Node nextHigh = mesh.addNode(new Vec3(start + i, 1, 0.5), 1);
            mesh.add(new Triangle(low, nextLow, nextHigh));
            mesh.add(new Triangle(low, nextHigh, high));
            low = nextLow;
            high = nextHigh;
        }
    }

    private static TriangleMesh bar(float from, float to) {
        return new TriangleMesh(
                new float[] {from, 0, 0, to, 0, 0, to, 1, 0, from, 1, 0, from, 0, 1, to, 0, 1, to, 1, 1, from, 1, 1},
                new int[] {
                    0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4,
                    3, 4, 7
                });
    }
}
