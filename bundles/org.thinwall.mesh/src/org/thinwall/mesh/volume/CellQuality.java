package org.thinwall.mesh.volume;

import java.util.List;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * The quality of a cell, on one scale for all shapes: about 1 at best, and negative if it is inside out. It is the
 * scaled Jacobian, except for a tetrahedron, whose corners do not show a sliver. That has the root of twice its shape
 * factor, which is its volume over that of the regular tetrahedron in the same sphere.
 */
final class CellQuality {
    /** Solvers warn below a fifth. The margin allows for bent edges. */
    static final double POOR = 0.21;
    /** A cell of this quality is left alone. */
    static final double GOOD = 0.3;

    private static final double POOR_ASPECT = 40;
    private static final double PYRAMID_COST = 10;
    private static final double FLAT = 0.004;
    private static final double REGULAR_VOLUME = 8 / (9 * Math.sqrt(3));

    private CellQuality() {}

    static double of(Cell cell, List<Vec3> points) {
        if (!cell.isSwept()) {
            return ofCone(cell.faces[0], points.get(cell.nodes[cell.nodes.length - 1]), points);
        }
        int ring = cell.nodes.length / 2;
        double least = 1;
        for (int corner = 0; corner < cell.nodes.length; corner++) {
            int end = corner < ring ? 0 : ring;
            Vec3 on = points.get(cell.nodes[end + (corner + 1) % ring]);
            Vec3 back = points.get(cell.nodes[end + (corner + ring - 1) % ring]);
            Vec3 across = points.get(cell.nodes[(corner + ring) % cell.nodes.length]);
            Vec3 point = points.get(cell.nodes[corner]);
            least = Math.min(least, end == 0 ? atCorner(point, on, back, across) : atCorner(point, back, on, across));
        }
        return least;
    }

    /** Of the cell with a face, and its tip at a point behind that. */
    static double ofCone(Polygon base, Vec3 tip, List<Vec3> points) {
        if (!base.isQuad()) {
            return ofTetrahedron(tip, points.get(base.node(0)), points.get(base.node(1)), points.get(base.node(2)));
        }
        double least = 1;
        for (int corner = 0; corner < 4; corner++) {
            Vec3 back = points.get(base.node(corner + 3));
            Vec3 on = points.get(base.node(corner + 1));
            least = Math.min(least, atCorner(points.get(base.node(corner)), back, on, tip));
        }
        return least;
    }

    /** What the height of a pyramid costs. Solvers without pyramids take it as a collapsed brick, so it is kept low. */
    static double ofHeight(double quality) {
        return PYRAMID_COST * Math.max(0, quality - POOR);
    }

    /** A hexahedron is held to more, since two prisms could take its place. */
    static double penalty(ElementShape shape, double quality) {
        return (shape == ElementShape.PYRAMID ? ofHeight(quality) : 0)
                + penalty(
                        shape == ElementShape.HEXAHEDRON
                                ? quality * POOR / (PrismPairing.MIN_HEXAHEDRON_QUALITY - 0.04)
                                : quality);
    }

    /** What a cell of a quality costs the solver. It is zero for a good one, and rises steeply as it flattens. */
    static double penalty(double quality) {
        if (quality >= GOOD) {
            return 0;
        }
        double smooth = quality > FLAT ? GOOD / quality - 1 : GOOD / FLAT * (2 - quality / FLAT);
        return smooth + Math.max(0, Math.min(1, (POOR + 0.02 - quality) / 0.02));
    }

    /** The determinant of the unit edges from a corner to three others; less if their lengths differ widely. */
    private static double atCorner(Vec3 corner, Vec3 first, Vec3 second, Vec3 third) {
        Vec3 a = first.minus(corner);
        Vec3 b = second.minus(corner);
        Vec3 c = third.minus(corner);
        double jacobian = a.cross(b).dot(c) / Math.sqrt(a.dot(a) * b.dot(b) * c.dot(c) + 1e-300);
        return Math.min(jacobian, evenness(a, b, c));
    }

    /** It is poor where one edge is {@link #POOR_ASPECT} times as long as another. */
    private static double evenness(Vec3 a, Vec3 b, Vec3 c) {
        double shortest = Math.min(a.dot(a), Math.min(b.dot(b), c.dot(c)));
        double longest = Math.max(a.dot(a), Math.max(b.dot(b), c.dot(c)));
        return POOR * POOR_ASPECT * Math.sqrt(shortest / (longest + 1e-300));
    }

    private static double ofTetrahedron(Vec3 origin, Vec3 first, Vec3 second, Vec3 third) {
        Vec3 a = first.minus(origin);
        Vec3 b = second.minus(origin);
        Vec3 c = third.minus(origin);
        Vec3 ab = a.cross(b);
        double sixVolumes = ab.dot(c);
        double squares = (a.dot(a) + b.dot(b) + c.dot(c)) / 3;
        double fullness = sixVolumes / (squares * Math.sqrt(squares) + 1e-300);
        if (fullness < 1e-9) {
            return fullness;
        }
        double radius = ab.times(c.dot(c))
                        .plus(b.cross(c).times(a.dot(a)))
                        .plus(c.cross(a).times(b.dot(b)))
                        .length()
                / (2 * sixVolumes);
        return Math.sqrt(2 * sixVolumes / 6 / (REGULAR_VOLUME * radius * radius * radius));
    }
}
