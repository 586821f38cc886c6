package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Spot;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** The geometric validation: counts cannot see a surface that is off centre, nor tell where a fault is. */
final class Inspection {
    static final Threshold OFF_CENTRE =
            Threshold.share("offCentre", 0.05, "A mid-surface may lie this share of the thickness from the middle.");

    private static final Rule IS_CENTRED = Rule.ours(
            "midsurface.valid.centred",
            "Most of the mid-surface outside junctions must lie midway through its wall. So must most of each "
                    + "patch, except under a pad.");
    private static final Rule IS_INSIDE = Rule.ours(
            "midsurface.valid.inside",
            "The mid-surface must lie inside the solid. In particular, no patch may cover a through hole.");
    private static final Rule IS_COVERED = Rule.ours(
            "midsurface.valid.covered",
            "Exactly one patch must lie between the two faces of each pair, over most of their overlap.");
    private static final Rule IS_CLOSED = Rule.ours(
            "midsurface.valid.closed",
            "No free edge of the mid-surface may stop inside the material just short of another patch.");
    private static final Rule HOLDS_VOLUME = Rule.ours(
            "midsurface.valid.volume",
            "The area of the mid-surface times its local thickness must be close to the volume of the solid.");

    /** Of the surface outside junctions. Under a fillet or a pad, a face that goes straight on is not midway. */
    private static final Limit CENTRED = Limit.of(0.88, Unit.RATIO);

    private static final Limit LEAST_VOLUME = Limit.of(0.92, Unit.RATIO);
    private static final Limit MOST_VOLUME = Limit.of(1.1, Unit.RATIO);
    private static final Limit MINOR = Limit.of(0.25, Unit.RATIO);

    static final Note VOLUME_NOTE = new Note(
            Note.Topic.VOLUME,
            "The volumes must agree to between " + Math.round(100 * LEAST_VOLUME.value()) + "% and "
                    + Math.round(100 * MOST_VOLUME.value())
                    + "%: walls that meet count their junction twice, and no wall counts a fillet",
            Optional.empty());

    private final Solid solid;
    private final Solid surface;
    private final Gauge gauge;
    private final ThickenedSurface thickened;
    private final Recorder trace;
    private final Limit offCentre;
    private final double wall;
    private final List<Fault> faults = new ArrayList<>();
    /** Those outside junctions. */
    private final List<Gauge.Sounding> soundings = new ArrayList<>();

    private double volume;
    private double junctionVolume;

    Inspection(StageContext context, Solid surface, Gauge gauge, ThickenedSurface thickened) {
        solid = context.solid();
        this.surface = surface;
        this.gauge = gauge;
        this.thickened = thickened;
        trace = context.trace();
        offCentre = context.settings().get(OFF_CENTRE);
        wall = context.meanWall();
    }

    List<Fault> faults(List<FacePair> pairs, List<Cells.Hole> holes) {
        holes.forEach(this::inspect);
        thickened.layers().forEach(this::weigh);
        thickened.layers().forEach(this::inspect);
        pairs.forEach(this::inspect);
        Boundaries.facesAtEdges(surface).forEach((edge, faces) -> {
            if (faces.size() == 1) {
                inspect(faces.get(0), edge);
            }
        });
        inspectWhole();
        return faults;
    }

    /** The area times the thickness. Where walls meet, each counts the material of the junction. */
    double volume() {
        return volume;
    }

    private void inspect(Cells.Hole hole) {
        Cause open = trace.check(IS_INSIDE, Subject.PART)
                .drawing(hole.outline())
                .atMost(
                        "patches that cover the hole",
                        gauge.crossings(hole.axis()).size(),
                        Limit.count(0))
                .decide();
        if (!open.passed()) {
            faults.add(new Fault(
                    open,
                    Fault.Kind.LOST_HOLE,
                    hole.axis().middle(),
                    "the surface covers a through hole",
                    List.of(hole.outline())));
        }
    }

    private void weigh(ThickenedSurface.Layer layer) {
        double tessellated = area(layer.soundings());
        for (Gauge.Sounding one : layer.soundings()) {
            double area = layer.face().getArea() * one.spot().area() / tessellated;
            double material = area * (one.inWall() ? one.thickness() : layer.thickness());
            volume += material;
            if (thickened.isInJunction(layer, one)) {
                junctionVolume += material;
            } else {
                soundings.add(one);
            }
        }
    }

    private void inspect(ThickenedSurface.Layer layer) {
        Face face = layer.face();
        List<Gauge.Sounding> own = layer.soundings();
        Subject patch = new Subject(Validation.PATCH, face.getId());
        List<Gauge.Sounding> off = own.stream()
                .filter(one -> one.inWall() && !one.inPad() && !isCentred(one))
                .toList();
        Cause centred = trace.check(IS_CENTRED, patch)
                .atMost(
                        "share of its area that is off centre",
                        area(off) / Math.max(face.getArea(), 4 * wall * wall),
                        MINOR)
                .decide();
        if (!centred.passed()) {
            add(
                    centred,
                    Fault.Kind.OFF_CENTRE,
                    face,
                    off,
                    "up to "
                            + Unit.MILLIMETRES.format(off.stream()
                                    .mapToDouble(one -> one.offset() * one.thickness())
                                    .max()
                                    .orElse(0))
                            + " from the middle");
        }
        List<Gauge.Sounding> outside = own.stream().filter(one -> !one.inside()).toList();
        Cause inside = trace.check(IS_INSIDE, patch)
                .atMost(
                        "area outside the solid",
                        area(outside),
                        Limit.of(Math.max(wall * wall, 0.01 * face.getArea()), Unit.SQUARE_MILLIMETRES))
                .decide();
        if (!inside.passed()) {
            add(
                    inside,
                    area(outside) > face.getArea() / 2 ? Fault.Kind.OFF_CENTRE : Fault.Kind.LOST_HOLE,
                    face,
                    outside,
                    Unit.SQUARE_MILLIMETRES.format(area(outside)) + " of the surface lie outside the solid");
        }
    }

    private void inspect(FacePair pair) {
        Face side = pair.slab().second().area() < pair.slab().first().area()
                ? pair.slab().second().face()
                : pair.slab().first().face();
        List<Ruling> lines = Spot.on(side, Math.sqrt(side.getArea() / 30)).stream()
                .map(spot -> pair.slab().chart().flatten(spot.point()))
                .filter(place -> pair.overlap().intersects(Polygons.point(place)))
                .map(pair.slab()::through)
                .toList();
        Map<Long, List<Ruling>> byFaces = lines.stream()
                .collect(Collectors.groupingBy(line -> Math.min(
                        2,
                        gauge.crossings(line).stream()
                                .filter(hit -> hit.normal().angleToLine(line.direction()) < 45)
                                .count())));
        double least = Math.min(1, pair.area() / (4 * wall * wall));
        for (long count : new long[] {0, 2}) {
            List<Ruling> wrong = byFaces.getOrDefault(count, List.of());
            Cause covered = trace.check(IS_COVERED, pair)
                    .atMost(
                            count == 0
                                    ? "share of the overlap with no patch"
                                    : "share of the overlap with several patches",
                            least * wrong.size() / Math.max(1, lines.size()),
                            MINOR)
                    .decide();
            if (!covered.passed()) {
                faults.add(new Fault(
                        covered,
                        count == 0 ? Fault.Kind.MISSING_FACE : Fault.Kind.OVERLAP,
                        central(wrong.stream().map(Ruling::middle).toList()),
                        (count == 0 ? "no face lies" : "two faces lie") + " between faces "
                                + pair.slab().first().id() + " and "
                                + pair.slab().second().id() + " of the solid",
                        pair.slab().figures(Polygons.together(pair.core()), Figure.Kind.PLAN_RESULT)));
            }
        }
    }

    private void inspect(Face face, Edge edge) {
        Station middle = Station.all(Boundaries.coedges(face)
                        .filter(use -> use.getEdge().equals(edge))
                        .findFirst()
                        .orElseThrow())
                .get(2);
        Vec3 onward = middle.inward().negated();
        double depth =
                Math.min(wall, gauge.depth(new Ray(middle.point().minus(onward.times(wall / 20)), onward)) - wall / 20);
        if (depth < wall / 10 || edge.getLength() < wall) {
            return;
        }
        Vec3 start = middle.point().plus(onward.times(1e-3 * wall));
        boolean stopsShort = !gauge.crossings(new Ruling(start, start.plus(onward.times(depth))))
                        .isEmpty()
                || Stream.of(0.25, 0.6, 1.0)
                        .map(share -> start.plus(onward.times(share * depth)))
                        .flatMap(ahead -> facesAlongside(ahead, middle.normal()))
                        .anyMatch(other -> !forksFrom(face, other, middle));
        Figure line = Figure.line(Vec3.all(edge.getPoints()));
        Cause closed = trace.check(IS_CLOSED, new Subject(Validation.PATCH, face.getId()))
                .drawing(line)
                .isNot("another patch lies just beyond the free edge", stopsShort)
                .decide();
        if (!closed.passed()) {
            faults.add(new Fault(
                    closed,
                    Fault.Kind.GAP,
                    middle.point(),
                    "a free edge of " + Unit.MILLIMETRES.format(edge.getLength()) + " stops short of the next face",
                    List.of(line)));
        }
    }

    /** The faces that pass within half a wall of a point, roughly across a direction. */
    private Stream<Face> facesAlongside(Vec3 point, Vec3 normal) {
        return gauge
                .crossings(new Ruling(point.minus(normal.times(wall / 2)), point.plus(normal.times(wall / 2))))
                .stream()
                .filter(hit -> hit.normal().angleToLine(normal) < 60)
                .map(hit -> surface.getFaces().get(hit.mesh()));
    }

    /** Ribs that meet at an acute angle run side by side for a while. The higher one then lies ahead of the lower. */
    private boolean forksFrom(Face face, Face other, Station edge) {
        return !face.equals(other)
                && Boundaries.edges(face).anyMatch(Boundaries.edges(other).collect(Collectors.toSet())::contains)
                && facesAlongside(edge.point().plus(edge.inward().times(wall / 4)), edge.normal())
                        .anyMatch(other::equals);
    }

    private void inspectWhole() {
        List<Gauge.Sounding> off =
                soundings.stream().filter(one -> !isCentred(one)).toList();
        double share = 1 - area(off) / area(soundings);
        Cause centred = trace.check(IS_CENTRED, Subject.PART)
                .atLeast("share of the area that lies midway", share, CENTRED)
                .decide();
        if (!centred.passed()) {
            faults.add(new Fault(
                    centred,
                    Fault.Kind.OFF_CENTRE,
                    central(points(off)),
                    "only " + Math.round(100 * share) + "% of the surface lies midway",
                    List.of()));
        }
        double ratio = volume / solid.getVolume();
        // At least two walls share each junction.
        double once = (volume - junctionVolume / 2) / solid.getVolume();
        Cause holdsVolume = trace.check(HOLDS_VOLUME, Subject.PART)
                .atLeast("area × thickness / volume", ratio, LEAST_VOLUME)
                .atMost("the same with junctions counted once", once, MOST_VOLUME)
                .decide();
        if (!holdsVolume.passed()) {
            faults.add(new Fault(
                    holdsVolume,
                    ratio < 1 ? Fault.Kind.MISSING_FACE : Fault.Kind.OVERLAP,
                    central(points(soundings)),
                    "area times thickness is " + Math.round(100 * ratio) + "% of the volume",
                    List.of()));
        }
    }

    private boolean isCentred(Gauge.Sounding sounding) {
        return sounding.inside() && sounding.offset() <= offCentre.value();
    }

    private void add(Cause cause, Fault.Kind kind, Face face, List<Gauge.Sounding> where, String remark) {
        faults.add(new Fault(cause, kind, central(points(where)), remark, Validation.outline(face)));
    }

    private static List<Vec3> points(List<Gauge.Sounding> soundings) {
        return soundings.stream().map(one -> one.spot().point()).toList();
    }

    /** The point that is nearest to their mean. */
    private static Vec3 central(List<Vec3> points) {
        Vec3 mean = Vec3.mean(points);
        return points.stream().min(Comparator.comparingDouble(mean::distanceTo)).orElse(mean);
    }

    private static double area(List<Gauge.Sounding> soundings) {
        return soundings.stream().mapToDouble(one -> one.spot().area()).sum();
    }
}
