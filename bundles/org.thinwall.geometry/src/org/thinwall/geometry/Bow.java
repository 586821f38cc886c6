package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * A line segment or a circular arc in a plane.
 *
 * @param radians the angle by which it turns to the left from start to end; 0 for a line
 */
public record Bow(Coordinate start, Coordinate end, double radians) {
    /** A fraction of the size: points this close to a straight line tell nothing about the shape. */
    private static final double SIMPLIFY_TOLERANCE = 0.002;

    /** A fraction of the size: closer points would make an arc through them unstable. */
    private static final double MIN_POINT_SPACING = 0.1;

    /** A fraction of the size: an arc passes this close to the points that it replaces. */
    private static final double ARC_TOLERANCE = 0.04;

    /** A fraction of the size: a line may stray further than an arc, since a plane cuts more safely. */
    private static final double LINE_TOLERANCE = 0.12;

    /** The midpoint of a chord may be this many tolerances away, since it lies inside the true arc. */
    private static final double MIDPOINT_SLACK = 1.5;

    /** Half a turn, and a little for a semicircle that is fitted through rounded points. */
    private static final double MAX_ARC_RADIANS = 1.02 * Math.PI;

    /** A flatter arc is a line, since its centre cannot be computed. */
    private static final double MAX_LINE_RADIANS = 1e-6;

    /** Any two chords fit an arc, so a third has to confirm it. */
    private static final int MIN_ARC_CHORDS = 3;

    /** The arc through three points. */
    public static Bow through(Coordinate start, Coordinate middle, Coordinate end) {
        return new Bow(start, end, 2 * new Vector2D(start, middle).angleTo(new Vector2D(middle, end)));
    }

    /** Fits few lines and arcs to a polyline, with tolerances that scale with a size. Its long lines are kept. */
    public static List<Bow> fit(List<Coordinate> line, double size) {
        List<Coordinate> points = new ArrayList<>();
        for (Coordinate point : Polygons.simplified(line, SIMPLIFY_TOLERANCE * size)) {
            if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > MIN_POINT_SPACING * size) {
                points.add(point);
            }
        }
        if (points.size() == 1) {
            points.add(line.get(line.size() - 1));
        }
        points.set(points.size() - 1, line.get(line.size() - 1));
        List<Bow> bows = new ArrayList<>();
        int from = 0;
        while (from < points.size() - 1) {
            List<Coordinate> rest = points.subList(from, points.size());
            int arc = farthest(rest, MIN_ARC_CHORDS, Bow::arc, ARC_TOLERANCE * size);
            int straight = rest.get(0).distance(rest.get(1)) > size
                    ? 1
                    : Math.max(1, farthest(rest, 1, Bow::chord, LINE_TOLERANCE * size));
            bows.add(arc > straight ? arc(rest.subList(0, arc + 1)) : chord(rest.subList(0, straight + 1)));
            from += Math.max(arc, straight);
        }
        return bows;
    }

    public double length() {
        return start.distance(end) * (isLine() ? 1 : radians / 2 / Math.sin(radians / 2));
    }

    public boolean isLine() {
        return Math.abs(radians) < MAX_LINE_RADIANS;
    }

    /** Returns the point at a fraction of its length. Below 0 and above 1 the line or circle goes on. */
    public Coordinate at(double fraction) {
        double stretch = isLine() ? fraction : Math.sin(radians * fraction / 2) / Math.sin(radians / 2);
        return new Vector2D(start, end)
                .rotate(radians * (fraction - 1) / 2)
                .multiply(stretch)
                .translate(start);
    }

    /** Returns the distance of a point from the line segment, or from the arc's whole circle. */
    public double distanceTo(Coordinate point) {
        if (isLine()) {
            return new LineSegment(start, end).distance(point);
        }
        Coordinate centre = new Vector2D(start, end)
                .rotateByQuarterCircle(1)
                .divide(2 * Math.tan(radians / 2))
                .translate(LineSegment.midPoint(start, end));
        return Math.abs(point.distance(centre) - start.distance(centre));
    }

    private static Bow chord(List<Coordinate> points) {
        return new Bow(points.get(0), points.get(points.size() - 1), 0);
    }

    private static Bow arc(List<Coordinate> points) {
        return through(points.get(0), points.get(points.size() / 2), points.get(points.size() - 1));
    }

    /** Returns the index of the last point up to which one line, or one arc of at most half a turn, fits; else 0. */
    private static int farthest(
            List<Coordinate> points, int least, Function<List<Coordinate>, Bow> shape, double tolerance) {
        int best = 0;
        for (int last = least; last < points.size(); last++) {
            Bow bow = shape.apply(points.subList(0, last + 1));
            if (Math.abs(bow.radians) > MAX_ARC_RADIANS
                    || IntStream.range(0, last)
                            .anyMatch(i -> bow.distanceTo(points.get(i)) > tolerance
                                    || bow.distanceTo(LineSegment.midPoint(points.get(i), points.get(i + 1)))
                                            > MIDPOINT_SLACK * tolerance)) {
                break;
            }
            best = last;
        }
        return best;
    }
}
