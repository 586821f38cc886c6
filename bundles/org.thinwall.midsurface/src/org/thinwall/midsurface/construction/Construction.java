package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Ruling;
import org.thinwall.kernel.Blank;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Trim;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.model.brep.Face;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Builds the mid-surface of a solid from its face pairs. */
public final class Construction {
    /** A surface that the kernel holds, and for each of its faces the wall that it belongs to. */
    public record Built(Trim trim, Trim.Fragments fragments, List<Wall> walls) {}

    /** What a blank was made for: a wall with its core, or a ribbon that leads from that wall. */
    record Origin(Wall wall, Optional<PreparedGeometry> core) {}

    private static final Rule LAYS_OUT = Rule.ours(
            "midsurface.blank",
            "A patch lies midway between its faces. Before it is trimmed, it reaches past their "
                    + "edges and into the junctions.");
    private static final Rule IS_STEP =
            Rule.ours("midsurface.step", "A ribbon joins two patches where the wall steps.");
    private static final int RIBBON_SPANS = 8;

    private final StageContext context;
    private final Recorder trace;
    private final Walls survey;
    private final List<Blank> blanks = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    public Construction(StageContext context) {
        this.context = context;
        trace = context.trace();
        survey = new Walls(context);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(Bends.class, Walls.class, Construction.class, Pruning.class, Stitches.class);
    }

    public Built build(List<FacePair> pairs, double seconds) throws CutException {
        List<Wall> walls = trace.stepFor("Walls", () -> survey.gather(pairs, new Bends(context, pairs)));
        Map<Wall, List<List<Walls.Margin>>> margins = new HashMap<>();
        trace.step("Extensions and joints", () -> walls.forEach(wall -> margins.put(wall, survey.margins(wall))));
        trace.step("Patches", () -> layOut(walls, margins, survey.joints()));
        Trim trim = trim(seconds);
        Pruning pruning = pruning(trim.fragments());
        List<List<Face>> pieces = pruning.pieces("Trimming", face -> true);
        if (stitch(pieces, pruning)) {
            trim = trim(seconds);
            pruning = pruning(trim.fragments());
            pieces = pruning.pieces("Trimming with the stitches", face -> true);
        }
        Trim.Fragments surface = withoutOverhangs(trim, trim.keep(pruning.main(pieces)));
        return new Built(
                trim,
                surface,
                surface.blanks().stream()
                        .map(blank -> origins.get(blank).wall())
                        .toList());
    }

    /** Keeping has split each face at the walls that end within it, which may have parted an overhang from its core. */
    private Trim.Fragments withoutOverhangs(Trim trim, Trim.Fragments kept) throws CutException {
        Pruning pruning = pruning(kept);
        Gauge gauge = new Gauge(context.solid(), kept.surface(), List.of());
        List<List<Face>> pieces = pruning.pieces("Trimming overhangs", face -> pruning.isMidway(face, gauge));
        // A surface that is off centre everywhere is still written, and the validation says so.
        return pieces.isEmpty() ? kept : trim.keep(pruning.main(pieces));
    }

    private Trim trim(double seconds) throws CutException {
        Trim trim = context.require(Original.class).body().trim(blanks, context.meanWall(), seconds);
        context.atClose(trim::close);
        return trim;
    }

    private Pruning pruning(Trim.Fragments fragments) {
        return new Pruning(fragments, origins, survey, trace);
    }

    /** Returns whether it has added any ribbon. Each is a group of its own, since it crosses its patches. */
    private boolean stitch(List<List<Face>> pieces, Pruning pruning) {
        List<Stitches.Stitch> stitches = pieces.size() < 2
                ? List.of()
                : trace.stepFor("Stitches", () -> new Stitches(pieces, survey, context).find());
        stitches.forEach(stitch -> add(
                new Blank(-blanks.size(), Ruling.ROUNDING, stitch.ribbon()),
                new Origin(pruning.origin(stitch.from()).wall(), Optional.empty())));
        return !stitches.isEmpty();
    }

    private void layOut(List<Wall> walls, Map<Wall, List<List<Walls.Margin>>> margins, List<Walls.Joint> joints) {
        Merger<Wall> sewn = new Merger<>(walls);
        joints.forEach(joint -> sewn.join(joint.from(), joint.to()));
        for (List<Wall> group : sewn.sets()) {
            int id = group.get(0).subject().id();
            double gap = Walls.GAP * Math.min(group.get(0).thickness(), context.meanWall());
            for (Wall wall : group) {
                Pattern pattern = new Pattern(
                        wall,
                        survey,
                        joints.stream()
                                .filter(joint ->
                                        joint.from().equals(wall) || joint.to().equals(wall))
                                .map(Walls.Joint::edge)
                                .distinct()
                                .toList());
                Origin origin = new Origin(wall, Optional.of(PreparedGeometryFactory.prepare(pattern.core())));
                for (List<List<List<Coordinate>>> rings : pattern.areas(margins.getOrDefault(wall, List.of()))) {
                    trace.check(LAYS_OUT, wall.faces())
                            .drawing(rings.stream()
                                    .flatMap(List::stream)
                                    .map(wall::figure)
                                    .toList())
                            .measured("thickness", wall.thickness(), Unit.MILLIMETRES)
                            .then(() -> add(new Blank(id, gap, wall.chart(), wall::lift, rings), origin));
                }
                joints.stream().filter(joint -> joint.from().equals(wall)).forEach(joint -> bridge(joint, id, gap));
            }
        }
    }

    private void bridge(Walls.Joint joint, int group, double gap) {
        List<Ruling> rulings = IntStream.rangeClosed(0, RIBBON_SPANS)
                .mapToObj(i -> joint.edge().at((double) i / RIBBON_SPANS))
                .map(point -> new Ruling(joint.from().nearest(point), joint.to().nearest(point)))
                .toList();
        if (trace.check(IS_STEP, Subject.edge(joint.edge().id()))
                .drawing(rulings.stream()
                        .map(ruling -> Figure.line(List.of(ruling.start(), ruling.end())))
                        .toList())
                .above(
                        "step",
                        rulings.stream().mapToDouble(Ruling::length).average().orElseThrow(),
                        Limit.length(gap))
                .passes()) {
            add(
                    new Blank(
                            group,
                            gap,
                            CuttingFace.through(rulings, joint.edge().axis())),
                    new Origin(joint.from(), Optional.empty()));
        }
    }

    private void add(Blank blank, Origin origin) {
        blanks.add(blank);
        origins.add(origin);
    }
}
