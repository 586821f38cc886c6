package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.Spot;
import org.thinwall.sheets.FacePairs;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/**
 * Finds the material that the surface does not stand for. It starts from the faces of the solid, so it also finds a
 * wall that no face pair knows of.
 */
final class LeftOutMaterial {
    static final Threshold MISSING_AREA = Threshold.multiple(
            "missingArea",
            4,
            "squares of the mean wall",
            "A mid-surface is not valid if more of the solid's boundary than this is left out in one place.");

    private static final Rule IS_LEFT_OUT = Rule.ours(
            "midsurface.left-out",
            "Faces of the solid are listed as left out if more than a tiny area of them lies further from the "
                    + "mid-surface than the wall is thick.");
    private static final Rule IS_PAD = Rule.ours(
            "midsurface.valid.pad",
            "A foot or a pad needs no patch of its own if the mid-surface passes under it: it only thickens "
                    + "the wall that it stands on.");
    private static final Rule IS_COMPLETE = Rule.ours(
            "midsurface.valid.complete",
            "The mid-surface may leave out only small details. A larger area left out in one place is a "
                    + "missing rib, wall, boss or block.");

    /** A face that may be left out is sampled at about this many points. */
    private static final int SAMPLES_PER_FACE = 100;

    /** A line through a lump is sampled at this many points, for a rough volume. */
    private static final int SAMPLES_PER_LINE = 24;

    /** The names of this many faces are enough to find a lump. */
    private static final int MAX_NAMED_FACES = 6;

    /** Lines do not enter a face that runs along them. */
    private static final double MIN_ENTRY_COSINE = 1e-3;

    /** In mean walls: a line starts this far under a face, so that it starts in the material. */
    private static final double RAY_START_DEPTH = 1e-3;

    private final StageContext context;
    private final ThickenedSurface thickened;
    private final Gauge gauge;
    private final List<FacePair> pads;
    private final Map<FaceNode, List<Spot>> far = new LinkedHashMap<>();
    private final List<Validation.Lump> lumps = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    LeftOutMaterial(StageContext context, ThickenedSurface thickened, Gauge gauge) {
        this.context = context;
        this.thickened = thickened;
        this.gauge = gauge;
        pads = Gauge.pads(context.require(FacePairs.class).all());
        List<FaceNode> all = context.require(PartGraph.class).faces();
        all.forEach(this::collectFarSamples);
        Merger<FaceNode> together = new Merger<>(far.keySet());
        // The two sides of a wall are one lump, whether or not a rim joins them.
        far.forEach((face, spots) -> Stream.concat(
                        face.neighbours().stream(), gauge.faceBehind(largest(spots)).map(all::get).stream())
                .filter(far::containsKey)
                .forEach(other -> together.join(face, other)));
        together.sets().forEach(this::reportLump);
    }

    List<Validation.Lump> lumps() {
        return lumps;
    }

    List<Fault> faults() {
        return faults;
    }

    /** Collects the samples of a face that lie far from the surface, if one of its few probes does. */
    private void collectFarSamples(FaceNode face) {
        if (face.probes().stream().allMatch(probe -> thickened.isNear(probe.point()))) {
            return;
        }
        List<Spot> spots = spots(face).stream()
                .filter(spot -> !thickened.isNear(spot.point()))
                .toList();
        if (!spots.isEmpty()) {
            far.put(face, spots);
        }
    }

    private void reportLump(List<FaceNode> faces) {
        List<Spot> spots = faces.stream()
                .flatMap(face -> far.getOrDefault(face, List.of()).stream())
                .toList();
        double area = spots.stream().mapToDouble(Spot::area).sum();
        double square = context.meanWall() * context.meanWall();
        if (!context.trace()
                .check(IS_LEFT_OUT, faces)
                .above("area far from the mid-surface", area, Limit.of(square, Unit.SQUARE_MILLIMETRES))
                .passes()) {
            return;
        }
        Validation.Lump lump = new Validation.Lump(
                faces.stream().map(FaceNode::id).sorted().toList(),
                spots.stream()
                        .map(spot -> spot.point().times(spot.area() / area))
                        .reduce(Vec3.ZERO, Vec3::plus),
                volume(faces, largest(spots).normal()));
        lumps.add(lump);
        if (isPad(faces, spots)) {
            return;
        }
        Cause complete = context.trace()
                .check(IS_COMPLETE, faces)
                .measured("volume left out", lump.volume(), Unit.CUBIC_MILLIMETRES)
                .atMost(
                        "area left out / mean wall²",
                        area / square,
                        context.settings().get(MISSING_AREA))
                .decide();
        if (!complete.passed()) {
            faults.add(new Fault(
                    complete,
                    Fault.Kind.MISSING_FACE,
                    lump.place(),
                    "no face stands for about " + Unit.CUBIC_MILLIMETRES.format(Math.rint(lump.volume()))
                            + " behind faces "
                            + lump.faces().stream()
                                    .limit(MAX_NAMED_FACES)
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(", "))
                            + (faces.size() > MAX_NAMED_FACES ? " and others" : "") + " of the solid",
                    faces.stream()
                            .flatMap(face -> Validation.outline(face.face()).stream())
                            .toList()));
        }
    }

    /** All of the lump must lie over the pad, or a block beside it would pass too. */
    private boolean isPad(List<FaceNode> faces, List<Spot> spots) {
        for (FacePair pad : pads) {
            if (!Collections.disjoint(faces, pad.slab().faces())) {
                double thickness = pad.thickness();
                Ruling through =
                        pad.slab().through(pad.core().get(0).getInteriorPoint().getCoordinate());
                Box around = pad.box();
                if (context.trace()
                        .check(IS_PAD, faces)
                        .via(pad)
                        .measured("thickness of the pad", thickness, Unit.MILLIMETRES)
                        .is(
                                "the mid-surface passes under the pad",
                                !gauge.crossings(through).isEmpty())
                        .is(
                                "all that is left out lies on the pad",
                                spots.stream().allMatch(spot -> around.isNear(new Box(spot.point(), spot.point()), 0)))
                        .passes()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Estimates a lump's volume from parallel lines that enter its faces, each as long as no patch stands for it. */
    private double volume(List<FaceNode> faces, Vec3 side) {
        return faces.stream()
                .flatMap(face -> spots(face).stream())
                .filter(spot -> spot.normal().dot(side) > MIN_ENTRY_COSINE)
                .mapToDouble(spot -> spot.area() * spot.normal().dot(side) * lengthLeftOut(spot, side.negated()))
                .sum();
    }

    private double lengthLeftOut(Spot entry, Vec3 inward) {
        Vec3 start = entry.point().plus(inward.times(RAY_START_DEPTH * context.meanWall()));
        double step = gauge.depth(new Ray(start, inward)) / SAMPLES_PER_LINE;
        return step
                * IntStream.range(0, SAMPLES_PER_LINE)
                        .takeWhile(i -> !thickened.holds(start.plus(inward.times((i + 0.5) * step))))
                        .count();
    }

    private static Spot largest(List<Spot> spots) {
        return Collections.max(spots, Comparator.comparingDouble(Spot::area));
    }

    private static List<Spot> spots(FaceNode face) {
        return Spot.on(face.face(), Math.sqrt(face.area() / SAMPLES_PER_FACE));
    }
}
