package org.thinwall.mesh.paving;

import java.util.Collection;
import java.util.List;
import org.thinwall.geometry.Vec3;

/** Says how far an element is from a square, against the limits that analysts use. */
final class ElementCost {
    /** The cotangents of the limits on angles: 40 to 140 degrees in a quadrilateral, and 25 to 120 in a triangle. */
    private static final double QUAD_LIMIT = cotangent(40);

    private static final double EQUILATERAL = cotangent(60);
    private static final double ACUTE_LIMIT = cotangent(25) - EQUILATERAL;
    private static final double OBTUSE_LIMIT = EQUILATERAL - cotangent(120);

    /** The limits on the longest edge over the shortest, and on the warp of 15 degrees. */
    private static final double ASPECT_LIMIT = 5;

    private static final double WARP_LIMIT = 1 - Math.cos(Math.toRadians(15));

    /** What it costs to be a triangle, and to break a limit. The latter rises from this share of the limit on. */
    static final double TRIANGLE_COST = 1.3;

    static final double BREACH_COST = 2;
    private static final double NEAR_LIMIT = 0.85;

    /** The weight of the squared shares of their limits that the measures use up. */
    private static final double SKEW_WEIGHT = 0.15;

    /** The share of the limit that stands for a corner which is flat or turned inside out. */
    private static final double FOLDED_CORNER = 40;

    private ElementCost() {}

    private static double cotangent(double degrees) {
        return 1 / Math.tan(Math.toRadians(degrees));
    }

    /** 0 for a square; about {@link #BREACH_COST} at a limit; and steeply more beyond. */
    static double of(List<Node> ring) {
        int count = ring.size();
        Vec3 normal = ring.get(2)
                .point
                .minus(ring.get(0).point)
                .cross(ring.get(count - 1).point.minus(ring.get(1).point))
                .unit();
        Vec3[] normals = new Vec3[count];
        double worst = 0;
        double squares = 0;
        double shortest = Double.MAX_VALUE;
        double longest = 0;
        for (int i = 0; i < count; i++) {
            Vec3 ahead = ring.get((i + 1) % count).point.minus(ring.get(i).point);
            Vec3 behind = ring.get((i + count - 1) % count).point.minus(ring.get(i).point);
            normals[i] = ahead.cross(behind);
            double sine = normals[i].dot(normal);
            double share =
                    sine > 0 ? Math.min(FOLDED_CORNER, angleShare(ahead.dot(behind) / sine, count)) : FOLDED_CORNER;
            worst = Math.max(worst, share);
            squares += Math.min(share * share, share);
            shortest = Math.min(shortest, ahead.dot(ahead));
            longest = Math.max(longest, ahead.dot(ahead));
        }
        double aspect = Math.min(
                FOLDED_CORNER, (Math.sqrt(longest / Math.max(shortest, Double.MIN_NORMAL)) - 1) / (ASPECT_LIMIT - 1));
        double warp = count == 3 ? 0 : Math.max(warp(normals[0], normals[2]), warp(normals[1], normals[3]));
        worst = Math.max(worst, Math.max(aspect, warp));
        double breach = worst < 1 ? Math.max(0, (worst - NEAR_LIMIT) / (1 - NEAR_LIMIT)) : 0.5 + 0.5 * worst;
        return (count == 3 ? TRIANGLE_COST : 0)
                + SKEW_WEIGHT * (squares + 2 * aspect * aspect + warp)
                + BREACH_COST * breach;
    }

    private static double angleShare(double cotangent, int corners) {
        if (corners == 4) {
            return Math.abs(cotangent) / QUAD_LIMIT;
        }
        return (cotangent - EQUILATERAL) / (cotangent > EQUILATERAL ? ACUTE_LIMIT : -OBTUSE_LIMIT);
    }

    private static double warp(Vec3 one, Vec3 other) {
        double lengths = Math.sqrt(one.dot(one) * other.dot(other));
        return lengths > 0 ? Math.sqrt(Math.max(0, 1 - one.dot(other) / lengths) / WARP_LIMIT) : FOLDED_CORNER;
    }

    /** The cost of the elements that some triangles are in, each counted once. */
    static double ofAll(Collection<Triangle> triangles) {
        double sum = 0;
        for (Triangle triangle : triangles) {
            Triangle mate = triangle.mate;
            if (mate == null || !triangles.contains(mate) || triangle.precedes(mate)) {
                sum += of(triangle.ring());
            }
        }
        return sum;
    }
}
