package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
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
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.ShellResult;
import org.thinwall.stage.Settings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Trace;

/** A part that both stages have run on, whose faces can be asked for by a point on them. */
final class Analysed {
    final Solid solid;
    final PartGraph graph;
    final ShellResult shell;
    final Trace trace;
    private final RayCaster caster;

    Analysed(Path file) {
        this(read(file), Map.of());
    }

    Analysed(Solid solid, Map<String, String> settings) {
        this.solid = solid;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Recorder recorder = new Recorder(bytes::writeBytes);
        StageContext context =
                new StageContext(solid, Settings.of(Stages.installed().settings(), settings), recorder);
        recorder.step("Graph", () -> new GraphStage().run(context));
        shell = (ShellResult) recorder.stepFor("Faces", () -> new FaceStage().run(context));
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
