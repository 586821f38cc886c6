package org.thinwall.mesh.gate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.MeshResult;

/** Four shells round one node, in a shallow roof with its ridge along y. */
class ShellExpansionTest {
    @Test
    void aStepAcrossARidgeMakesAKnotThatSpins() {
        assertArrayEquals(new int[] {0}, Gate.unsolvableShells(roof(0.1f, 0.1f, 0.2f, 0.2f), 0));
    }

    @Test
    void aStepAlongARidgeDoesNot() {
        assertArrayEquals(new int[0], Gate.unsolvableShells(roof(0.1f, 0.2f, 0.1f, 0.2f), 0));
    }

    @Test
    void oneThicknessMakesNoKnot() {
        assertArrayEquals(new int[0], Gate.unsolvableShells(roof(0.1f, 0.1f, 0.1f, 0.1f), 0));
    }

    private static MeshResult roof(float... thicknesses) {
        TestMesh mesh = new TestMesh(false, 1);
        for (int y = -1; y <= 0; y++) {
            for (int x = -1; x <= 0; x++) {
                mesh.add(ElementShape.flat(4), List.of(at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)));
            }
        }
        MeshResult result = mesh.result(point -> point);
        result.getBlocks().get(0).setThicknesses(thicknesses);
        return result;
    }

    private static Vec3 at(int x, int y) {
        return new Vec3(x, y, -0.05 * Math.abs(x));
    }
}
