package org.thinwall.geometry;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** Widths, diameters and distances of polygons. */
public final class Extents {
    private Extents() {}

    /** Returns the distance from a point along a unit direction to the boundary of an area; 0 if it is never met. */
    public static double reach(Polygon area, Coordinate from, Vector2D direction) {
        double least = Double.MAX_VALUE;
        for (int ring = -1; ring < area.getNumInteriorRing(); ring++) {
            Coordinate[] corners = (ring < 0 ? area.getExteriorRing() : area.getInteriorRingN(ring)).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                Vector2D start = new Vector2D(from, corners[i - 1]);
                Vector2D end = new Vector2D(from, corners[i]);
                double before = start.getX() * direction.getY() - start.getY() * direction.getX();
                double after = end.getX() * direction.getY() - end.getY() * direction.getX();
                if ((before < 0) != (after < 0)) {
                    double distance =
                            end.weightedSum(start, before / (before - after)).dot(direction);
                    least = distance >= 0 ? Math.min(least, distance) : least;
                }
            }
        }
        return least < Double.MAX_VALUE ? least : 0;
    }

    /** The unit direction into an area from its nearest edge. */
    public static Vector2D inwardAt(Polygon area, Coordinate point) {
        LineSegment edge =
                Collections.min(Polygons.edges(area), Comparator.comparingDouble(one -> one.distance(point)));
        return new Vector2D(edge.p0, edge.p1).normalize().rotateByQuarterCircle(1);
    }

    /** How far a figure reaches along a unit direction. */
    public static double extent(Geometry figure, Vector2D direction) {
        DoubleSummaryStatistics range = Stream.of(figure.getCoordinates())
                .mapToDouble(corner -> new Vector2D(corner).dot(direction))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Returns the diameter of the smallest circle around a figure. */
    public static double diameter(Geometry figure) {
        return 2 * new MinimumBoundingCircle(figure).getRadius();
    }

    /** The width of the narrowest band that holds a figure. */
    public static double width(Geometry figure) {
        return new MinimumDiameter(figure).getLength();
    }

    /** The diameter of the largest circle within an area, to a tolerance. */
    public static double inscribedWidth(Geometry area, double tolerance) {
        return area.isEmpty() ? 0 : 2 * circle(area, tolerance).getRadiusLine().getLength();
    }

    /** Returns the centre of the largest circle within an area, to a tolerance. */
    public static Coordinate innermost(Geometry area, double tolerance) {
        Coordinate centre = circle(area, tolerance).getCenter().getCoordinate();
        return area.contains(Polygons.point(centre))
                ? centre
                : area.getInteriorPoint().getCoordinate();
    }

    /** The tolerance grows with the area's mean width, since a fine search of a wide area is slow and gains nothing. */
    private static MaximumInscribedCircle circle(Geometry area, double tolerance) {
        return new MaximumInscribedCircle(area, Math.max(tolerance, area.getArea() / area.getLength() / 4));
    }
}
