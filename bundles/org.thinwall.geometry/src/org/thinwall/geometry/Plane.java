package org.thinwall.geometry;

import java.util.Collection;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** A plane through a point, with a unit normal. */
public record Plane(Vec3 origin, Vec3 normal) {
    /** How far a point lies in front of it. */
    public double height(Vec3 point) {
        return point.beyond(origin, normal);
    }

    /** Where the line through a point along a direction meets it. */
    public Vec3 meet(Vec3 point, Vec3 direction) {
        return point.minus(direction.times(height(point) / direction.dot(normal)));
    }

    /** Whether all of some points lie within a distance of it. */
    public boolean holds(Collection<Vec3> points, double tolerance) {
        return points.stream().allMatch(point -> Math.abs(height(point)) <= tolerance);
    }

    /** A point's place in the plane, along two axes that follow from the normal. */
    public Coordinate flatten(Vec3 point) {
        Vec3 first = normal.perpendicular();
        Vec3 offset = point.minus(origin);
        return new Coordinate(offset.dot(first), offset.dot(normal.cross(first)));
    }

    /** The inverse of {@link #flatten}. */
    public Vec3 lift(Coordinate place) {
        Vec3 first = normal.perpendicular();
        return origin.plus(first.times(place.x)).plus(normal.cross(first).times(place.y));
    }

    /** Where the line between two points passes through it. The order of the points makes no difference at all. */
    public Optional<Vec3> crossing(Vec3 first, Vec3 second) {
        double before = height(first);
        double after = height(second);
        return (before < 0) == (after < 0)
                ? Optional.empty()
                : Optional.of(first.times(after).minus(second.times(before)).times(1 / (after - before)));
    }
}
