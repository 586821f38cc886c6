package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;

/** The mid-line of one cutting face, along which strips are searched. A station is an arc length along it. */
final class CutPath {
    /** A plane across the path, whose x runs through the wall and whose y points out of the sheet. */
    record Frame(Vec3 origin, Vec3 down, Vec3 ahead) {
        Plane plane() {
            return new Plane(origin, ahead);
        }

        Coordinate flatten(Vec3 point) {
            return new Coordinate(
                    point.minus(origin).dot(down), point.minus(origin).dot(down.cross(ahead)));
        }

        Vec3 lift(Coordinate point2d) {
            return origin.plus(down.times(point2d.x)).plus(down.cross(ahead).times(point2d.y));
        }
    }

    /** The chords that stand for a curved path: 15° each on a whole circle. */
    private static final int CURVED_SPANS = 24;

    /** A frame's tangent is taken over the path's length divided by this, each way. */
    private static final int TANGENT_DIVISOR = 1000;

    /** In millimetres: the step each way over which the direction of a chord is taken. */
    private static final double TANGENT_STEP = 1e-3;

    /** The search for a point's station ends after this many corrections. */
    private static final int MAX_ITERATIONS = 12;

    /** In millimetres: the search also ends once the point is this close to the frame. */
    private static final double STATION_TOLERANCE = 1e-7;

    /** On a curved path a full correction overshoots for points on the outside of the bend. */
    private static final double CURVED_DAMPING = 0.8;

    /** Fewer chords are enough for a bounding box, which its users widen. */
    private static final int BOX_SPANS = CURVED_SPANS / 3;

    /** The stations from one to another. */
    record Interval(double start, double end) {}

    private final SheetCut cut;
    private final Polyline middle;
    /** The intervals beside which a strip has been found, from this path or another. */
    private final List<Interval> taken = new ArrayList<>();

    CutPath(SheetCut cut) {
        this.cut = cut;
        int spans = cut.face() instanceof Slice ? 1 : CURVED_SPANS;
        middle = new Polyline(IntStream.rangeClosed(0, spans)
                .mapToObj(i -> cut.rulings().apply((double) i / spans).middle())
                .toList());
    }

    SheetCut cut() {
        return cut;
    }

    double length() {
        return middle.length();
    }

    Ruling ruling(double station) {
        return cut.rulings().apply(station / length());
    }

    Frame frame(double station) {
        Ruling ruling = ruling(station);
        double step = length() / TANGENT_DIVISOR;
        return new Frame(
                ruling.middle(),
                ruling.direction(),
                ruling(station + step)
                        .middle()
                        .minus(ruling(station - step).middle())
                        .across(ruling.direction())
                        .unit());
    }

    /** Returns the station whose frame passes through a point. */
    double stationOf(Vec3 point) {
        double station = middle.nearest(point, cut.thickness());
        for (int step = 0; step < MAX_ITERATIONS; step++) {
            double height = frame(station).plane().height(point);
            if (Math.abs(height) < STATION_TOLERANCE || Math.abs(height) > cut.thickness()) {
                break;
            }
            station += cut.face() instanceof Slice ? height : CURVED_DAMPING * height;
        }
        return station;
    }

    double distanceTo(Vec3 point) {
        return middle.at(middle.nearest(point)).distanceTo(point);
    }

    /** Returns the rough direction of the path where it is nearest to a point. */
    Vec3 directionNear(Vec3 point) {
        double station = middle.nearest(point);
        return middle.at(station + TANGENT_STEP).minus(middle.at(station - TANGENT_STEP));
    }

    /** Returns the stations at which the path passes through a plane. */
    List<Double> crossings(Plane plane) {
        return middle.crossings(plane);
    }

    /** Returns a bounding box of the path between two stations. */
    Box around(double from, double to) {
        int spans = cut.face() instanceof Slice ? 1 : BOX_SPANS;
        return Box.around(IntStream.rangeClosed(0, spans)
                .mapToObj(i -> middle.at(from + (to - from) * i / spans))
                .toList());
    }

    void take(double from, double to) {
        taken.add(new Interval(Math.min(from, to), Math.max(from, to)));
    }

    Optional<Interval> takenAt(double station) {
        return taken.stream()
                .filter(interval -> interval.start() <= station && station <= interval.end())
                .findFirst();
    }
}
