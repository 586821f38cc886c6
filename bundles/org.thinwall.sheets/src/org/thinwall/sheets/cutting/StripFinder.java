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

/** Finds the long-slender regions: lengths of material beside a cutting face whose cross-section stays the same. */
final class StripFinder {
    static final Threshold MAX_SECTION_REACH = Threshold.multiple(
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

    /** In thicknesses: a shorter strip is not worth its two cuts. */
    private static final double MIN_LENGTH = 1.2;

    /** In thicknesses: a vertex or an edge this close to a cross-section, or to a strip's end, belongs to it. */
    private static final double CHANGE_TOLERANCE = 0.15;
    /** In thicknesses: a strip that cannot end flush with a change ends this much earlier. */
    private static final double END_INSET = 0.4;
    /** In degrees: an edge at a greater angle to the cut's path crosses it, and changes the cross-section. */
    private static final double MIN_CROSSING_ANGLE = 20;
    /** In millimetres: the rounding of a tessellated edge. */
    private static final double COPLANAR_TOLERANCE = 1e-4;

    /** An interval is sampled just off its middle, where a symmetric part has an edge. */
    private static final double SAMPLE_FRACTION = 0.487;

    /** In thicknesses: where no cross-section closes, the search skips this far each way. */
    private static final double SKIP_DISTANCE = 2;

    /** A strip this many times as long as the distance between its ends is nearly a ring. */
    private static final double RING_RATIO = 2.5;

    /** In thicknesses: a strip that ends this close to a capping face runs out there, and needs no end face. */
    private static final double MAX_OPEN_END_GAP = 0.6;

    /** A cross-section at an end that is this many times the strip's own belongs to the material beyond. */
    private static final double MAX_END_AREA_RATIO = 2;

    /** In mean walls: a thinner sheet looks as far for a cross-section as one of this thickness. */
    private static final double MIN_THICKNESS_SCALE = 0.7;

    /** The test point of a strip is found to the thickness divided by this. */
    private static final double TEST_POINT_RESOLUTION = 20;

    /** An end's cross-section is taken, and simplified, within the change tolerance divided by this. */
    private static final double END_SECTION_DIVISOR = 3;

    /** A point at which the cross-section changes. It is exact unless it comes from a tessellated edge. */
    private record Change(double station, Vec3 point, boolean exact) {}

    private final Recorder trace;
    private final List<CutPath> paths;
    private final ResidualMaterial residual;
    private final Limit reach;
    private final double meanThickness;
    private final List<Cutout> strips = new ArrayList<>();

    StripFinder(StageContext context, Collection<Sheet> sheets, List<Cutout> ribs) {
        trace = context.trace();
        paths = sheets.stream()
                .flatMap(sheet -> sheet.cuts().stream())
                .map(CutPath::new)
                .filter(path -> path.length() > 0)
                .sorted(Comparator.comparingDouble(path -> -path.length()))
                .toList();
        residual = new ResidualMaterial(context.solid(), sheets, paths, ribs);
        reach = context.settings().get(MAX_SECTION_REACH);
        meanThickness = context.meanWall();
    }

    List<Cutout> find(Supplier<Subject> nextSubject) {
        paths.forEach(path -> search(path, 0, path.length(), nextSubject));
        return strips;
    }

    /** Finds the strips along an interval of a path: one at its middle, and then those on either side. */
    private void search(CutPath path, double from, double to, Supplier<Subject> nextSubject) {
        double thickness = path.cut().thickness();
        if (to - from < MIN_LENGTH * thickness) {
            return;
        }
        double station = from + SAMPLE_FRACTION * (to - from);
        CutPath.Interval done = path.takenAt(station).orElseGet(() -> follow(path, from, station, to, nextSubject));
        search(path, from, Math.min(done.start(), station - CHANGE_TOLERANCE * thickness), nextSubject);
        search(path, Math.max(done.end(), station + CHANGE_TOLERANCE * thickness), to, nextSubject);
    }

    /**
     * Adds the strip whose cross-section lies at a station, if there is one. Returns the interval that is dealt with.
     */
    private CutPath.Interval follow(
            CutPath path, double from, double station, double to, Supplier<Subject> nextSubject) {
        double thickness = path.cut().thickness();
        Optional<ResidualMaterial.ResidualSection> found = section(path, station);
        if (found.isEmpty()) {
            return new CutPath.Interval(station - SKIP_DISTANCE * thickness, station + SKIP_DISTANCE * thickness);
        }
        ResidualMaterial.ResidualSection section = found.get();
        List<Change> changes = changes(path, section.area(), from - thickness, to + thickness);
        double start = changes.stream()
                .mapToDouble(Change::station)
                .filter(at -> at <= station)
                .reduce(from, Math::max);
        double end = changes.stream()
                .mapToDouble(Change::station)
                .filter(at -> at > station)
                .reduce(to, Math::min);
        CutPath.Frame frame = path.frame(station);
        if (trace.check(IS_STRIP, Subject.PART)
                .drawing(Figure.loop(Polygons.rings(section.area()).get(0).stream()
                        .map(frame::lift)
                        .toList()))
                .atLeast(
                        "length of constant cross-section",
                        end - start,
                        Limit.length(Math.max(
                                MIN_LENGTH * thickness, Math.sqrt(section.area().getArea()))))
                .passes()) {
            double chord =
                    path.ruling(start).middle().distanceTo(path.ruling(end).middle());
            // A ring that is cut only once stays a ring, so it becomes two strips.
            boolean ring = end - start > RING_RATIO * chord;
            double[] stations = ring ? new double[] {start, (start + end) / 2, end} : new double[] {start, end};
            for (int i = 1; i < stations.length; i++) {
                add(nextSubject.get(), path, section.area(), stations[i - 1], stations[i], changes);
            }
            for (CutPath other : section.borders().keySet()) {
                if (ring) {
                    other.take(0, other.length());
                } else {
                    other.take(
                            other.stationOf(
                                    path.ruling(start + COPLANAR_TOLERANCE).middle()),
                            other.stationOf(
                                    path.ruling(end - COPLANAR_TOLERANCE).middle()));
                }
            }
        }
        return new CutPath.Interval(start, end);
    }

    private void add(Subject strip, CutPath path, Polygon section, double start, double end, List<Change> changes) {
        double thickness = path.cut().thickness();
        List<CuttingFace> faces = new ArrayList<>();
        if (!path.cut().startsAtCappingFace() || start > MAX_OPEN_END_GAP * thickness) {
            faces.add(endFace(strip, path, section, start, 1, changes));
        }
        if (!path.cut().endsAtCappingFace() || end < path.length() - MAX_OPEN_END_GAP * thickness) {
            faces.add(endFace(strip, path, section, end, -1, changes));
        }
        strips.add(new Cutout(
                strip,
                path.frame((start + end) / 2).lift(Extents.innermost(section, thickness / TEST_POINT_RESOLUTION)),
                section.getArea() * (end - start),
                faces,
                point -> {
                    double station = path.stationOf(point);
                    return station > start
                            && station < end
                            && Polygons.contains(section, path.frame(station).flatten(point));
                }));
    }

    /**
     * Builds the plane face that ends a strip at a station, from which the strip lies forwards (1) or backwards (-1).
     */
    private Slice endFace(Subject strip, CutPath path, Polygon usual, double station, int sense, List<Change> changes) {
        double thickness = path.cut().thickness();
        List<Change> near = changes.stream()
                .filter(change -> Math.abs(change.station() - station) < CHANGE_TOLERANCE * thickness)
                .toList();
        Plane across = new Plane(
                near.stream()
                        .filter(Change::exact)
                        .map(Change::point)
                        .findFirst()
                        .orElse(path.frame(station).origin()),
                path.frame(station).ahead());
        double spread = near.stream()
                .mapToDouble(change -> Math.abs(across.height(change.point())))
                .max()
                .orElse(0);
        boolean flush =
                spread <= COPLANAR_TOLERANCE && (near.isEmpty() || near.stream().anyMatch(Change::exact));
        double at = flush ? station : station + sense * END_INSET * thickness;
        CutPath.Frame frame = path.frame(at);
        Plane plane = flush ? across : frame.plane();
        Geometry area = section(path, at + sense * CHANGE_TOLERANCE * thickness / END_SECTION_DIVISOR)
                .map(ResidualMaterial.ResidualSection::area)
                .filter(found -> found.getArea() < MAX_END_AREA_RATIO * usual.getArea())
                .orElse(usual);
        Geometry outline = Polygons.grown(
                Polygons.coarse(area.convexHull(), CHANGE_TOLERANCE * thickness / END_SECTION_DIVISOR),
                CHANGE_TOLERANCE * thickness);
        Slice slice = Slice.of(plane, (Polygon) Polygons.hull(
                Stream.of((outline.isEmpty() ? Polygons.grown(area, CHANGE_TOLERANCE * thickness) : outline)
                                .getCoordinates())
                        .map(frame::lift)
                        .map(plane::flatten)
                        .toList()));
        trace.check(IS_FLUSH, strip)
                .drawing(Figure.face(slice.outline()))
                .atMost("their greatest distance from that plane", spread, Limit.length(COPLANAR_TOLERANCE))
                .passes();
        return slice;
    }

    private Optional<ResidualMaterial.ResidualSection> section(CutPath path, double station) {
        return residual.section(
                path, station, reach.value() * Math.max(path.cut().thickness(), MIN_THICKNESS_SCALE * meanThickness));
    }

    /** Finds the vertices and crossing edges that a cross-section meets as it slides between two stations. */
    private List<Change> changes(CutPath path, Polygon section, double from, double to) {
        double thickness = path.cut().thickness();
        Geometry reached = Polygons.grown(section, CHANGE_TOLERANCE * thickness);
        PreparedGeometry within = PreparedGeometryFactory.prepare(reached);
        double radius = Stream.of(reached.getCoordinates())
                .mapToDouble(corner -> Math.hypot(corner.x, corner.y))
                .max()
                .orElse(0);
        List<Change> changes = new ArrayList<>();
        for (Ruling feature : residual.features(path.around(from, to).grown(radius))) {
            if (feature.length() > 0
                    && feature.direction().angleToLine(path.directionNear(feature.middle())) < MIN_CROSSING_ANGLE) {
                continue;
            }
            int steps = (int) Math.ceil(2 * feature.length() / thickness);
            for (int i = 0; i <= steps; i++) {
                Vec3 point = feature.start().towards(feature.end(), (double) i / Math.max(1, steps));
                if (path.distanceTo(point) < radius + thickness) {
                    double station = path.stationOf(point);
                    if (within.intersects(Polygons.point(path.frame(station).flatten(point)))) {
                        changes.add(new Change(station, point, steps == 0));
                    }
                }
            }
        }
        return changes;
    }
}
