package org.thinwall.kernel;

import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;

/**
 * Chooses the point from which the coordinates of a solid count. A tessellation has the seven digits of a float, and
 * the kernel's tolerance is absolute, so both need the solid near the origin.
 */
final class LocalOrigin {
    /** In millimetres. Up to here a float is finer than a tenth of a micrometre. */
    private static final double NEAR = 1000;

    /** In diagonals of the solid's box. Moving a solid that is nearer would not gain one digit. */
    private static final double NEAR_DIAGONALS = 10;

    private LocalOrigin() {}

    /** The origin of the file, or if that is far away, a point near the solid with round coordinates. */
    static Vec3 of(Box box) {
        Vec3 centre = box.centre();
        if (centre.length() <= Math.max(NEAR, NEAR_DIAGONALS * box.diagonal())) {
            return Vec3.ZERO;
        }
        double step = Math.pow(10, Math.rint(Math.log10(Math.max(1, box.diagonal()))));
        return new Vec3(rounded(centre.x(), step), rounded(centre.y(), step), rounded(centre.z(), step));
    }

    private static double rounded(double value, double step) {
        return step * Math.floor(value / step + 0.5);
    }
}
