package org.thinwall.ribs.recognition;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.RibPlate;

/** The sizes of a plate by which {@link RibFilter} tells whether it is a rib. */
final class PlateSizes {

    /** In rib thicknesses: how far the base may drop from one side of a rib to the other. */
    private static final double MAX_BASE_STEP = 4;

    /** A triangle fills half the rectangle around it, and one with blunt corners this much. */
    private static final double MAX_GUSSET_FILL = 0.6;

    /**
     * Times area over perimeter, this is three times the width of a long band, and no less than the width of any convex
     * outline. It thus limits only outlines that are bent in their own plane.
     */
    private static final double BAND_FACTOR = 6;

    private PlateSizes() {}

    /** The area in which the end faces overlap. */
    static double area(RibPlate plate) {
        return plate.outline().stream().mapToDouble(Polygon::getArea).sum();
    }

    /** How far a plate stands out, with the fillets above and below its end faces. */
    static double height(RibPlate plate, CoedgeCurves curves) {
        double fillets = plate.roots().stream()
                .mapToDouble(root -> curves.filletHeight(root.curve().middle()))
                .min()
                .orElse(0);
        return endFaceHeight(plate) + plate.crownHeight() + fillets;
    }

    /** How far a plate stands out without its fillets: the least width of its outline. */
    static double endFaceHeight(RibPlate plate) {
        return plate.outline().stream()
                .mapToDouble(area -> Math.min(Extents.width(area), BAND_FACTOR * area.getArea() / area.getLength()))
                .max()
                .orElse(0);
    }

    /** Whether a plate is about a triangle. */
    static boolean isGusset(RibPlate plate) {
        Polygon outline = plate.outline().get(0);
        return outline.getArea() <= MAX_GUSSET_FILL * Extents.width(outline) * Extents.diameter(outline);
    }

    static boolean boundsOutline(RibPlate plate, EndFaceEdge root) {
        return plate.outline().get(0).isWithinDistance(root.line(), RibPlate.OUTLINE_TOLERANCE);
    }

    /** The length of a plate's outline along which both end faces have a concave edge. */
    static double rootLength(RibPlate plate) {
        List<EndFaceEdge> roots = plate.roots();
        return plate.outline().stream()
                .flatMap(area -> Polygons.edges(area).stream())
                .filter(edge -> isRootedAt(edge, roots, plate.thickness()))
                .mapToDouble(LineSegment::getLength)
                .sum();
    }

    /** One side's root bounds the outline. The other's may lie deeper, if the base slopes or steps under the rib. */
    private static boolean isRootedAt(LineSegment edge, List<EndFaceEdge> roots, double thickness) {
        if (edge.getLength() == 0) {
            return false;
        }
        Coordinate middle = edge.midPoint();
        LineString down = Polygons.line(List.of(
                edge.pointAlongOffset(0.5, RibPlate.OUTLINE_TOLERANCE),
                edge.pointAlongOffset(0.5, -MAX_BASE_STEP * thickness)));
        return roots.stream()
                .filter(root -> root.isNear(middle, RibPlate.OUTLINE_TOLERANCE))
                .anyMatch(near -> roots.stream()
                        .anyMatch(other -> other.onFirstSide() != near.onFirstSide()
                                && other.isNear(middle, MAX_BASE_STEP * thickness)
                                && other.line().isWithinDistance(down, RibPlate.OUTLINE_TOLERANCE)));
    }
}
