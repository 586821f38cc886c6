package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * A line or a circular arc in a plane.
 *
 * @param radians how far it turns to the left on its way; 0 for a line
 */
public record Bow(Coordinate start, Coordinate end, double radians) {
    /** The arc through three points. */
    public static Bow through(Coordinate start, Coordinate middle, Coordinate end) {
        return new Bow(start, end, 2 * new Vector2D(start, middle).angleTo(new Vector2D(middle, end)));
    }

    /** Few lines and arcs that follow a polyline, within some hundredths of a size. They keep its long lines. */
    public static List<Bow> fit(List<Coordinate> line, double size) {
        List<Coordinate> points = new ArrayList<>();
        for (Coordinate point : Polygons.simplified(line, 0.002 * size)) {
            if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0.1 * size) {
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
            int arc = farthest(rest, 3, Bow::arc, 0.04 * size);
            int straight = rest.get(0).distance(rest.get(1)) > size
                    ? 1
                    : Math.max(1, farthest(rest, 1, Bow::chord, 0.12 * size));
            bows.add(arc > straight ? arc(rest.subList(0, arc + 1)) : chord(rest.subList(0, straight + 1)));
            from += Math.max(arc, straight);
        }
        return bows;
    }

    public double length() {
        return start.distance(end) * (isLine() ? 1 : radians / 2 / Math.sin(radians / 2));
    }

    public boolean isLine() {
        return Math.abs(radians) < 1e-6;
    }

    /** The place at a share of its way. It goes on beyond its ends. */
    public Coordinate at(double share) {
        double stretch = isLine() ? share : Math.sin(radians * share / 2) / Math.sin(radians / 2);
        return new Vector2D(start, end)
                .rotate(radians * (share - 1) / 2)
                .multiply(stretch)
                .translate(start);
    }

    /** From the whole line or circle. */
    public double distanceTo(Coordinate place) {
        if (isLine()) {
            return new LineSegment(start, end).distance(place);
        }
        Coordinate centre = new Vector2D(start, end)
                .rotateByQuarterCircle(1)
                .divide(2 * Math.tan(radians / 2))
                .translate(LineSegment.midPoint(start, end));
        return Math.abs(place.distance(centre) - start.distance(centre));
    }

    private static Bow chord(List<Coordinate> points) {
        return new Bow(points.get(0), points.get(points.size() - 1), 0);
    }

    private static Bow arc(List<Coordinate> points) {
        return through(points.get(0), points.get(points.size() / 2), points.get(points.size() - 1));
    }

    /** The index of the last point up to which one bow of at most half a turn fits; 0 if none does. */
    private static int farthest(
            List<Coordinate> points, int least, Function<List<Coordinate>, Bow> shape, double tolerance) {
        int best = 0;
        for (int last = least; last < points.size(); last++) {
            Bow bow = shape.apply(points.subList(0, last + 1));
            if (Math.abs(bow.radians) > 1.02 * Math.PI
                    || IntStream.range(0, last)
                            .anyMatch(i -> bow.distanceTo(points.get(i)) > tolerance
                                    || bow.distanceTo(LineSegment.midPoint(points.get(i), points.get(i + 1)))
                                            > 1.5 * tolerance)) {
                break;
            }
            best = last;
        }
        return best;
    }
}
