package org.thinwall.mesh.paving;

import org.thinwall.geometry.Vec3;

/**
 * A wall, as two rays from a point within it find it.
 *
 * @param middle the point midway between its two sides
 * @param normal that of its mid-surface, on the side of the first ray
 * @param slope the gradient of its thickness
 * @param front the id of the face on that side
 */
public record WallSample(Vec3 middle, Vec3 normal, double thickness, Vec3 slope, int front, int back) {
    /** The degrees by which its sides are not parallel. */
    public double taper() {
        return Math.toDegrees(2 * Math.atan(slope.length() / 2));
    }

    /** Its thickness at a point nearby, if it goes on as it is. */
    public double thicknessAt(Vec3 point) {
        return thickness + point.beyond(middle, slope);
    }
}
