package org.thinwall.mesh.chordal;

import java.util.List;
import org.thinwall.geometry.Vec3;

/**
 * A point on the skin of the solid.
 *
 * @param face the index of its face
 * @param spacing the least distance to other samples of the same side
 * @param depth how far the material goes on behind it
 */
record Sample(Vec3 point, Vec3 normal, int face, double spacing, double depth) {
    /** In spacings: more than the sag of a line to the next sample on a curved skin. */
    private static final double INSET = 0.12;

    /** A short line along its normal, for the debugger to draw. */
    List<Vec3> whisker() {
        return List.of(point, point.plus(normal.times(spacing)));
    }

    /** Just under the skin, so that a line to a neighbour runs through material. */
    Vec3 inset() {
        return point.minus(normal.times(Math.min(INSET * spacing, depth / 4)));
    }
}
