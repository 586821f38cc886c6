package org.thinwall.mesh.space;

import org.thinwall.geometry.Vec3;

/** A triangle in space, anticlockwise seen from its front. Facets that share a corner hold the same point. */
public final class Facet {
    /** Facets nearer to each other than this share of their size touch. */
    private static final double TOUCHING_DISTANCE = 1e-5;
    /** Two facets on one edge lie on each other if the cosine of the angle between them is over this: 3 degrees. */
    private static final double FOLDED_FLAT_COSINE = 0.9986;

    private final Vec3 a;
    private final Vec3 b;
    private final Vec3 c;
    private final Vec3 normal;
    private final double area;
    private final double[] box;

    public Facet(Vec3 a, Vec3 b, Vec3 c) {
        this.a = a;
        this.b = b;
        this.c = c;
        Vec3 doubled = b.minus(a).cross(c.minus(a));
        normal = doubled.unit();
        area = doubled.length() / 2;
        box = BoxTree.around(a, b, c);
    }

    /** The point of a line segment that is nearest to another, as a share of the way along it. */
    public static double footOnSegment(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 along = to.minus(from);
        double squared = along.dot(along);
        return squared == 0 ? 0 : Math.max(0, Math.min(1, point.beyond(from, along) / squared));
    }

    public static Vec3 nearestOnSegment(Vec3 point, Vec3 from, Vec3 to) {
        return from.towards(to, footOnSegment(point, from, to));
    }

    /** The corners are counted from 0, and round. */
    public Vec3 corner(int index) {
        return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
    }

    public Vec3 normal() {
        return normal;
    }

    public double area() {
        return area;
    }

    public double[] box() {
        return box;
    }

    public Vec3 centre() {
        return a.plus(b).plus(c).times(1.0 / 3);
    }

    /** The sine of its least angle. */
    public double leastSine() {
        double ab = a.distanceTo(b);
        double bc = b.distanceTo(c);
        double ca = c.distanceTo(a);
        return area == 0 ? 0 : 2 * area * Math.min(ab, Math.min(bc, ca)) / (ab * bc * ca);
    }

    /** The barycentric weight of a corner at a point's foot on the plane. It is negative beyond the opposite edge. */
    public double weight(int corner, Vec3 point) {
        Vec3 from = corner(corner + 1);
        return area == 0
                ? -1
                : corner(corner + 2).minus(from).cross(point.minus(from)).dot(normal) / (2 * area);
    }

    public Vec3 nearest(Vec3 point) {
        Vec3 nearest = point.minus(normal.times(point.beyond(a, normal)));
        double least = Double.MAX_VALUE;
        for (int corner = 0; corner < 3; corner++) {
            if (weight(corner, point) < 0) {
                Vec3 onEdge = nearestOnSegment(point, corner(corner + 1), corner(corner + 2));
                if (onEdge.distanceTo(point) < least) {
                    least = onEdge.distanceTo(point);
                    nearest = onEdge;
                }
            }
        }
        return nearest;
    }

    public double distanceTo(Vec3 point) {
        return nearest(point).distanceTo(point);
    }

    /** Whether it touches or crosses another anywhere but in the corners and the edge that they share. */
    public boolean collidesWith(Facet other) {
        int shared = 0;
        for (int corner = 0; corner < 3; corner++) {
            shared += other.has(corner(corner)) ? 1 : 0;
        }
        if (shared >= 2) {
            return shared == 3 || isFoldedOnto(other);
        }
        return isMetByAnEdgeOf(other) || other.isMetByAnEdgeOf(this);
    }

    private boolean has(Vec3 point) {
        return point.equals(a) || point.equals(b) || point.equals(c);
    }

    private boolean isFoldedOnto(Facet other) {
        int own = !other.has(a) ? 0 : !other.has(b) ? 1 : 2;
        Vec3 far = !has(other.a) ? other.a : !has(other.b) ? other.b : other.c;
        Vec3 hinge = corner(own + 1);
        Vec3 axis = corner(own + 2).minus(hinge).unit();
        return corner(own)
                        .minus(hinge)
                        .across(axis)
                        .unit()
                        .dot(far.minus(hinge).across(axis).unit())
                > FOLDED_FLAT_COSINE;
    }

    private boolean isMetByAnEdgeOf(Facet other) {
        for (int corner = 0; corner < 3; corner++) {
            Vec3 from = other.corner(corner);
            Vec3 to = other.corner(corner + 1);
            if (!has(from) && !has(to) && isMetBy(from, to)) {
                return true;
            }
        }
        return false;
    }

    /** Clips a segment to a thin slab around the plane, and then to the inside of each edge. */
    private boolean isMetBy(Vec3 from, Vec3 to) {
        double slab = TOUCHING_DISTANCE * Math.sqrt(area);
        double start = from.beyond(a, normal);
        double end = to.beyond(a, normal);
        if ((start > slab && end > slab) || (start < -slab && end < -slab)) {
            return false;
        }
        double[] kept = {0, 1};
        clip(kept, slab - start, slab - end);
        clip(kept, slab + start, slab + end);
        for (int corner = 0; corner < 3 && kept[0] <= kept[1]; corner++) {
            clip(kept, weight(corner, from) + TOUCHING_DISTANCE, weight(corner, to) + TOUCHING_DISTANCE);
        }
        return kept[0] <= kept[1];
    }

    /** Narrows a stretch of a segment to where a linear function, given at the segment's ends, is not negative. */
    private static void clip(double[] kept, double start, double end) {
        if (start < 0 && end < 0) {
            kept[1] = -1;
        } else if (start < 0) {
            kept[0] = Math.max(kept[0], start / (start - end));
        } else if (end < 0) {
            kept[1] = Math.min(kept[1], start / (start - end));
        }
    }
}
