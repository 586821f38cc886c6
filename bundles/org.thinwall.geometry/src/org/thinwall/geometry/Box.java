package org.thinwall.geometry;

import java.util.Collection;

/** An axis-aligned bounding box. */
public record Box(Vec3 min, Vec3 max) {
    /** Holds nothing, and grows to hold whatever it is joined with. */
    public static final Box EMPTY = new Box(
            new Vec3(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE),
            new Vec3(-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE));

    /** The smallest box around some points. */
    public static Box around(Collection<Vec3> points) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Vec3 point : points) {
            low[0] = Math.min(low[0], point.x());
            low[1] = Math.min(low[1], point.y());
            low[2] = Math.min(low[2], point.z());
            high[0] = Math.max(high[0], point.x());
            high[1] = Math.max(high[1], point.y());
            high[2] = Math.max(high[2], point.z());
        }
        return new Box(Vec3.at(low, 0), Vec3.at(high, 0));
    }

    public Box union(Box other) {
        return new Box(
                new Vec3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    /** Whether the gap to another box is at most a distance along every axis. */
    public boolean isNear(Box other, double distance) {
        return min.x() - other.max.x() <= distance
                && other.min.x() - max.x() <= distance
                && min.y() - other.max.y() <= distance
                && other.min.y() - max.y() <= distance
                && min.z() - other.max.z() <= distance
                && other.min.z() - max.z() <= distance;
    }

    public Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    public double diagonal() {
        return min.distanceTo(max);
    }

    /** This box with a margin on every side. */
    public Box grown(double margin) {
        Vec3 step = new Vec3(margin, margin, margin);
        return new Box(min.minus(step), max.plus(step));
    }
}
