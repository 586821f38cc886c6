package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;
import org.thinwall.trace.Figure;

/** An edge of a mid-mesh. It equals its reverse. */
record Edge(Node from, Node to) {
    /** Spreads the bits of a number, so that sums of them make good hashes. */
    static int mixed(int id) {
        int product = id * 0x9E3779B9;
        return product ^ (product >>> 15);
    }

    /** One at a border, two within a wall or at a crease, and more at a junction. */
    List<Triangle> triangles() {
        List<Triangle> triangles = new ArrayList<>(2);
        for (Triangle triangle : from.star) {
            if (triangle.has(to)) {
                triangles.add(triangle);
            }
        }
        return triangles;
    }

    int valence() {
        int count = 0;
        for (int i = 0; i < from.star.size(); i++) {
            count += from.star.get(i).has(to) ? 1 : 0;
        }
        return count;
    }

    boolean exists() {
        return valence() > 0;
    }

    boolean isBorder() {
        return valence() == 1;
    }

    /** Whether it is a border, a junction or a crease. */
    boolean isLine() {
        return valence() != 2 || from.creases.contains(to);
    }

    /** The degrees by which its two triangles are out of one plane. */
    double bend() {
        List<Triangle> sides = triangles();
        return sides.get(0).inward(this).angleTo(sides.get(1).inward(this).negated());
    }

    /** The mean normal of its two triangles, on the side of the first. */
    Vec3 normal() {
        List<Triangle> sides = triangles();
        Vec3 first = sides.get(0).normal();
        Vec3 second = sides.get(1).normal();
        boolean isAlike =
                sides.get(0).after(from).equals(to) != sides.get(1).after(from).equals(to);
        return (isAlike ? first.plus(second) : first.minus(second)).unit();
    }

    /** Whether it is a crease with its triangles nearly in one plane, as between a flat and a bend. */
    boolean isSeam() {
        return from.creases.contains(to) && valence() == 2 && bend() < Creases.CREASE_ANGLE;
    }

    void markCrease() {
        if (!from.creases.contains(to)) {
            from.creases.add(to);
            to.creases.add(from);
        }
    }

    /** Returns whether it was one. */
    boolean unmarkCrease() {
        to.creases.remove(from);
        return from.creases.remove(to);
    }

    double length() {
        return from.point.distanceTo(to.point);
    }

    double wall() {
        return (from.wall + to.wall) / 2;
    }

    Vec3 middle() {
        return from.point.midway(to.point);
    }

    Vec3 direction() {
        return to.point.minus(from.point).unit();
    }

    /** The direction in which the wall would go on beyond a border. */
    Vec3 outward() {
        return triangles().get(0).inward(this).negated();
    }

    Vec3 nearest(Vec3 point) {
        return Facet.nearestOnSegment(point, from.point, to.point);
    }

    Figure figure() {
        return Figure.line(List.of(from.point, to.point));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edge edge
                && ((from.equals(edge.from) && to.equals(edge.to)) || (from.equals(edge.to) && to.equals(edge.from)));
    }

    @Override
    public int hashCode() {
        return mixed(from.id) + mixed(to.id);
    }
}
