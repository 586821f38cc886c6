package org.thinwall.geometry;

/** A straight line between two points, of which a cutting face is made. */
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

    /** From the endless line through it. */
    public double distanceTo(Vec3 point) {
        return point.minus(start).across(direction()).length();
    }

    /** Whether another lies on the same endless line. */
    public boolean isInLineWith(Ruling other) {
        return distanceTo(other.start) < ROUNDING && distanceTo(other.end) < ROUNDING;
    }

    /** Longer by a distance at each end. */
    public Ruling stretched(double before, double after) {
        return new Ruling(
                start.minus(direction().times(before)), end.plus(direction().times(after)));
    }

    public Ruling turned(Ray axis, double radians) {
        return new Ruling(
                axis.origin().plus(start.minus(axis.origin()).turned(axis.direction(), radians)),
                axis.origin().plus(end.minus(axis.origin()).turned(axis.direction(), radians)));
    }
}
