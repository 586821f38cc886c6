package org.thinwall.geometry;

import java.util.Collection;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** A plane through a point, with a unit normal. */
public record Plane(Vec3 origin, Vec3 normal) {
    /** Returns the signed distance of a point, which is positive on the side of the normal. */
    public double height(Vec3 point) {
        return point.beyond(origin, normal);
    }

    /** Intersects the plane with the line through a point along a direction. */
    public Vec3 meet(Vec3 point, Vec3 direction) {
        return point.minus(direction.times(height(point) / direction.dot(normal)));
    }

    /** Whether all of some points lie within a distance of it. */
    public boolean holds(Collection<Vec3> points, double tolerance) {
        return points.stream().allMatch(point -> Math.abs(height(point)) <= tolerance);
    }

    /** Projects a point to UV coordinates in the plane, along two axes that follow from the normal. */
    public Coordinate flatten(Vec3 point) {
        Vec3 first = normal.perpendicular();
        Vec3 offset = point.minus(origin);
        return new Coordinate(offset.dot(first), offset.dot(normal.cross(first)));
    }

    /** Returns the point at UV coordinates: the inverse of {@link #flatten}. */
    public Vec3 lift(Coordinate uv) {
        Vec3 first = normal.perpendicular();
        return origin.plus(first.times(uv.x)).plus(normal.cross(first).times(uv.y));
    }

    /** Intersects the plane with a line segment. Swapping the segment's ends gives the same point, bit for bit. */
    public Optional<Vec3> crossing(Vec3 first, Vec3 second) {
        double before = height(first);
        double after = height(second);
        return (before < 0) == (after < 0)
                ? Optional.empty()
                : Optional.of(first.times(after).minus(second.times(before)).times(1 / (after - before)));
    }
}
