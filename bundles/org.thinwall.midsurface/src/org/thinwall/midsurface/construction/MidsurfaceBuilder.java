package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
public final class MidsurfaceBuilder {
    /** A surface that the kernel holds, and for each of its faces the wall that it belongs to. */
    public record Built(Trim trim, Trim.Fragments fragments, List<Wall> walls) {}

    /**
     * The areas of a wall's UV plane that its patch must cover.
     *
     * @param core where its faces lie opposite each other
     * @param passages where it passes through a junction, or across a step
     */
    record RequiredArea(PreparedGeometry core, PreparedGeometry passages) {
        static RequiredArea of(Geometry core, Geometry passages) {
            return new RequiredArea(PreparedGeometryFactory.prepare(core), PreparedGeometryFactory.prepare(passages));
        }
    }

    /**
     * The wall that an untrimmed patch was made for.
     *
     * @param needed empty for a ribbon across a step, which is kept only where it joins other patches
     * @param joined the walls whose junctions it shares
     */
    record PatchSource(Wall wall, Optional<RequiredArea> needed, List<Wall> joined) {}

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
    /** A ribbon is fitted through the ends of this many spans along its edge. */
    private static final int RIBBON_SPANS = 8;

    /** In thicknesses: a fragment that only laps this far over the border of a core is still an extension. */
    private static final double CORE_INSET = 0.15;

    private final StageContext context;
    private final Recorder trace;
    private final List<Blank> blanks = new ArrayList<>();
    private final List<PatchSource> origins = new ArrayList<>();

    public MidsurfaceBuilder(StageContext context) {
        this.context = context;
        trace = context.trace();
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                ValidityForecast.class,
                BendFinder.class,
                WallGrouping.class,
                PatchExtensions.class,
                WallJunctions.class,
                MidsurfaceBuilder.class,
                FragmentTrimmer.class);
    }

    /** Builds the surface, in the steps of the package comment. The kernel gives up after some seconds. */
    public Built build(List<FacePair> pairs, double seconds) throws CutException {
        WallGrouping paired = trace.stepFor("Walls", () -> new WallGrouping(context, pairs));
        PatchExtensions extensions = trace.stepFor("Extensions and joints", () -> new PatchExtensions(context, paired));
        List<Wall> walls = Stream.concat(paired.all().stream(), extensions.ledges().stream())
                .toList();
        WallJunctions junctions = trace.stepFor("Junctions", () -> new WallJunctions(context, walls, extensions));
        trace.step("Patches", () -> addPatches(walls, extensions));
        Trim trim = intersect(junctions, seconds);
        Trim.Fragments surface = trimAtLooseEnds(trim, trimAtJunctions(trim, paired), paired);
        return new Built(
                trim,
                surface,
                surface.blanks().stream()
                        .map(blank -> origins.get(blank).wall())
                        .toList());
    }

    /** Has the kernel intersect each patch with its partners: the patches that it meets, and the faces that trim it. */
    private Trim intersect(WallJunctions junctions, double seconds) throws CutException {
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
                                .flatMap(wall -> junctions.trimmingFaces(wall).stream())
                                .map(FaceNode::id)
                                .distinct()
                                .toList()))
                .toList();
        Trim trim = LocalTrimming.kernel()
                .trim(context.require(Original.class).body(), blanks, partners, context.meanWall(), seconds);
        context.atClose(trim::close);
        return trim;
    }

    private Trim.Fragments trimAtJunctions(Trim trim, WallGrouping walls) throws CutException {
        FragmentTrimmer trimming = new FragmentTrimmer(trim.fragments(), origins, walls, context);
        List<Face> faces = trace.stepFor("Trimming", () -> trimming.faces(face -> true));
        if (faces.isEmpty()) {
            throw new CutException(new IllegalStateException("trimming left no face"));
        }
        return trim.keep(faces);
    }

    /**
     * Trims again, since the kernel has now split each face at the walls that end in it, which may free an overhang.
     */
    private Trim.Fragments trimAtLooseEnds(Trim trim, Trim.Fragments kept, WallGrouping walls) throws CutException {
        FragmentTrimmer trimming = new FragmentTrimmer(kept, origins, walls, context);
        Gauge gauge = new Gauge(context.solid(), kept.surface(), List.of());
        List<Face> faces =
                trace.stepFor("Trimming overhangs", () -> trimming.faces(face -> trimming.isMidway(face, gauge)));
        // A surface that is off centre everywhere is still written, and the validation says so.
        return faces.isEmpty() ? kept : trim.keep(faces);
    }

    /** Makes the untrimmed patches. Walls that are linked by joints form a group, whose patches are sewn. */
    private void addPatches(List<Wall> walls, PatchExtensions extensions) {
        List<PatchExtensions.Joint> joints = extensions.joints();
        Merger<Wall> sewn = new Merger<>(walls);
        joints.forEach(joint -> sewn.join(joint.from(), joint.to()));
        for (List<Wall> group : sewn.sets()) {
            int id = group.get(0).subject().id();
            double sewingTolerance =
                    WallGrouping.SEWING_TOLERANCE * Math.min(group.get(0).thickness(), context.meanWall());
            for (Wall wall : group) {
                List<Curve> edges = joints.stream()
                        .filter(joint -> joint.from().equals(wall) || joint.to().equals(wall))
                        .map(PatchExtensions.Joint::edge)
                        .distinct()
                        .toList();
                addPatches(
                        wall,
                        new PatchOutline(wall, context.require(PartGraph.class), edges),
                        extensions,
                        id,
                        sewingTolerance);
                for (PatchExtensions.Joint joint : joints) {
                    if (joint.from().equals(wall)) {
                        addRibbonIfOffset(joint, id, sewingTolerance);
                    }
                }
            }
        }
    }

    private void addPatches(
            Wall wall, PatchOutline outline, PatchExtensions extensions, int group, double sewingTolerance) {
        RequiredArea needed = wall instanceof Ledge ledge
                ? RequiredArea.of(Polygons.union(List.of()), ledge.bridges())
                : RequiredArea.of(
                        Polygons.grown(outline.core(), -CORE_INSET * wall.thickness()),
                        outline.passages(extensions.loopsOf(wall)));
        PatchSource origin = new PatchSource(wall, Optional.of(needed), List.of(wall));
        for (Vec3 pole : outline.poles().points()) {
            trace.note(CLOSES, wall.faces())
                    .drawing(Figure.line(List.of(pole, pole)))
                    .record();
        }
        for (PatchLoops patch : outline.patches(extensions.loopsOf(wall))) {
            trace.note(LAYS_OUT, wall.faces())
                    .drawing(patch.edges().map(wall::figure).toList())
                    .measured("wall thickness", wall.thickness(), Unit.MILLIMETRES)
                    .record();
            add(new Blank(group, sewingTolerance, wall.chart(), outline.poles()::lift, patch.polylines()), origin);
        }
    }

    private void addRibbonIfOffset(PatchExtensions.Joint joint, int group, double sewingTolerance) {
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
                        Limit.length(sewingTolerance))
                .passes()) {
            add(
                    new Blank(
                            group,
                            sewingTolerance,
                            CuttingFace.through(rulings, joint.edge().axis())),
                    new PatchSource(joint.from(), Optional.empty(), List.of(joint.from(), joint.to())));
        }
    }

    private void add(Blank blank, PatchSource origin) {
        blanks.add(blank);
        origins.add(origin);
    }
}
