package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;

class MeshTest {
    /** The ball cannot be swept. */
    private static final String MIXED = Profiles.TEE_WITH_HOLE + "; psphere t 4; ttranslate t 45 20 2.5; add";

    @ParameterizedTest
    @ValueSource(strings = {"1", "3"})
    void aTeeIsAllHexahedraWithTheLayersAskedFor(String layers) {
        Analysed part =
                Analysed.through(Draw.step(Profiles.TEE), Map.of("meshLayers", layers, "meshOrder", "1"), "mesh");
        Mesh mesh = assertFills(part);
        assertEquals(
                Set.of(ElementShape.HEXAHEDRON),
                mesh.elementsBy(Mesh.Element::shape).keySet());
        assertEquals(
                Integer.parseInt(layers) + 1,
                IntStream.range(0, mesh.nodeCount())
                        .mapToObj(mesh::point)
                        .filter(point -> Math.hypot(point.x(), point.y()) < 1e-6)
                        .count());
    }

    @Test
    void pyramidsJoinTheTetrahedraOfAResidualToTheHexahedra() {
        Mesh mesh = assertFills(Analysed.through(Draw.step(MIXED), Map.of(), "mesh"));
        assertTrue(mesh.elementsBy(Mesh.Element::shape)
                .keySet()
                .containsAll(Set.of(ElementShape.HEXAHEDRON, ElementShape.PYRAMID, ElementShape.TETRAHEDRON)));
    }

    @Test
    void theNodesOfQuadraticElementsLieOnTheCurvedFaces() {
        Mesh mesh = assertFills(
                Analysed.through(Draw.step("pin 0 0 0 50 20; start; pin 0 0 -1 51 18; cut"), Map.of(), "mesh"));
        assertEquals(
                Set.of(18_000L, 19_000L, 20_000L),
                IntStream.range(0, mesh.nodeCount())
                        .mapToObj(mesh::point)
                        .map(point -> Math.round(1000 * Math.hypot(point.x(), point.y())))
                        .collect(Collectors.toSet()));
    }

    @Test
    void aHollowSphereKeepsItsCavity() {
        Analysed part = Analysed.through(Draw.step("psphere s 51; psphere t 49; cut"), Map.of(), "mesh");
        assertEquals(62_840, part.solid.getVolume(), 1);
        assertFills(part);
        // The gate has checked that it is in one piece.
        assertEquals(
                Status.OK, part.result("mesh").getStatus(), part.result("mesh").getReason());
    }

    @Test
    void theElementsOfACutPartAreGroupedByItsRegions() {
        Analysed part = Analysed.through(Draw.step(Profiles.TEE), Map.of(), "mesh", "regions");
        Mesh mesh = assertFills(part);
        assertEquals(part.regions().size(), mesh.stored().getGroups().size());
        mesh.elementsBy(Mesh.Element::group)
                .forEach((group, indices) -> assertEquals(
                        Parts.measure(part.regions().get(group), "volume"),
                        indices.stream()
                                .map(mesh.elements()::get)
                                .mapToDouble(mesh::volume)
                                .sum(),
                        0.06 * part.solid.getVolume()));
    }

    @Test
    void withoutACutTheReportListsTheRegionsThatTheSetsAreNamedAfter(@TempDir Path out) throws IOException {
        assertEquals(
                0,
                Console.run("mesh", Draw.step(MIXED), "--out", out, "--in-process")
                        .status());
        JsonObject part = JsonParser.parseString(Files.readString(out.resolve("part/report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject();
        String groups = Files.readString(out.resolve("part/solid.msh"));
        double volume = 0;
        for (JsonElement entry : part.getAsJsonObject("decomposition").getAsJsonArray("regions")) {
            JsonObject region = entry.getAsJsonObject();
            String name =
                    "region_" + region.get("id") + "_" + region.get("kind").getAsString();
            assertTrue(groups.contains(name.replace('-', '_').toUpperCase(Locale.ROOT)), name);
            volume += region.get("volume").getAsDouble();
        }
        assertEquals(1, volume / part.get("volume").getAsDouble(), 0.02);
    }

    /** The first mode of a free beam has a frequency parameter of 22.37. */
    @Test
    void aBarOfSingleBricksHasNoHourglassModes() {
        Console run = Console.run(
                "modes", Draw.step("block 0 0 0 200 3 2; start"), "--count", 1, "--size", 8, "--in-process");
        assertEquals(0, run.status(), run.err());
        double hertz = 22.37 * Math.sqrt(210_000 * 4 / 12.0 / 7.85e-9) / (200 * 200) / (2 * Math.PI);
        assertEquals(hertz, Double.parseDouble(run.out().lines().toList().get(1).split(" +", -1)[1]), 0.01 * hertz);
    }

    /** The plate is 2 mm thick, and its fin's face lies at x = 29. */
    @Test
    void theRowBesideAnInsideCornerIsNarrow() {
        Mesh mesh = assertFills(
                Analysed.through(Draw.step(Profiles.TEE), Map.of("meshSize", "6", "meshOrder", "1"), "mesh"));
        double nearest = IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::point)
                .filter(point -> Math.abs(point.z() - 2) < 1e-6 && point.x() < 28.9)
                .mapToDouble(point -> 29 - point.x())
                .min()
                .orElseThrow();
        assertTrue(nearest < 3.5, String.valueOf(nearest));
    }

    @ParameterizedTest
    @ValueSource(strings = {Profiles.ELL, Profiles.PLATE + "; block 29 0 -28 31 40 30; add; tidy"})
    void wallsThatMeetOrCrossAreAllHexahedra(String script) {
        Mesh mesh = assertFills(Analysed.through(Draw.step(script), Map.of(), "mesh"));
        assertEquals(
                Set.of(ElementShape.HEXAHEDRON),
                mesh.elementsBy(Mesh.Element::shape).keySet());
    }

    /** The frequency parameters of a free square plate with a Poisson's ratio of 0.3, as Leissa (1973) gives them. */
    @ParameterizedTest
    @ValueSource(strings = {"--layers=1", "--shell"})
    void aFreePlateRingsAsPlateTheorySays(String option) {
        Console run =
                Console.run("modes", Draw.step("block 0 0 0 100 100 1; start"), "--count", 4, "--in-process", option);
        assertEquals(0, run.status(), run.err());
        double hertz = Math.sqrt(210_000 / (12 * (1 - 0.3 * 0.3)) / 7.85e-9) / (100 * 100) / (2 * Math.PI);
        List<Double> theory = List.of(13.49, 19.79, 24.43, 35.02);
        for (int i = 0; i < theory.size(); i++) {
            assertEquals(
                    1,
                    Double.parseDouble(run.out().lines().toList().get(i + 1).split(" +", -1)[1])
                            / (theory.get(i) * hertz),
                    0.015,
                    run.out());
        }
    }

    @Test
    void gmshReadsEachFormatBackWhateverTheLocale(@TempDir Path out) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(
                    0,
                    Console.run(
                                    "mesh",
                                    Draw.step(MIXED),
                                    "--out",
                                    out,
                                    "--format",
                                    "bdf,vtu",
                                    "--order",
                                    1,
                                    "--in-process")
                            .status());
        } finally {
            Locale.setDefault(usual);
        }
        JsonObject mesh = JsonParser.parseString(Files.readString(out.resolve("part/report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("mesh");
        int elements = mesh.getAsJsonObject("elements").asMap().values().stream()
                .mapToInt(shape -> shape.getAsJsonObject().get("count").getAsInt())
                .sum();
        for (String file : List.of("solid.msh", "solid.bdf")) {
            Programs.run(
                    out.resolve("part"),
                    "log",
                    Budget.UNLIMITED,
                    "gmsh",
                    file,
                    "-save",
                    "-save_all",
                    "-format",
                    "msh2",
                    "-o",
                    "back.msh");
            List<String> lines = Files.readAllLines(out.resolve("part/back.msh"));
            assertEquals(mesh.get("nodes").getAsString(), lines.get(lines.indexOf("$Nodes") + 1), file);
            assertEquals(String.valueOf(elements), lines.get(lines.indexOf("$Elements") + 1), file);
        }
        assertTrue(Files.readString(out.resolve("part/solid.vtu")).contains("NumberOfCells=\"" + elements + "\""));
    }

    @Test
    void aSizeThatWouldFillTheMemoryIsRefused() {
        StageResult result = Analysed.through(Draw.step(Profiles.PLATE), Map.of("meshSize", "0.001"), "mesh")
                .result("mesh");
        assertEquals(Status.FAILED, result.getStatus());
        assertTrue(result.getReason().contains("over two million elements"), result.getReason());
    }

    /** No element is inverted, and together they have the part's volume and, with no crack, its area. */
    private static Mesh assertFills(Analysed part) {
        Mesh mesh = Mesh.of(named(part), "mesh").orElseThrow();
        assertTrue(mesh.elements().stream().allMatch(element -> mesh.scaledJacobian(element) > 0));
        assertEquals(1, mesh.elements().stream().mapToDouble(mesh::volume).sum() / part.solid.getVolume(), 0.02);
        Map<Set<Integer>, Double> free = new HashMap<>();
        mesh.elements()
                .forEach(element -> element.shape().faces().stream()
                        .map(face -> face.stream().map(element.nodes()::get).toList())
                        .forEach(nodes -> free.merge(
                                Set.copyOf(nodes),
                                ElementShape.area(
                                                nodes.stream().map(mesh::point).toList())
                                        .length(),
                                (one, other) -> 0.0)));
        assertEquals(0.99, free.values().stream().mapToDouble(area -> area).sum() / part.solid.getArea(), 0.015);
        return mesh;
    }

    private static Part named(Analysed part) {
        part.slow.forEach((stage, result) -> result.setStage(stage));
        return part.asPart();
    }
}
