package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.StageFailure;
import org.thinwall.export.mesh.Modes;
import org.thinwall.export.modal.Material;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;

/** A frequency is the part's, or comes with a warning, or is not printed. */
class ModesTest {
    @TempDir
    Path out;

    /** In tonnes per cubic millimetre, these densities are longer than the 20 characters that CalculiX reads. */
    @ParameterizedTest
    @ValueSource(ints = {905, 1200, 2700})
    void anyDensityReachesTheSolver(int density) {
        Console run = modes(reported("profile-t"), "--modulus", 1500, "--poisson", 0.4, "--density", density);
        assertEquals(1, firstMode(run) / (620.5 * Math.sqrt(905.0 / density)), 0.01);
        assertFalse(run.err().contains("warning"), run.err());
    }

    @Test
    void aMaterialWithoutEndIsRefused() {
        modes(reported("profile-t"), "--modulus", "Infinity").assertRefused("must be finite");
    }

    @Test
    void aFinOnABlockIsSolvedAsASolidAndWithAWarningAsAShell() {
        assertEquals(660, firstMode(modes(reported("fin-on-block"))), 15);
        Console shell = modes(reported("fin-on-block"), "--shell");
        assertEquals(0, shell.status(), shell.err());
        assertTrue(shell.err().contains("warning: shell-mesh partial ("), shell.err());
    }

    @Test
    void theShellsOfADomeRingAsItDoes() {
        Console run = modes(reported("dome"), "--shell");
        assertEquals(814.3, firstMode(run), 30);
        assertFalse(run.err().contains("warning"), run.err());
    }

    @Test
    void theWarningsOfAnExactMidSurfaceAreRepeatedOnlyIfTheMeshRestsOnIt() {
        Path stud = Draw.step("block 0 0 0 100 80 2; start; block 40 30 0 52 42 14; add; tidy");
        Console exact = modes(stud, "--shell", "--set", "shellRoute=exact");
        assertEquals(0, exact.status(), exact.err());
        assertTrue(exact.err().contains("warning: midsurface partial ("), exact.err());
        assertTrue(
                exact.err().matches("(?s).*warning: shell-mesh partial \\(.*its mid-surface is not valid.*"),
                exact.err());
        Console direct = modes(stud, "--shell");
        assertEquals(0, direct.status(), direct.err());
        assertFalse(direct.err().contains("midsurface"), direct.err());
    }

    @Test
    void theOtherSolidsOfAFileAreNamed() {
        Console first = modes(reported("welded-tee"));
        assertTrue(first.err().contains("only solid 1 of 2 is solved"), first.err());
        assertTrue(first.err().contains("--part N takes another"), first.err());
        Console second = modes(reported("welded-tee"), "--part", 2);
        assertTrue(second.err().contains("only solid 2 of 2 is solved"), second.err());
        assertNotEquals(firstMode(first), firstMode(second));
        Console mesh = Console.run("mesh", reported("welded-tee"), "--out", out, "--in-process");
        assertTrue(mesh.err().contains("its 2 solids are meshed apart, into solid.inp, solid-2.inp"), mesh.err());
    }

    @Test
    void theOtherPlacementsOfASolidAreNamed() {
        Path file = reported("three-instances");
        for (Console run : List.of(modes(file), Console.run("mesh", file, "--out", out, "--in-process"))) {
            assertEquals(0, run.status(), run.err());
            assertTrue(run.err().contains("solid 1 has 3 placements, and only the first is meshed"), run.err());
        }
    }

    /** A free square plate first rings at the frequency parameter 13.49 of Leissa (1973). */
    @Test
    void theComparisonHasGmshsTetrahedraWithAsManyUnknowns() {
        Console run = modes(Draw.step("block 0 0 0 60 60 1.5; start"), "--compare", "--out", out);
        assertEquals(0, run.status(), run.err());
        List<String> lines = run.out().lines().toList();
        assertEquals(
                "mode Hz dense Hz difference Gmsh Hz difference", lines.get(0).replaceAll(" +", " "));
        double theory = 13.49 * 1.5 * Math.sqrt(210_000 / (12 * (1 - 0.3 * 0.3)) / 7.85e-9) / (60 * 60) / (2 * Math.PI);
        double[] hertz = cells(lines.get(1));
        assertEquals(1, hertz[1] / theory, 0.02, run.out());
        assertEquals(1, hertz[3] / theory, 0.03, run.out());
        assertEquals(100 * (hertz[0] / hertz[1] - 1), hertz[2], 0.01);
        assertEquals(100 * (hertz[3] / hertz[1] - 1), hertz[4], 0.01);
        double[] unknowns = cells(lines.get(3));
        assertEquals(1, unknowns[3] / unknowns[0], 0.05, run.out());
        assertTrue(Files.exists(out.resolve("gmsh-modes.inp")));
    }

    @Test
    void ourModesArePrintedThoughTheComparisonFails() {
        Console run = modes(Draw.step(Profiles.PLATE), "--compare", "--set", "denseMeshSize=0");
        assertEquals(3, run.status(), run.err());
        assertTrue(run.err().contains("over ten million elements"), run.err());
        assertEquals(1, cells(run.out().lines().toList().get(1)).length, run.out());
    }

    /** Whoever calls the solver without the gate still gets no rigid-body mode for an elastic one. */
    @Test
    void aSecondBodyGivesNoFrequency() {
        MeshResult twice = (MeshResult) Analysed.through(Draw.step(Profiles.PLATE), Map.of(), "shell-mesh")
                .result("shell-mesh");
        assertEquals(Status.OK, twice.getStatus());
        double[] points = twice.getPoints();
        twice.setPoints(IntStream.range(0, 2 * points.length)
                .mapToDouble(i -> points[i % points.length])
                .toArray());
        for (ElementBlock block : twice.getBlocks()) {
            int[] nodes = block.getNodes();
            block.setNodes(IntStream.concat(
                            Arrays.stream(nodes), Arrays.stream(nodes).map(node -> node + points.length / 3))
                    .toArray());
            block.setGroups(new int[2 * block.getGroups().length]);
            block.setThicknesses(new float[block.getGroups().length]);
            Arrays.fill(block.getThicknesses(), 2);
        }
        Modes.Material steel = new Modes.Material(210_000, 0.3, 7.85e-9);
        StageFailure failure =
                assertThrows(StageFailure.class, () -> Modes.solve(new Mesh(twice), steel, 8, out, "twice"));
        assertTrue(failure.getMessage().contains("exactly six rigid-body modes"), failure.getMessage());

        NamedSet edge = StudyFactory.eINSTANCE.createNamedSet();
        edge.setName("edge");
        edge.setNodes(IntStream.range(0, points.length / 3)
                .filter(node -> points[3 * node] < 1e-6)
                .toArray());
        edge.setSides(new int[0]);
        twice.getSets().add(edge);
        ModalAnalysis oneHeld = new ModalAnalysis(Material.STEEL, 2, List.of("edge"), false);
        failure = assertThrows(StageFailure.class, () -> oneHeld.solve(new Mesh(twice), out, "held"));
        assertTrue(failure.getMessage().contains("does not hold the whole mesh"), failure.getMessage());
    }

    private static Path reported(String name) {
        return TestParts.ROOT.resolve("tests/parts/reported/" + name + ".step.gz");
    }

    private static Console modes(Path file, Object... options) {
        return Console.run(Stream.concat(Stream.of("modes", file, "--count", 2, "--in-process"), Stream.of(options))
                .toArray());
    }

    /** The numbers in a row of the table, after its title. */
    private static double[] cells(String row) {
        return Stream.of(row.substring(20).replace("%", "").strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double firstMode(Console run) {
        assertEquals(0, run.status(), run.err());
        return Double.parseDouble(run.out().lines().toList().get(1).split(" +", -1)[1]);
    }
}
