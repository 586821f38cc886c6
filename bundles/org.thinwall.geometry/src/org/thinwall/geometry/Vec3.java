package org.thinwall.geometry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** A vector that is closer to the x axis than this is crossed with y, so that the product is never small. */
    private static final double MAX_AXIS_COSINE = 0.6;

    /** The three numbers from {@code offset} on. */
    public static Vec3 at(double[] numbers, int offset) {
        return new Vec3(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
    }

    /** The three numbers from {@code offset} on. */
    public static Vec3 at(float[] numbers, int offset) {
        return new Vec3(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
    }

    /** The points in an array of x, y, z triples. */
    public static List<Vec3> all(float[] triples) {
        return IntStream.range(0, triples.length / 3)
                .mapToObj(i -> at(triples, 3 * i))
                .toList();
    }

    /** The x, y, z triples of some points. */
    public static float[] packed(List<Vec3> points) {
        float[] triples = new float[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            triples[3 * i] = (float) points.get(i).x;
            triples[3 * i + 1] = (float) points.get(i).y;
            triples[3 * i + 2] = (float) points.get(i).z;
        }
        return triples;
    }

    /** The mean of some vectors; zero if there are none. */
    public static Vec3 mean(Collection<Vec3> vectors) {
        return vectors.stream().reduce(ZERO, Vec3::plus).times(1.0 / Math.max(1, vectors.size()));
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** The point halfway to another. */
    public Vec3 midway(Vec3 other) {
        return new Vec3((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
    }

    public Vec3 negated() {
        return times(-1);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** How far this point lies beyond another along a unit direction. */
    public double beyond(Vec3 other, Vec3 direction) {
        return (x - other.x) * direction.x + (y - other.y) * direction.y + (z - other.z) * direction.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** This direction with length 1; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? ZERO : times(1 / length);
    }

    /** The angle to another direction, from 0 to 180 degrees. */
    public double angleTo(Vec3 other) {
        return Math.toDegrees(Math.atan2(cross(other).length(), dot(other)));
    }

    /** The angle between two lines with these directions, from 0 to 90 degrees. */
    public double angleToLine(Vec3 other) {
        double angle = angleTo(other);
        return Math.min(angle, 180 - angle);
    }

    /** Returns the component of this vector that is perpendicular to a unit axis. */
    public Vec3 across(Vec3 axis) {
        double along = dot(axis);
        return new Vec3(x - axis.x * along, y - axis.y * along, z - axis.z * along);
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < MAX_AXIS_COSINE * length() ? X : Y).unit();
    }

    @Override
    public String toString() {
        // Adding zero turns a negative zero into a plain one.
        return String.format(Locale.ROOT, "(%.3f, %.3f, %.3f)", x + 0.0, y + 0.0, z + 0.0);
    }

    /** Interpolates linearly: returns the point a fraction of the way to another. */
    public Vec3 towards(Vec3 other, double fraction) {
        return new Vec3(x + (other.x - x) * fraction, y + (other.y - y) * fraction, z + (other.z - z) * fraction);
    }

    /** Returns this vector rotated about a unit axis. */
    public Vec3 turned(Vec3 axis, double radians) {
        Vec3 radial = across(axis);
        return minus(radial)
                .plus(radial.times(Math.cos(radians)))
                .plus(axis.cross(radial).times(Math.sin(radians)));
    }
}
