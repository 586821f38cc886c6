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
final class GeometricValidation {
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

    /**
     * A fraction of the surface outside junctions. Under a fillet or a pad, a face that goes straight on is not midway.
     */
    private static final Limit MIN_CENTRED_FRACTION = Limit.of(0.88, Unit.RATIO);

    /** Area times thickness may fall short of the volume, since no wall counts a fillet. */
    private static final Limit MIN_VOLUME_RATIO = Limit.of(0.92, Unit.RATIO);
    /** It may also exceed the volume, since more than two walls may share a junction. */
    private static final Limit MAX_VOLUME_RATIO = Limit.of(1.1, Unit.RATIO);
    /** Up to this fraction of a patch or a pair may be wrong, as it is along its fillets and junctions. */
    private static final Limit MAX_FAULTY_FRACTION = Limit.of(0.25, Unit.RATIO);

    static final CountNote VOLUME_NOTE = new CountNote(
            CountNote.Topic.VOLUME,
            "The volumes must agree to between " + Math.round(100 * MIN_VOLUME_RATIO.value()) + "% and "
                    + Math.round(100 * MAX_VOLUME_RATIO.value())
                    + "%: walls that meet count their junction twice, and no wall counts a fillet",
            Optional.empty());

    /**
     * In squares of the mean wall: a smaller patch or pair is judged as if it were this large, since it has few
     * samples.
     */
    private static final double MIN_JUDGED_AREA = 4;

    /** This fraction of a patch may seem to lie outside the solid, through the chords of the tessellations. */
    private static final double MAX_OUTSIDE_FRACTION = 0.01;

    /** About this many lines are drawn through each pair to count the patches between its faces. */
    private static final double SAMPLES_PER_PAIR = 30;

    /** In degrees: a patch that leans further from a pair belongs to a wall that crosses it. */
    private static final double MAX_COVERING_ANGLE = 45;

    /** In degrees: a patch that leans less from another may continue it across a gap. */
    private static final double MAX_ALONGSIDE_ANGLE = 60;

    /** A ray beyond a free edge starts the mean wall divided by this inside the patch. */
    private static final double SETBACK_DIVISOR = 20;

    /** A free edge with less material beyond it than the mean wall divided by this lies on a rim. */
    private static final double RIM_DEPTH_DIVISOR = 10;

    /** In mean walls: the search for a gap starts this far beyond the free edge, to miss its own patch. */
    private static final double EDGE_CLEARANCE = 1e-3;

    /** Fractions of the material beyond a free edge at which a parallel patch is looked for. */
    private static final List<Double> GAP_PROBES = List.of(0.25, 0.6, 1.0);

    /** The index of the middle one of the five stations along an edge. */
    private static final int MIDDLE_STATION = 2;

    /** A forking patch must already run alongside at the mean wall divided by this inside the free edge. */
    private static final double FORK_PROBE_DIVISOR = 4;

    private final Solid solid;
    private final Solid surface;
    private final Gauge gauge;
    private final ThickenedSurface thickened;
    private final Recorder trace;
    private final Limit offCentre;
    private final double meanThickness;
    private final List<Fault> faults = new ArrayList<>();
    /** The samples outside junctions. */
    private final List<Gauge.ThicknessSample> samples = new ArrayList<>();

    private double volume;
    private double junctionVolume;

    GeometricValidation(StageContext context, Solid surface, Gauge gauge, ThickenedSurface thickened) {
        solid = context.solid();
        this.surface = surface;
        this.gauge = gauge;
        this.thickened = thickened;
        trace = context.trace();
        offCentre = context.settings().get(OFF_CENTRE);
        meanThickness = context.meanWall();
    }

    List<Fault> faults(List<FacePair> pairs, List<CellDecomposition.Hole> holes) {
        holes.forEach(this::checkHoleIsOpen);
        thickened.layers().forEach(this::addVolume);
        thickened.layers().forEach(this::checkPatchIsCentred);
        pairs.forEach(this::checkPairIsCoveredOnce);
        Boundaries.facesAtEdges(surface).forEach((edge, faces) -> {
            if (faces.size() == 1) {
                checkFreeEdgeLeavesNoGap(faces.get(0), edge);
            }
        });
        checkWholeSurface();
        return faults;
    }

    /** Returns the area times the thickness. Where walls meet, each counts the material of the junction. */
    double volume() {
        return volume;
    }

    private void checkHoleIsOpen(CellDecomposition.Hole hole) {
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

    private void addVolume(ThickenedSurface.Layer layer) {
        double tessellated = area(layer.samples());
        for (Gauge.ThicknessSample one : layer.samples()) {
            double area = layer.face().getArea() * one.spot().area() / tessellated;
            double material = area * (one.inWall() ? one.thickness() : layer.thickness());
            volume += material;
            if (thickened.isInJunction(layer, one)) {
                junctionVolume += material;
            } else {
                samples.add(one);
            }
        }
    }

    private void checkPatchIsCentred(ThickenedSurface.Layer layer) {
        Face face = layer.face();
        List<Gauge.ThicknessSample> own = layer.samples();
        Subject patch = new Subject(Validation.PATCH, face.getId());
        List<Gauge.ThicknessSample> off = own.stream()
                .filter(one -> one.inWall() && !one.inPad() && !isCentred(one))
                .toList();
        Cause centred = trace.check(IS_CENTRED, patch)
                .atMost(
                        "share of its area that is off centre",
                        area(off) / Math.max(face.getArea(), MIN_JUDGED_AREA * meanThickness * meanThickness),
                        MAX_FAULTY_FRACTION)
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
        List<Gauge.ThicknessSample> outside =
                own.stream().filter(one -> !one.inside()).toList();
        Cause inside = trace.check(IS_INSIDE, patch)
                .atMost(
                        "area outside the solid",
                        area(outside),
                        Limit.of(
                                Math.max(meanThickness * meanThickness, MAX_OUTSIDE_FRACTION * face.getArea()),
                                Unit.SQUARE_MILLIMETRES))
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

    private void checkPairIsCoveredOnce(FacePair pair) {
        Face side = pair.slab().second().area() < pair.slab().first().area()
                ? pair.slab().second().face()
                : pair.slab().first().face();
        List<Ruling> lines = Spot.on(side, Math.sqrt(side.getArea() / SAMPLES_PER_PAIR)).stream()
                .map(spot -> pair.slab().chart().flatten(spot.point()))
                .filter(uv -> pair.overlap().intersects(Polygons.point(uv)))
                .map(pair.slab()::through)
                .toList();
        Map<Long, List<Ruling>> byFaces = lines.stream()
                .collect(Collectors.groupingBy(line -> Math.min(
                        2,
                        gauge.crossings(line).stream()
                                .filter(hit -> hit.normal().angleToLine(line.direction()) < MAX_COVERING_ANGLE)
                                .count())));
        double least = Math.min(1, pair.area() / (MIN_JUDGED_AREA * meanThickness * meanThickness));
        for (long count : new long[] {0, 2}) {
            List<Ruling> wrong = byFaces.getOrDefault(count, List.of());
            Cause covered = trace.check(IS_COVERED, pair)
                    .atMost(
                            count == 0
                                    ? "share of the overlap with no patch"
                                    : "share of the overlap with several patches",
                            least * wrong.size() / Math.max(1, lines.size()),
                            MAX_FAULTY_FRACTION)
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

    private void checkFreeEdgeLeavesNoGap(Face face, Edge edge) {
        Station middle = Station.all(Boundaries.coedges(face)
                        .filter(use -> use.getEdge().equals(edge))
                        .findFirst()
                        .orElseThrow())
                .get(MIDDLE_STATION);
        Vec3 onward = middle.inward().negated();
        double depth = Math.min(
                meanThickness,
                gauge.depth(new Ray(middle.point().minus(onward.times(meanThickness / SETBACK_DIVISOR)), onward))
                        - meanThickness / SETBACK_DIVISOR);
        if (depth < meanThickness / RIM_DEPTH_DIVISOR || edge.getLength() < meanThickness) {
            return;
        }
        Vec3 start = middle.point().plus(onward.times(EDGE_CLEARANCE * meanThickness));
        boolean stopsShort = !gauge.crossings(new Ruling(start, start.plus(onward.times(depth))))
                        .isEmpty()
                || GAP_PROBES.stream()
                        .map(fraction -> start.plus(onward.times(fraction * depth)))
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
                .crossings(new Ruling(
                        point.minus(normal.times(meanThickness / 2)), point.plus(normal.times(meanThickness / 2))))
                .stream()
                .filter(hit -> hit.normal().angleToLine(normal) < MAX_ALONGSIDE_ANGLE)
                .map(hit -> surface.getFaces().get(hit.mesh()));
    }

    /**
     * Whether a patch forks from another. Ribs that meet at an acute angle run side by side, with no gap between them.
     */
    private boolean forksFrom(Face face, Face other, Station edge) {
        return !face.equals(other)
                && Boundaries.edges(face).anyMatch(Boundaries.edges(other).collect(Collectors.toSet())::contains)
                && facesAlongside(
                                edge.point().plus(edge.inward().times(meanThickness / FORK_PROBE_DIVISOR)),
                                edge.normal())
                        .anyMatch(other::equals);
    }

    private void checkWholeSurface() {
        List<Gauge.ThicknessSample> off =
                samples.stream().filter(one -> !isCentred(one)).toList();
        double fraction = 1 - area(off) / area(samples);
        Cause centred = trace.check(IS_CENTRED, Subject.PART)
                .atLeast("share of the area that lies midway", fraction, MIN_CENTRED_FRACTION)
                .decide();
        if (!centred.passed()) {
            faults.add(new Fault(
                    centred,
                    Fault.Kind.OFF_CENTRE,
                    central(points(off)),
                    "only " + Math.round(100 * fraction) + "% of the surface lies midway",
                    List.of()));
        }
        double ratio = volume / solid.getVolume();
        // At least two walls share each junction.
        double once = (volume - junctionVolume / 2) / solid.getVolume();
        Cause holdsVolume = trace.check(HOLDS_VOLUME, Subject.PART)
                .atLeast("area × thickness / volume", ratio, MIN_VOLUME_RATIO)
                .atMost("the same with junctions counted once", once, MAX_VOLUME_RATIO)
                .decide();
        if (!holdsVolume.passed()) {
            faults.add(new Fault(
                    holdsVolume,
                    ratio < 1 ? Fault.Kind.MISSING_FACE : Fault.Kind.OVERLAP,
                    central(points(samples)),
                    "area times thickness is " + Math.round(100 * ratio) + "% of the volume",
                    List.of()));
        }
    }

    private boolean isCentred(Gauge.ThicknessSample sample) {
        return sample.inside() && sample.offset() <= offCentre.value();
    }

    private void add(Cause cause, Fault.Kind kind, Face face, List<Gauge.ThicknessSample> where, String remark) {
        faults.add(new Fault(cause, kind, central(points(where)), remark, Validation.outline(face)));
    }

    private static List<Vec3> points(List<Gauge.ThicknessSample> samples) {
        return samples.stream().map(one -> one.spot().point()).toList();
    }

    /** The point that is nearest to their mean. */
    private static Vec3 central(List<Vec3> points) {
        Vec3 mean = Vec3.mean(points);
        return points.stream().min(Comparator.comparingDouble(mean::distanceTo)).orElse(mean);
    }

    private static double area(List<Gauge.ThicknessSample> samples) {
        return samples.stream().mapToDouble(one -> one.spot().area()).sum();
    }
}
