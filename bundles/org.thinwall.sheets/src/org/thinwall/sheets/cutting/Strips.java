package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Finds the long-slender regions: stretches beside a cutting face along which the cross-section stays the same. */
final class Strips {
    static final Threshold SECTION = Threshold.multiple(
            "stripSection",
            5,
            "thicknesses",
            "The cross-section of a long-slender region reaches at most this far from a sheet.");

    private static final Rule IS_STRIP = Rule.ours(
            "sheets.strip",
            "The material beside a sheet's cutting face is a long-slender region if its small cross-section "
                    + "stays the same over a sufficient length. A vertex or a crossing edge ends that length.");
    private static final Rule IS_FLUSH = Rule.ours(
            "sheets.strip.end",
            "A strip is cut off where its cross-section changes if the vertices and edges there lie in one "
                    + "plane across it. Otherwise it is cut off a little earlier.");

    /** These are shares of the thickness. */
    private static final double SHORTEST = 1.2;

    private static final double MARGIN = 0.15;
    private static final double INSET = 0.4;
    /** In degrees: an edge at a greater angle to the track crosses it. */
    private static final double CROSSING = 20;
    /** In millimetres: the rounding of a tessellated edge. */
    private static final double IN_PLANE = 1e-4;

    /** A point at which the section changes. It is exact unless it comes from a tessellation. */
    private record Change(double station, Vec3 point, boolean exact) {}

    private final Recorder trace;
    private final List<Track> tracks;
    private final Remainder remainder;
    private final Limit reach;
    private final double wall;
    private final List<Cutout> strips = new ArrayList<>();

    Strips(StageContext context, Collection<Sheet> sheets, List<Cutout> ribs) {
        trace = context.trace();
        tracks = sheets.stream()
                .flatMap(sheet -> sheet.cuts().stream())
                .map(Track::new)
                .filter(track -> track.length() > 0)
                .sorted(Comparator.comparingDouble(track -> -track.length()))
                .toList();
        remainder = new Remainder(context.solid(), sheets, tracks, ribs);
        reach = context.settings().get(SECTION);
        wall = context.meanWall();
    }

    List<Cutout> find(Supplier<Subject> names) {
        tracks.forEach(track -> search(track, 0, track.length(), names));
        return strips;
    }

    private void search(Track track, double from, double to, Supplier<Subject> names) {
        double thickness = track.cut().thickness();
        if (to - from < SHORTEST * thickness) {
            return;
        }
        // Not the very middle, where a symmetric part has an edge.
        double station = from + 0.487 * (to - from);
        double[] done = track.takenAt(station)
                .orElseGet(() -> section(track, station)
                        .map(section -> follow(track, section, from, station, to, names))
                        .orElse(new double[] {station - 2 * thickness, station + 2 * thickness}));
        search(track, from, Math.min(done[0], station - MARGIN * thickness), names);
        search(track, Math.max(done[1], station + MARGIN * thickness), to, names);
    }

    /** Returns the stations between which the section holds. */
    private double[] follow(
            Track track, Remainder.Section section, double from, double station, double to, Supplier<Subject> names) {
        double thickness = track.cut().thickness();
        List<Change> changes = changes(track, section.area(), from - thickness, to + thickness);
        double start = changes.stream()
                .mapToDouble(Change::station)
                .filter(at -> at <= station)
                .reduce(from, Math::max);
        double end = changes.stream()
                .mapToDouble(Change::station)
                .filter(at -> at > station)
                .reduce(to, Math::min);
        Track.Frame frame = track.frame(station);
        if (trace.check(IS_STRIP, Subject.PART)
                .drawing(Figure.loop(Polygons.rings(section.area()).get(0).stream()
                        .map(frame::lift)
                        .toList()))
                .atLeast(
                        "length of constant cross-section",
                        end - start,
                        Limit.length(Math.max(
                                SHORTEST * thickness, Math.sqrt(section.area().getArea()))))
                .passes()) {
            // A ring that is cut only once stays a ring.
            boolean ring = end - start
                    > 2.5
                            * track.ruling(start)
                                    .middle()
                                    .distanceTo(track.ruling(end).middle());
            double[] stations = ring ? new double[] {start, (start + end) / 2, end} : new double[] {start, end};
            for (int i = 1; i < stations.length; i++) {
                add(names.get(), track, section.area(), stations[i - 1], stations[i], changes);
            }
            section.borders()
                    .forEach((other, at) -> other.take(
                            ring
                                    ? 0
                                    : other.stationOf(
                                            track.ruling(start + IN_PLANE).middle()),
                            ring
                                    ? other.length()
                                    : other.stationOf(
                                            track.ruling(end - IN_PLANE).middle())));
        }
        return new double[] {start, end};
    }

    private void add(Subject strip, Track track, Polygon section, double start, double end, List<Change> changes) {
        double thickness = track.cut().thickness();
        List<CuttingFace> faces = new ArrayList<>();
        if (!track.cut().openStart() || start > 0.6 * thickness) {
            faces.add(end(strip, track, section, start, 1, changes));
        }
        if (!track.cut().openEnd() || end < track.length() - 0.6 * thickness) {
            faces.add(end(strip, track, section, end, -1, changes));
        }
        strips.add(new Cutout(
                strip,
                track.frame((start + end) / 2).lift(Extents.innermost(section, thickness / 20)),
                section.getArea() * (end - start),
                faces,
                point -> {
                    double station = track.stationOf(point);
                    return station > start
                            && station < end
                            && Polygons.contains(section, track.frame(station).flatten(point));
                }));
    }

    /** The face across a strip at a station, from which the strip lies forwards (1) or backwards (-1). */
    private Slice end(Subject strip, Track track, Polygon usual, double station, int sense, List<Change> changes) {
        double thickness = track.cut().thickness();
        List<Change> near = changes.stream()
                .filter(change -> Math.abs(change.station() - station) < MARGIN * thickness)
                .toList();
        Plane across = new Plane(
                near.stream()
                        .filter(Change::exact)
                        .map(Change::point)
                        .findFirst()
                        .orElse(track.frame(station).origin()),
                track.frame(station).ahead());
        double spread = near.stream()
                .mapToDouble(change -> Math.abs(across.height(change.point())))
                .max()
                .orElse(0);
        boolean flush = spread <= IN_PLANE && (near.isEmpty() || near.stream().anyMatch(Change::exact));
        double at = flush ? station : station + sense * INSET * thickness;
        Track.Frame frame = track.frame(at);
        Plane plane = flush ? across : frame.plane();
        Geometry area = section(track, at + sense * MARGIN * thickness / 3)
                .map(Remainder.Section::area)
                .filter(found -> found.getArea() < 2 * usual.getArea())
                .orElse(usual);
        Geometry outline =
                Polygons.grown(Polygons.coarse(area.convexHull(), MARGIN * thickness / 3), MARGIN * thickness);
        Slice slice = Slice.of(plane, (Polygon) Polygons.hull(
                Stream.of((outline.isEmpty() ? Polygons.grown(area, MARGIN * thickness) : outline).getCoordinates())
                        .map(frame::lift)
                        .map(plane::flatten)
                        .toList()));
        trace.check(IS_FLUSH, strip)
                .drawing(Figure.face(slice.outline()))
                .atMost("their greatest distance from that plane", spread, Limit.length(IN_PLANE))
                .passes();
        return slice;
    }

    private Optional<Remainder.Section> section(Track track, double station) {
        return remainder.section(
                track, station, reach.value() * Math.max(track.cut().thickness(), 0.7 * wall));
    }

    private List<Change> changes(Track track, Polygon section, double from, double to) {
        double thickness = track.cut().thickness();
        Geometry reached = Polygons.grown(section, MARGIN * thickness);
        PreparedGeometry within = PreparedGeometryFactory.prepare(reached);
        double radius = Stream.of(reached.getCoordinates())
                .mapToDouble(corner -> Math.hypot(corner.x, corner.y))
                .max()
                .orElse(0);
        List<Change> changes = new ArrayList<>();
        for (Ruling mark : remainder.marks(track.around(from, to).grown(radius))) {
            if (mark.length() > 0 && mark.direction().angleToLine(track.wayNear(mark.middle())) < CROSSING) {
                continue;
            }
            int steps = (int) Math.ceil(2 * mark.length() / thickness);
            for (int i = 0; i <= steps; i++) {
                Vec3 point = mark.start().towards(mark.end(), (double) i / Math.max(1, steps));
                if (track.distanceTo(point) < radius + thickness) {
                    double station = track.stationOf(point);
                    if (within.intersects(Polygons.point(track.frame(station).flatten(point)))) {
                        changes.add(new Change(station, point, steps == 0));
                    }
                }
            }
        }
        return changes;
    }
}
