package org.thinwall.geometry;

/** A half-line, with a direction of length 1. */
public record Ray(Vec3 origin, Vec3 direction) {
    public Vec3 at(double distance) {
        return origin.plus(direction.times(distance));
    }
}
