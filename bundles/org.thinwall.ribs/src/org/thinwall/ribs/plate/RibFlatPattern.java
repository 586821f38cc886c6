package org.thinwall.ribs.plate;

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
 * The mid-surface of a rib, unrolled into a plane. The spine is the curve that the rib follows, seen along the axis
 * that it bends about. x runs along the spine and y along that axis, both in millimetres.
 */
public final class RibFlatPattern {
    /** In degrees: a rib whose end faces turn by less than this is straight. */
    private static final double MAX_FLAT_TURN = 2;
    /** The degrees that the spine may turn from one point to the next. */
    private static final double MAX_TURN_PER_STEP = 8;
    /** In rib thicknesses: the least distance between points of the spine. Any closer, and its direction is noise. */
    private static final double MIN_SPACING = 0.2;

    /** How often a point's x is corrected. The spine turns little between its points, so few rounds do. */
    private static final int PROJECTION_ROUNDS = 3;

    /** The fraction of each correction that is applied, so that it does not overshoot outside a tight bend. */
    private static final double PROJECTION_DAMPING = 0.7;

    /** In millimetres: no corner is added this close to an end of a line. */
    private static final double MIN_CORNER_GAP = 0.01;

    /** A chain of no more cross-sections than this cannot have gone round a ring. */
    private static final int MAX_OPEN_CHAIN = 6;

    /** In degrees: between cross-sections that differ by less, the rib is straight. */
    private static final double MAX_STRAIGHT_TURN = 0.01;

    /** The cosine of half the turn from one cross-section to the next, which is thus at most about 64°. */
    private static final double MIN_HALF_TURN_COSINE = 0.85;

    /** A step aside costs this many times a step ahead, so that a chain does not jump to a parallel stretch. */
    private static final double SIDEWAYS_PENALTY = 20;

    private final Vec3 axis;
    private final Polyline spine;
    private final List<Vec3> normals;
    private final boolean closed;

    private RibFlatPattern(Vec3 axis, List<Vec3> points, List<Vec3> normals, boolean closed) {
        this.axis = axis;
        this.normals = normals;
        this.closed = closed;
        spine = new Polyline(points.stream().map(point -> point.across(axis)).toList());
    }

    /** Follows some cross-sections. The flat pattern of a ring begins and ends near a given point. */
    static RibFlatPattern through(List<RibSection> sections, Vec3 seam) {
        RibSection start = Collections.min(
                sections, Comparator.comparingDouble(section -> section.middle().distanceTo(seam)));
        Vec3 axis = sections.stream()
                .map(section -> start.across().cross(section.across()))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        if (axis.length() > Math.sin(Math.toRadians(MAX_FLAT_TURN))) {
            List<RibSection> chain = chain(start, sections, axis.unit());
            if (chain.size() > 1) {
                chain = simplified(chain);
                return new RibFlatPattern(
                        axis.unit(),
                        chain.stream().map(RibSection::middle).toList(),
                        chain.stream().map(RibSection::across).toList(),
                        chain.get(0).equals(chain.get(chain.size() - 1)));
            }
        }
        return flat(sections.get(0));
    }

    public boolean isFlat() {
        return normals.get(0).equals(normals.get(1)) && normals.size() == 2;
    }

    /** The length of the spine of a ring-shaped rib; empty for any other rib. */
    public OptionalDouble circumference() {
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

    /** The point of the flat pattern that a point in space projects onto. */
    public Coordinate flatten(Vec3 point) {
        double x = spine.nearest(point.across(axis), closed ? 0 : Double.MAX_VALUE);
        // The nearest point of a chord is not quite where the normal through the point meets it.
        for (int round = 0; round < PROJECTION_ROUNDS && !isFlat(); round++) {
            x += PROJECTION_DAMPING * point.minus(spine.at(x)).dot(along(x));
        }
        return new Coordinate(x, point.dot(axis));
    }

    public List<Coordinate> flatten(List<Vec3> points) {
        return points.stream().map(this::flatten).toList();
    }

    /** The point of the mid-surface in space at a point of the flat pattern. */
    public Vec3 lift(Coordinate uv) {
        return spine.at(wrapped(uv.x)).plus(axis.times(uv.y));
    }

    /** A direction in the flat pattern as one in space. */
    public Vec3 direction(Coordinate uv, Vector2D direction) {
        return along(uv.x).times(direction.getX()).plus(axis.times(direction.getY()));
    }

    /** The unit normal of the mid-surface. */
    public Vec3 across(double x) {
        return spine.blend(normals, Math.max(0, Math.min(spine.length(), wrapped(x))))
                .across(axis)
                .unit();
    }

    /** A polyline with a further corner at each point of the spine, so that it follows the rib's bends in space. */
    public List<Coordinate> densified(List<Coordinate> line) {
        List<Coordinate> dense = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            LineSegment step = new LineSegment(line.get(i - 1), line.get(i));
            spine.places()
                    .map(x -> (x - step.p0.x) / (step.p1.x - step.p0.x))
                    .filter(parameter -> !isFlat()
                            && Math.min(parameter, 1 - parameter) * step.getLength() > MIN_CORNER_GAP
                            && Double.isFinite(parameter))
                    .sorted()
                    .forEach(parameter -> dense.add(step.pointAlong(parameter)));
            dense.add(step.p1);
        }
        return dense;
    }

    /** The rings of an area, in space. */
    public List<Figure> loops(Polygon area) {
        return Polygons.rings(area).stream()
                .map(ring -> densified(Polygons.closed(ring)))
                .map(ring -> Figure.loop(ring.stream().skip(1).map(this::lift).toList()))
                .toList();
    }

    private Vec3 along(double x) {
        return axis.cross(across(x));
    }

    private double wrapped(double x) {
        return closed ? x - spine.length() * Math.floor(x / spine.length()) : x;
    }

    private static RibFlatPattern flat(RibSection section) {
        Vec3 across = section.across();
        Vec3 along = section.first().tangent().across(across).unit();
        Vec3 origin = section.middle()
                .plus(across.times(section.first()
                                .point()
                                .minus(section.middle())
                                .dot(section.first().normal())
                        - section.thickness() / 2));
        return new RibFlatPattern(
                across.cross(along), List.of(origin, origin.plus(along)), List.of(across, across), false);
    }

    /** The cross-sections in their order along the rib. That of a ring ends with its first. */
    private static List<RibSection> chain(RibSection start, List<RibSection> sections, Vec3 axis) {
        List<RibSection> chain = new ArrayList<>(List.of(start));
        for (Vec3 sense : List.of(axis, axis.negated())) {
            Optional<RibSection> next = next(start, sections, sense);
            while (next.isPresent() && !chain.contains(next.get())) {
                chain.add(next.get());
                if (sense.equals(axis) && chain.size() > MAX_OPEN_CHAIN && isNext(next.get(), start, sections, sense)) {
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
    private static List<RibSection> simplified(List<RibSection> chain) {
        List<RibSection> kept = new ArrayList<>(List.of(chain.get(0)));
        for (int i = 1; i + 1 < chain.size(); i++) {
            Vec3 last = kept.get(kept.size() - 1).across();
            boolean straightBefore =
                    chain.get(i - 1).across().angleTo(chain.get(i).across()) < MAX_STRAIGHT_TURN;
            boolean straightAfter =
                    chain.get(i + 1).across().angleTo(chain.get(i).across()) < MAX_STRAIGHT_TURN;
            if (straightBefore != straightAfter || last.angleTo(chain.get(i + 1).across()) > MAX_TURN_PER_STEP) {
                kept.add(chain.get(i));
            }
        }
        kept.add(chain.get(chain.size() - 1));
        return kept;
    }

    /** Whether a walk from one cross-section reaches or passes another with its next step. */
    private static boolean isNext(RibSection from, RibSection goal, List<RibSection> sections, Vec3 axis) {
        double stepCost = stepCost(from, goal, axis, 0);
        return Double.isFinite(stepCost)
                && next(from, sections, axis).stream().allMatch(next -> stepCost <= stepCost(from, next, axis, 0));
    }

    private static Optional<RibSection> next(RibSection from, List<RibSection> sections, Vec3 axis) {
        ToDoubleFunction<RibSection> stepCost = to -> stepCost(from, to, axis, MIN_SPACING * from.thickness());
        return sections.stream()
                .min(Comparator.comparingDouble(stepCost))
                .filter(nearest -> Double.isFinite(stepCost.applyAsDouble(nearest)));
    }

    /** How unlikely it is that one cross-section follows another; infinite unless it lies ahead. */
    private static double stepCost(RibSection from, RibSection to, Vec3 axis, double spacing) {
        Vec3 across = from.across().midway(to.across());
        Vec3 way = to.middle().minus(from.middle());
        double ahead = way.dot(axis.cross(across).unit());
        double aside = Math.abs(way.dot(across.unit()));
        return across.length() > MIN_HALF_TURN_COSINE && ahead > spacing && aside < ahead / 2
                ? ahead + SIDEWAYS_PENALTY * aside
                : Double.POSITIVE_INFINITY;
    }
}
