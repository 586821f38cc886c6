package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CadFile;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.MidsurfaceResult;

/** A part far from the origin gives the results of the same part near it, in the coordinates of its own file. */
class SiteCoordinatesTest {
    private static final Vec3 SITE = new Vec3(412_000_123, 5_300_000_456.0, 100_007);
    private static final String ANGLE = Profiles.ELL + "; block 20 19 0 50 21 12; add; tidy; pin 25 8 -1 3 4; cut";
    private static final String PLACED = "; ttranslate s 412000123 5300000456 100007";
    private static final String MOVED = PLACED + " -copy";
    private static final Set<String> POINTS = Set.of("centroid", "start", "end");

    @ParameterizedTest
    @ValueSource(strings = {MOVED, PLACED})
    void everyStageGivesTheSameResults(String move) throws IOException, UnreadableException {
        Path far = Draw.step(ANGLE + move);
        Path folder = written("analyze", far);
        JsonObject report = report(folder);
        assertEquals("ok", report.getAsJsonObject("midsurface").get("status").getAsString());
        assertSame(report(written("analyze", Draw.step(ANGLE))), report, "");

        List<Vec3> corners = Kernel.read(folder.resolve("regions.step"), activity -> {}).stream()
                .flatMap(part -> part.getSolid().getVertices().stream())
                .map(vertex -> Places.inFile(vertex, vertex.getPoint()))
                .toList();
        assertFillsTheAngle(corners);
        Console check = Console.run("validate", far, folder.resolve("midsurface.step"), "--in-process");
        assertEquals(0, check.status(), check.out() + check.err());
    }

    @Test
    void aMeshFileHasTheCoordinatesOfTheCadFile() throws IOException {
        Path deck = written("mesh", Draw.step(Profiles.ELL + MOVED)).resolve("solid.inp");
        assertFillsTheAngle(Files.readAllLines(deck).stream()
                .dropWhile(line -> !line.startsWith("*NODE"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("*"))
                .map(line -> Vec3.at(
                        Stream.of(line.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        1))
                .toList());
    }

    @Test
    void marksAndExportsHaveTheCoordinatesOfTheCadFile() throws IOException {
        Path folder = written("analyze", Draw.step(Profiles.ELL + MOVED));
        Vec3 centroid = vector(
                report(folder).getAsJsonArray("faces").get(0).getAsJsonObject().get("centroid"));
        Path study = folder.resolve("study.thinwall");
        assertEquals(
                0, Console.run("mark", study, "--face", 1, "--type", "flange").status());
        Vec3 key = StudyFile.read(study)
                .review()
                .getParts()
                .get(0)
                .getMarks()
                .get(0)
                .getKey()
                .getCentroid();
        assertEquals(0, key.distanceTo(centroid), 1e-4);
        assertTrue(exported(study, "faces.html").contains(centroid.toString()));
        assertTrue(exported(study, "faces.csv").matches("(?s).*(5\\.3000004|53000004).*"));
        assertTrue(exported(study, "faces.glb").contains("412000.2,100.0,-5300000.5"));
    }

    @Test
    void aStudyIsRepeatedAtItsOwnOrigin() throws IOException, UnreadableException {
        Path far = Draw.step(Profiles.ELL + MOVED);
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile first = worker.analyze(Job.quick(far), activity -> {});
            worker.close();
            StudyFile again = worker.repeat(first, new Job(far, List.of("midsurface"), Map.of()), activity -> {});
            assertEquals(
                    (59 + 29) * 40,
                    Parts.result(again.study().getParts().get(0), MidsurfaceResult.class)
                            .orElseThrow()
                            .getArea(),
                    1e-3);
        }
        // That of a study from before there were local origins.
        try (CadFile file = CadFile.open(far, activity -> {})) {
            assertFillsTheAngle(file.body(0, Vec3.ZERO).vertices());
        }
    }

    private static void assertFillsTheAngle(List<Vec3> points) {
        Box box = Box.around(points);
        assertEquals(0, box.min().distanceTo(SITE), 1e-3);
        assertEquals(0, box.max().distanceTo(SITE.plus(new Vec3(60, 40, 30))), 1e-3);
    }

    private static void assertSame(JsonElement near, JsonElement far, String path) {
        String key = path.substring(path.lastIndexOf('/') + 1);
        if (POINTS.contains(key)) {
            assertEquals(0, vector(far).minus(SITE).distanceTo(vector(near)), 1e-3, path);
        } else if (near instanceof JsonObject object) {
            assertEquals(object.keySet(), far.getAsJsonObject().keySet(), path);
            object.keySet().stream()
                    .filter(name -> !name.equals("seconds") && !(path.isEmpty() && name.equals("name")))
                    .forEach(name ->
                            assertSame(object.get(name), far.getAsJsonObject().get(name), path + "/" + name));
        } else if (near.isJsonArray()) {
            assertEquals(near.getAsJsonArray().size(), far.getAsJsonArray().size(), path);
            for (int i = 0; i < near.getAsJsonArray().size(); i++) {
                assertSame(near.getAsJsonArray().get(i), far.getAsJsonArray().get(i), path + "/" + i);
            }
        } else if (near.isJsonPrimitive() && near.getAsJsonPrimitive().isNumber()) {
            assertEquals(near.getAsDouble(), far.getAsDouble(), 1e-4 * (1 + Math.abs(near.getAsDouble())), path);
        } else {
            assertEquals(near, far, path);
        }
    }

    private static Vec3 vector(JsonElement json) {
        return Vec3.at(
                json.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                0);
    }

    private static String exported(Path study, String name) throws IOException {
        Console run = Console.run("export", study, "--to", study.resolveSibling(name));
        assertEquals(0, run.status(), run.err());
        return Files.readString(study.resolveSibling(name), StandardCharsets.ISO_8859_1);
    }

    private static Path written(String command, Path file) throws IOException {
        Path out = TestParts.scratch();
        Console run = Console.run(command, file, "--out", out, "--in-process");
        assertEquals(0, run.status(), run.err());
        return out.resolve("part");
    }

    private static JsonObject report(Path folder) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject();
    }
}
