package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.analysis.Stages;
import org.thinwall.faces.FaceStage;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.GraphStage;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.CadFile;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.ribs.RibStage;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Event;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Trace;

/** A part that the stages have run on, whose faces can be asked for by a point on them. */
final class Analysed {
    final Solid solid;
    final PartGraph graph;
    final ShellResult shell;
    final StageResult ribs;
    /** The results of the slow stages that were asked for, by their names. */
    final Map<String, StageResult> slow = new HashMap<>();

    final Trace trace;
    private final RayCaster caster;

    Analysed(Path file) {
        this(read(file), Map.of());
    }

    Analysed(Solid solid, Map<String, String> settings) {
        this(solid, settings, null, List.of(), context -> {});
    }

    private Analysed(
            Solid solid,
            Map<String, String> settings,
            Original original,
            List<String> stages,
            Consumer<StageContext> beforeCut) {
        this.solid = solid;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Recorder recorder = new Recorder(bytes::writeBytes);
        StageContext context =
                new StageContext(solid, Settings.of(Stages.installed().settings(), settings), recorder);
        context.provide(Original.class, original);
        context.provide(GivenSurface.class, new GivenSurface(Optional.empty()));
        recorder.step("Graph", () -> new GraphStage().run(context));
        shell = (ShellResult) recorder.stepFor("Faces", () -> new FaceStage().run(context));
        ribs = recorder.stepFor("Ribs", () -> new RibStage().run(context));
        (stages.isEmpty() ? List.<Stage>of() : Stages.installed().plan(stages))
                .stream().filter(Stage::isSlow).forEach(stage -> {
                    if (stage.name().equals("regions")) {
                        beforeCut.accept(context);
                    }
                    slow.put(stage.name(), recorder.stepFor(stage.title(), () -> stage.run(context)));
                });
        context.close();
        graph = context.require(PartGraph.class);
        caster = new RayCaster(solid.getFaces().stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList());
        try {
            trace = Trace.read(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Analysed cut(Path file) {
        return cut(file, Map.of());
    }

    static Analysed cut(Path file, Map<String, String> settings) {
        return through(file, settings, "regions");
    }

    /** With some slow stages too. */
    static Analysed through(Path file, Map<String, String> settings, String... stages) {
        return through(file, settings, context -> {}, stages);
    }

    /** With a chance to change what the stage {@code regions} is given. */
    static Analysed through(
            Path file, Map<String, String> settings, Consumer<StageContext> beforeCut, String... stages) {
        try (CadFile open = CadFile.open(file, activity -> {})) {
            return new Analysed(
                    open.parts(activity -> {}).get(0).getSolid(),
                    settings,
                    () -> open.body(0),
                    List.of(stages),
                    beforeCut);
        } catch (UnreadableException e) {
            throw new AssertionError(e);
        }
    }

    static Solid read(Path file) {
        try {
            return Kernel.read(file, activity -> {}).get(0).getSolid();
        } catch (UnreadableException e) {
            throw new AssertionError(e);
        }
    }

    /** The face that passes within a tenth of a millimetre of a point. */
    FaceNode face(double x, double y, double z) {
        Vec3 point = new Vec3(x, y, z);
        return Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .flatMap(axis -> Stream.of(RayCaster.Side.values())
                        .flatMap(side -> caster.cast(new Ray(point.minus(axis.times(0.1)), axis), side).stream()))
                .filter(hit -> hit.distance() < 0.2)
                .min(Comparator.comparingDouble(hit -> Math.abs(hit.distance() - 0.1)))
                .map(hit -> graph.faces().get(hit.mesh()))
                .orElseThrow(() -> new AssertionError("No face at " + point));
    }

    /** The sorted ids of the faces at some points, given as x, y, z triples. */
    List<Integer> ids(double... points) {
        return IntStream.range(0, points.length / 3)
                .mapToObj(i -> face(points[3 * i], points[3 * i + 1], points[3 * i + 2])
                        .id())
                .sorted()
                .toList();
    }

    List<RibSegment> segments() {
        return Parts.findings(ribs, RibSegment.class);
    }

    List<RibJunction> junctions() {
        return Parts.findings(ribs, RibJunction.class);
    }

    StageResult result(String stage) {
        return slow.get(stage);
    }

    List<Region> regions() {
        return Parts.findings(result("regions"), Region.class);
    }

    /** What the slow stages found of a kind. */
    List<Finding> findings(String kind) {
        return slow.values().stream()
                .flatMap(result -> result.getFindings().stream())
                .filter(finding -> finding.getKind().equals(kind))
                .toList();
    }

    /** The decisions of the rule with an id. */
    List<Event.Decision> decisions(String rule) {
        return IntStream.range(0, trace.size())
                .mapToObj(trace::event)
                .filter(event -> event instanceof Event.Decision decision
                        && decision.rule().id().equals(rule))
                .map(Event.Decision.class::cast)
                .toList();
    }

    double sweepableShare() {
        return regions().stream()
                        .filter(region -> !region.getCategory().equals("residual"))
                        .mapToDouble(region -> Parts.measure(region, "volume"))
                        .sum()
                / solid.getVolume();
    }

    /** A part that holds the results of the slow stages. */
    Part asPart() {
        Part part = StudyFactory.eINSTANCE.createPart();
        part.getResults().addAll(slow.values());
        return part;
    }

    /** Each segment and junction is a solid that lies where it was said to, and all regions make up the part. */
    void assertAllCut() {
        List<Region> solids = regions();
        List<Finding> wanted = Stream.<Finding>concat(segments().stream(), junctions().stream())
                .toList();
        assertTrue(solids.size() > wanted.size(), result("regions").getReason());
        for (int i = 0; i < wanted.size(); i++) {
            assertEquals(
                    wanted.get(i).getKind() + " " + wanted.get(i).getId(),
                    solids.get(i).getOrigin());
            assertEquals(
                    0,
                    wanted.get(i).getCentroid().distanceTo(solids.get(i).getCentroid()),
                    0.5,
                    solids.get(i).getOrigin());
            assertTrue(
                    i >= segments().size() || solids.get(i).getCategory().equals("rib-segment"),
                    solids.get(i).getOrigin());
        }
        assertEquals(
                1,
                solids.stream()
                                .mapToDouble(region -> Parts.measure(region, "volume"))
                                .sum()
                        / solid.getVolume(),
                1e-4);
    }

    FaceType type(FaceNode face) {
        return shell.getFaceTypes().get(face.id() - 1);
    }

    void assertType(FaceType expected, double x, double y, double z) {
        assertEquals(expected, type(face(x, y, z)), "at " + new Vec3(x, y, z));
    }

    long count(FaceType type) {
        return Collections.frequency(shell.getFaceTypes(), type);
    }
}
