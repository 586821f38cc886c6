package org.thinwall.ribs.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;

/**
 * The middle surface of a rib, unrolled: x runs along its spine, and y along the axis that the spine bends about. Both
 * are in millimetres.
 */
public final class Chart {
    /** Sides that turn by fewer degrees than this are flat. */
    private static final double FLAT = 2;
    /** The degrees that the spine may turn from one point to the next. */
    private static final double BEND = 8;
    /** The least distance between points of the spine, in thicknesses. Any closer, and its direction is noise. */
    private static final double SPACING = 0.2;

    private final Vec3 axis;
    private final Polyline spine;
    private final List<Vec3> normals;
    private final boolean closed;

    private Chart(Vec3 axis, List<Vec3> points, List<Vec3> normals, boolean closed) {
        this.axis = axis;
        this.normals = normals;
        this.closed = closed;
        spine = new Polyline(points.stream().map(point -> point.across(axis)).toList());
    }

    /** Follows some cross-sections. The chart of a ring begins and ends near a given point. */
    static Chart through(List<CrossSection> sections, Vec3 seam) {
        CrossSection start = Collections.min(
                sections, Comparator.comparingDouble(section -> section.middle().distanceTo(seam)));
        Vec3 axis = sections.stream()
                .map(section -> start.across().cross(section.across()))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        if (axis.length() > Math.sin(Math.toRadians(FLAT))) {
            List<CrossSection> chain = chain(start, sections, axis.unit());
            if (chain.size() > 1) {
                chain = thinned(chain);
                return new Chart(
                        axis.unit(),
                        chain.stream().map(CrossSection::middle).toList(),
                        chain.stream().map(CrossSection::across).toList(),
                        chain.get(0).equals(chain.get(chain.size() - 1)));
            }
        }
        return flat(sections.get(0));
    }

    public boolean isFlat() {
        return normals.get(0).equals(normals.get(1)) && normals.size() == 2;
    }

    /** The length of a ring's spine; empty for any other rib. */
    public OptionalDouble girth() {
        return closed ? OptionalDouble.of(spine.length()) : OptionalDouble.empty();
    }

    /** The angle in degrees through which the spine turns. Bends to the left and to the right cancel. */
    public double turn() {
        return Math.abs(IntStream.range(1, normals.size())
                .mapToDouble(i -> Math.copySign(
                        normals.get(i - 1).angleTo(normals.get(i)),
                        normals.get(i - 1).cross(normals.get(i)).dot(axis)))
                .sum());
    }

    public double spineLength() {
        return spine.length();
    }

    public Coordinate flatten(Vec3 point) {
        double x = spine.nearest(point.across(axis), closed ? 0 : Double.MAX_VALUE);
        // The nearest point of a chord is not quite where the normal through the point meets it.
        for (int round = 0; round < 3 && !isFlat(); round++) {
            x += 0.7 * point.minus(spine.at(x)).dot(along(x));
        }
        return new Coordinate(x, point.dot(axis));
    }

    public List<Coordinate> flatten(List<Vec3> points) {
        return points.stream().map(this::flatten).toList();
    }

    /** The point of the middle surface at a place. */
    public Vec3 lift(Coordinate place) {
        return spine.at(wrapped(place.x)).plus(axis.times(place.y));
    }

    /** A direction in the chart as one in space. */
    public Vec3 direction(Coordinate place, Vector2D direction) {
        return along(place.x).times(direction.getX()).plus(axis.times(direction.getY()));
    }

    /** The unit normal of the middle surface. */
    public Vec3 across(double x) {
        return spine.blend(normals, Math.max(0, Math.min(spine.length(), wrapped(x))))
                .across(axis)
                .unit();
    }

    /** A line with enough further corners to follow the bends of the rib. */
    public List<Coordinate> bendable(List<Coordinate> line) {
        List<Coordinate> dense = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            LineSegment step = new LineSegment(line.get(i - 1), line.get(i));
            spine.places()
                    .map(x -> (x - step.p0.x) / (step.p1.x - step.p0.x))
                    .filter(share ->
                            !isFlat() && Math.min(share, 1 - share) * step.getLength() > 0.01 && Double.isFinite(share))
                    .sorted()
                    .forEach(share -> dense.add(step.pointAlong(share)));
            dense.add(step.p1);
        }
        return dense;
    }

    /** The rings of an area, in space. */
    public List<Figure> loops(Polygon area) {
        return Polygons.rings(area).stream()
                .map(ring -> bendable(Polygons.closed(ring)))
                .map(ring -> Figure.loop(ring.stream().skip(1).map(this::lift).toList()))
                .toList();
    }

    private Vec3 along(double x) {
        return axis.cross(across(x));
    }

    private double wrapped(double x) {
        return closed ? x - spine.length() * Math.floor(x / spine.length()) : x;
    }

    private static Chart flat(CrossSection section) {
        Vec3 across = section.across();
        Vec3 along = section.first().tangent().across(across).unit();
        Vec3 origin = section.middle()
                .plus(across.times(section.first()
                                .point()
                                .minus(section.middle())
                                .dot(section.first().normal())
                        - section.thickness() / 2));
        return new Chart(across.cross(along), List.of(origin, origin.plus(along)), List.of(across, across), false);
    }

    /** The cross-sections in their order along the rib. That of a ring ends with its first. */
    private static List<CrossSection> chain(CrossSection start, List<CrossSection> sections, Vec3 axis) {
        List<CrossSection> chain = new ArrayList<>(List.of(start));
        for (Vec3 sense : List.of(axis, axis.negated())) {
            Optional<CrossSection> next = next(start, sections, sense);
            while (next.isPresent() && !chain.contains(next.get())) {
                chain.add(next.get());
                if (sense.equals(axis) && chain.size() > 6 && isNext(next.get(), start, sections, sense)) {
                    chain.add(start);
                    return chain;
                }
                next = next(next.get(), sections, sense);
            }
            Collections.reverse(chain);
        }
        return chain;
    }

    /** Keeps the ends of straight stretches, and on bends a point every few degrees. */
    private static List<CrossSection> thinned(List<CrossSection> chain) {
        List<CrossSection> kept = new ArrayList<>(List.of(chain.get(0)));
        for (int i = 1; i + 1 < chain.size(); i++) {
            Vec3 last = kept.get(kept.size() - 1).across();
            boolean straightBefore =
                    chain.get(i - 1).across().angleTo(chain.get(i).across()) < 0.01;
            boolean straightAfter =
                    chain.get(i + 1).across().angleTo(chain.get(i).across()) < 0.01;
            if (straightBefore != straightAfter || last.angleTo(chain.get(i + 1).across()) > BEND) {
                kept.add(chain.get(i));
            }
        }
        kept.add(chain.get(chain.size() - 1));
        return kept;
    }

    /** Whether a walk from one cross-section reaches or passes another with its next step. */
    private static boolean isNext(CrossSection from, CrossSection goal, List<CrossSection> sections, Vec3 axis) {
        double cost = cost(from, goal, axis, 0);
        return Double.isFinite(cost)
                && next(from, sections, axis).stream().allMatch(next -> cost <= cost(from, next, axis, 0));
    }

    private static Optional<CrossSection> next(CrossSection from, List<CrossSection> sections, Vec3 axis) {
        ToDoubleFunction<CrossSection> cost = to -> cost(from, to, axis, SPACING * from.thickness());
        return sections.stream()
                .min(Comparator.comparingDouble(cost))
                .filter(nearest -> Double.isFinite(cost.applyAsDouble(nearest)));
    }

    /** How unlikely it is that one cross-section follows another; infinite unless it lies ahead. */
    private static double cost(CrossSection from, CrossSection to, Vec3 axis, double spacing) {
        Vec3 across = from.across().midway(to.across());
        Vec3 way = to.middle().minus(from.middle());
        double ahead = way.dot(axis.cross(across).unit());
        double aside = Math.abs(way.dot(across.unit()));
        return across.length() > 0.85 && ahead > spacing && aside < ahead / 2
                ? ahead + 20 * aside
                : Double.POSITIVE_INFINITY;
    }
}
