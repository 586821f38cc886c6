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

/** The way along one cutting face. A station is a distance along it. */
final class Track {
    /** A plane across the track, whose x runs through the wall and whose y points out of the sheet. */
    record Frame(Vec3 origin, Vec3 down, Vec3 ahead) {
        Plane plane() {
            return new Plane(origin, ahead);
        }

        Coordinate flatten(Vec3 point) {
            return new Coordinate(
                    point.minus(origin).dot(down), point.minus(origin).dot(down.cross(ahead)));
        }

        Vec3 lift(Coordinate place) {
            return origin.plus(down.times(place.x)).plus(down.cross(ahead).times(place.y));
        }
    }

    private static final int SPANS = 24;

    private final Cut cut;
    private final Polyline middle;
    /** The stretches that border on a strip which is known, as pairs of stations. */
    private final List<double[]> taken = new ArrayList<>();

    Track(Cut cut) {
        this.cut = cut;
        int spans = cut.face() instanceof Slice ? 1 : SPANS;
        middle = new Polyline(IntStream.rangeClosed(0, spans)
                .mapToObj(i -> cut.rulings().apply((double) i / spans).middle())
                .toList());
    }

    Cut cut() {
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
        double step = length() / 1000;
        return new Frame(
                ruling.middle(),
                ruling.direction(),
                ruling(station + step)
                        .middle()
                        .minus(ruling(station - step).middle())
                        .across(ruling.direction())
                        .unit());
    }

    /** The station whose frame holds a point. */
    double stationOf(Vec3 point) {
        double station = middle.nearest(point, cut.thickness());
        for (int step = 0; step < 12; step++) {
            double height = frame(station).plane().height(point);
            if (Math.abs(height) < 1e-7 || Math.abs(height) > cut.thickness()) {
                break;
            }
            station += cut.face() instanceof Slice ? height : 0.8 * height;
        }
        return station;
    }

    double distanceTo(Vec3 point) {
        return middle.at(middle.nearest(point)).distanceTo(point);
    }

    /** Roughly the direction in which it passes a point. */
    Vec3 wayNear(Vec3 point) {
        double station = middle.nearest(point);
        return middle.at(station + 1e-3).minus(middle.at(station - 1e-3));
    }

    /** The stations at which it passes through a plane. */
    List<Double> crossings(Plane plane) {
        return middle.crossings(plane);
    }

    /** A box around the stretch between two stations. */
    Box around(double from, double to) {
        int spans = cut.face() instanceof Slice ? 1 : SPANS / 3;
        return Box.around(IntStream.rangeClosed(0, spans)
                .mapToObj(i -> middle.at(from + (to - from) * i / spans))
                .toList());
    }

    void take(double from, double to) {
        taken.add(new double[] {Math.min(from, to), Math.max(from, to)});
    }

    Optional<double[]> takenAt(double station) {
        return taken.stream()
                .filter(stretch -> stretch[0] <= station && station <= stretch[1])
                .findFirst();
    }
}
