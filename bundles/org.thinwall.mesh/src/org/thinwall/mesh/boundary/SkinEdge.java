package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;
import org.thinwall.trace.Figure;

/** An edge of the surface. After an edit it may no longer exist. */
record SkinEdge(SkinVertex from, SkinVertex to) {
    boolean exists() {
        return from.isJoinedTo(to);
    }

    boolean isFeature() {
        return from.hasFeatureTo(to);
    }

    SkinTriangle left() {
        return from.leftOf(to).orElseThrow();
    }

    SkinTriangle right() {
        return to.leftOf(from).orElseThrow();
    }

    /** The other diagonal of its two triangles, from left to right. */
    SkinEdge flipped() {
        return new SkinEdge(left().before(from), right().before(to));
    }

    double length() {
        return from.distanceTo(to);
    }

    Vec3 middle() {
        return from.point.midway(to.point);
    }

    Vec3 nearest(Vec3 point) {
        return Facet.nearestOnSegment(point, from.point, to.point);
    }

    double scale() {
        return Math.min(from.scale, to.scale);
    }

    Vec3 direction() {
        return to.point.minus(from.point).unit();
    }

    /** The mean normal of its two triangles. */
    Vec3 normal() {
        return left().normal().plus(right().normal()).unit();
    }

    /** The angle in degrees between the normals of its two triangles: negative if the edge is concave. */
    double bend() {
        Vec3 left = left().normal();
        Vec3 right = right().normal();
        return Math.copySign(left.angleTo(right), left.cross(right).dot(direction()));
    }

    Figure figure() {
        return Figure.line(List.of(from.point, to.point));
    }

    void markFeature() {
        if (!isFeature()) {
            from.featureNeighbours.add(to);
            to.featureNeighbours.add(from);
        }
    }

    void clearFeature() {
        from.featureNeighbours.remove(to);
        to.featureNeighbours.remove(from);
    }

    void lock() {
        if (!isLocked()) {
            from.locked.add(to);
            to.locked.add(from);
        }
    }

    void unlock() {
        from.locked.remove(to);
        to.locked.remove(from);
    }

    boolean isLocked() {
        return from.locked.contains(to);
    }
}
