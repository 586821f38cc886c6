package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Blank;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Trim;
import org.thinwall.kernel.local.LocalTrimming;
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

    /**
     * The areas of a wall's chart that its patch must cover.
     *
     * @param core where its faces lie opposite each other
     * @param passages where it passes through a junction, or across a step
     */
    record Needed(PreparedGeometry core, PreparedGeometry passages) {
        static Needed of(Geometry core, Geometry passages) {
            return new Needed(PreparedGeometryFactory.prepare(core), PreparedGeometryFactory.prepare(passages));
        }
    }

    /**
     * What an untrimmed patch was made for.
     *
     * @param needed empty for a ribbon, which is kept only where it joins others
     * @param joined the walls whose junctions it shares
     */
    record Origin(Wall wall, Optional<Needed> needed, List<Wall> joined) {}

    private static final Rule LAYS_OUT = Rule.ours(
            "midsurface.blank",
            "Each wall gets an untrimmed patch midway between its faces, which extends past their edges and "
                    + "into the junctions.");
    private static final Rule CLOSES = Rule.ours(
            "midsurface.pole",
            "A patch that reaches its axis of revolution closes there in a point, such as the pole of a dome "
                    + "or the tip of a cone.");
    private static final Rule IS_STEP = Rule.ours(
            "midsurface.step",
            "If two patches end at the same edge of the solid but are offset from each other, a narrow face "
                    + "across the step joins them.");
    private static final int RIBBON_SPANS = 8;

    /** A share of the thickness: a strip along the border of a core is not yet the wall. */
    private static final double FRINGE = 0.15;

    private final StageContext context;
    private final Recorder trace;
    private final List<Blank> blanks = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    public Construction(StageContext context) {
        this.context = context;
        trace = context.trace();
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                Forecast.class,
                Bends.class,
                Walls.class,
                Extensions.class,
                Junctions.class,
                Construction.class,
                Trimming.class);
    }

    public Built build(List<FacePair> pairs, double seconds) throws CutException {
        Walls paired = trace.stepFor("Walls", () -> new Walls(context, pairs));
        Extensions extensions = trace.stepFor("Extensions and joints", () -> new Extensions(context, paired));
        List<Wall> walls = Stream.concat(paired.all().stream(), extensions.ledges().stream())
                .toList();
        Junctions junctions = trace.stepFor("Junctions", () -> new Junctions(context, walls, extensions));
        trace.step("Patches", () -> layOut(walls, extensions));
        Trim trim = intersect(junctions, seconds);
        Trim.Fragments surface = trimAtLooseEnds(trim, trimAtJunctions(trim, paired), paired);
        return new Built(
                trim,
                surface,
                surface.blanks().stream()
                        .map(blank -> origins.get(blank).wall())
                        .toList());
    }

    private Trim intersect(Junctions junctions, double seconds) throws CutException {
        Map<Wall, List<Integer>> blanksOf = new HashMap<>();
        for (int i = 0; i < origins.size(); i++) {
            blanksOf.computeIfAbsent(origins.get(i).wall(), unused -> new ArrayList<>())
                    .add(i);
        }
        List<LocalTrimming.Partners> partners = origins.stream()
                .map(origin -> new LocalTrimming.Partners(
                        origin.joined().stream()
                                .flatMap(wall -> junctions.met(wall).stream())
                                .distinct()
                                .flatMap(wall -> blanksOf.getOrDefault(wall, List.of()).stream())
                                .toList(),
                        origin.joined().stream()
                                .flatMap(wall -> junctions.borders(wall).stream())
                                .map(FaceNode::id)
                                .distinct()
                                .toList()))
                .toList();
        Trim trim = LocalTrimming.kernel()
                .trim(context.require(Original.class).body(), blanks, partners, context.meanWall(), seconds);
        context.atClose(trim::close);
        return trim;
    }

    private Trim.Fragments trimAtJunctions(Trim trim, Walls walls) throws CutException {
        Trimming trimming = new Trimming(trim.fragments(), origins, walls, context);
        List<Face> faces = trace.stepFor("Trimming", () -> trimming.faces(face -> true));
        if (faces.isEmpty()) {
            throw new CutException(new IllegalStateException("trimming left no face"));
        }
        return trim.keep(faces);
    }

    /** Keeping has split each face at the walls that end within it, which may have parted an overhang from its core. */
    private Trim.Fragments trimAtLooseEnds(Trim trim, Trim.Fragments kept, Walls walls) throws CutException {
        Trimming trimming = new Trimming(kept, origins, walls, context);
        Gauge gauge = new Gauge(context.solid(), kept.surface(), List.of());
        List<Face> faces =
                trace.stepFor("Trimming overhangs", () -> trimming.faces(face -> trimming.isMidway(face, gauge)));
        // A surface that is off centre everywhere is still written, and the validation says so.
        return faces.isEmpty() ? kept : trim.keep(faces);
    }

    /** Walls that go on into each other form a group, whose patches are sewn. */
    private void layOut(List<Wall> walls, Extensions extensions) {
        List<Extensions.Joint> joints = extensions.joints();
        Merger<Wall> sewn = new Merger<>(walls);
        joints.forEach(joint -> sewn.join(joint.from(), joint.to()));
        for (List<Wall> group : sewn.sets()) {
            int id = group.get(0).subject().id();
            double gap = Walls.GAP * Math.min(group.get(0).thickness(), context.meanWall());
            for (Wall wall : group) {
                List<Curve> edges = joints.stream()
                        .filter(joint -> joint.from().equals(wall) || joint.to().equals(wall))
                        .map(Extensions.Joint::edge)
                        .distinct()
                        .toList();
                layOut(wall, new Pattern(wall, context.require(PartGraph.class), edges), extensions, id, gap);
                joints.stream().filter(joint -> joint.from().equals(wall)).forEach(joint -> bridge(joint, id, gap));
            }
        }
    }

    private void layOut(Wall wall, Pattern pattern, Extensions extensions, int group, double gap) {
        Needed needed = wall instanceof Ledge ledge
                ? Needed.of(Polygons.union(List.of()), ledge.bridges())
                : Needed.of(
                        Polygons.grown(pattern.core(), -FRINGE * wall.thickness()),
                        pattern.passages(extensions.margins(wall)));
        Origin origin = new Origin(wall, Optional.of(needed), List.of(wall));
        for (Vec3 pole : pattern.poles().points()) {
            trace.note(CLOSES, wall.faces())
                    .drawing(Figure.line(List.of(pole, pole)))
                    .record();
        }
        for (List<List<List<Coordinate>>> rings : pattern.areas(extensions.margins(wall))) {
            trace.note(LAYS_OUT, wall.faces())
                    .drawing(rings.stream()
                            .flatMap(List::stream)
                            .map(wall::figure)
                            .toList())
                    .measured("wall thickness", wall.thickness(), Unit.MILLIMETRES)
                    .record();
            add(new Blank(group, gap, wall.chart(), pattern.poles()::lift, rings), origin);
        }
    }

    private void bridge(Extensions.Joint joint, int group, double gap) {
        List<Ruling> rulings = IntStream.rangeClosed(0, RIBBON_SPANS)
                .mapToObj(i -> joint.edge().at((double) i / RIBBON_SPANS))
                .map(point -> new Ruling(joint.from().nearest(point), joint.to().nearest(point)))
                .toList();
        if (trace.check(IS_STEP, Subject.edge(joint.edge().id()))
                .drawing(rulings.stream()
                        .map(ruling -> Figure.line(List.of(ruling.start(), ruling.end())))
                        .toList())
                .above(
                        "mean offset between the patches",
                        rulings.stream().mapToDouble(Ruling::length).average().orElseThrow(),
                        Limit.length(gap))
                .passes()) {
            add(
                    new Blank(
                            group,
                            gap,
                            CuttingFace.through(rulings, joint.edge().axis())),
                    new Origin(joint.from(), Optional.empty(), List.of(joint.from(), joint.to())));
        }
    }

    private void add(Blank blank, Origin origin) {
        blanks.add(blank);
        origins.add(origin);
    }
}
