package org.thinwall.geometry;

/** A line segment. Cutting faces are ruled surfaces, and are given by such segments. */
public record Ruling(Vec3 start, Vec3 end) {
    /** In millimetres: points this close together coincide for the kernel. */
    public static final double ROUNDING = 2e-5;

    public Vec3 middle() {
        return start.midway(end);
    }

    public double length() {
        return start.distanceTo(end);
    }

    public Vec3 direction() {
        return end.minus(start).unit();
    }

    /** Returns the distance of a point from the infinite line through the segment. */
    public double distanceTo(Vec3 point) {
        return point.minus(start).across(direction()).length();
    }

    /** Whether another lies on the same endless line. */
    public boolean isInLineWith(Ruling other) {
        return distanceTo(other.start) < ROUNDING && distanceTo(other.end) < ROUNDING;
    }

    /** Returns the segment extended by a distance at each end. */
    public Ruling stretched(double before, double after) {
        return new Ruling(
                start.minus(direction().times(before)), end.plus(direction().times(after)));
    }

    /** Returns the segment rotated about an axis. */
    public Ruling turned(Ray axis, double radians) {
        return new Ruling(
                axis.origin().plus(start.minus(axis.origin()).turned(axis.direction(), radians)),
                axis.origin().plus(end.minus(axis.origin()).turned(axis.direction(), radians)));
    }
}
