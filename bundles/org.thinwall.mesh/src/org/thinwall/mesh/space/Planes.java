package org.thinwall.mesh.space;

import org.thinwall.geometry.Vec3;

/** Finds the point that lies best on some planes, by least squares. Along directions that they leave free it stays. */
public final class Planes {
    private final Vec3 start;
    private Vec3 rowX = Vec3.ZERO;
    private Vec3 rowY = Vec3.ZERO;
    private Vec3 rowZ = Vec3.ZERO;
    private Vec3 pull = Vec3.ZERO;
    private double weights;

    public Planes(Vec3 start) {
        this.start = start;
    }

    public void add(Vec3 point, Vec3 normal, double weight) {
        rowX = rowX.plus(normal.times(weight * normal.x()));
        rowY = rowY.plus(normal.times(weight * normal.y()));
        rowZ = rowZ.plus(normal.times(weight * normal.z()));
        pull = pull.plus(normal.times(weight * point.beyond(start, normal)));
        weights += weight;
    }

    /** Takes how strongly the point is held at its start, as a share of the weight of the planes. */
    public Vec3 solve(double damping) {
        Vec3 x = rowX.plus(Vec3.X.times(damping * weights));
        Vec3 y = rowY.plus(Vec3.Y.times(damping * weights));
        Vec3 z = rowZ.plus(Vec3.Z.times(damping * weights));
        double determinant = x.dot(y.cross(z));
        return determinant <= 0
                ? start
                : start.plus(new Vec3(pull.dot(y.cross(z)), pull.dot(z.cross(x)), pull.dot(x.cross(y)))
                        .times(1 / determinant));
    }
}
