package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;

class ShellMeshTest {
    /** From 3 mm down to 1 mm thick over its length of 80 mm. */
    private static final String WEDGE =
            "polyline w 0 0 -1.5 80 0 -0.5 80 0 0.5 0 0 1.5 0 0 -1.5; mkplane f w; prism s f 0 40 0";

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"exact", "direct"})
    void aRibIsJoinedToItsPlateAndEachHasOneThickness(String route) {
        Mesh mesh = shells(Profiles.PLATE + "; block 29.5 0 0 30.5 40 30; add; tidy", route);
        assertEquals(Status.OK, mesh.stored().getStatus(), mesh.stored().getReason());
        assertEquals(route, mesh.stored().getRoute());
        // The direct route may fray where the joint meets a border.
        long odd = mesh.elements().stream()
                .filter(shell -> shell.thickness() != 1 && shell.thickness() != 2)
                .count();
        assertEquals(0, odd, route.equals("exact") ? 0 : 0.01 * mesh.elements().size());
        assertEquals(40, lengthOfEdges(mesh, 3), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "direct"})
    void aBoltHoleHasARingOfQuadrilaterals(String route) {
        Mesh mesh = shells(Profiles.PLATE + "; pin 22 17 -1 3 3; cut", route);
        List<Long> cornersOnHole = mesh.elements().stream()
                .map(element -> mesh.corners(element).stream()
                                .filter(corner -> Math.hypot(corner.x() - 22, corner.y() - 17) < 3.1)
                                .count()
                        * (element.shape() == ElementShape.TRIANGLE ? -1 : 1))
                .filter(count -> count != 0)
                .toList();
        assertTrue(cornersOnHole.size() >= 6, cornersOnHole.toString());
        assertEquals(Set.of(2L), Set.copyOf(cornersOnHole));
    }

    @Test
    void aThinWallIsJoinedToTheThickOneThatItStepsUpTo() {
        Mesh mesh = shells("block 0 0 0 80 40 1; start; block 60 0 0 80 40 5; add; tidy", "direct");
        assertEquals(2 * (80 + 40), lengthOfEdges(mesh, 1), 12);
        assertEquals(1, massOverSolid(mesh), 0.05);
    }

    @Test
    void lowRibsTaperSoThatTheirRootsAreNotCountedTwice() {
        Mesh mesh = shells(
                Profiles.PLATE + "; foreach x {4 14 24 34 44 54} {block $x 0 0 [expr $x+2] 40 7; add}; tidy", "exact");
        assertEquals(1, massOverSolid(mesh), 0.02);
        assertTrue(meanThicknessAtHeight(mesh, 1) < 1);
    }

    @Test
    void aPartThatIsMostlyLumpIsToldThatASolidMeshSuitsIt() {
        MeshResult result = shells(Profiles.PLATE + "; psphere t 14; ttranslate t 30 20 1; add", "auto")
                .stored();
        assertEquals("direct", result.getRoute());
        assertTrue(result.getReason().contains("a solid mesh suits it"), result.getReason());
    }

    @Test
    void aStockyPartIsToldThatASolidMeshSuitsIt() {
        MeshResult result = shells("block 0 0 0 20 20 2; start; block 0 0 0 2 20 10; add; tidy", "direct")
                .stored();
        assertTrue(result.getReason().contains("wall thicknesses across"), result.getReason());
    }

    @Test
    void aRibThatIsAsHighAsItsWallIsThickGetsShellsOfItsOwn() {
        Mesh mesh = shells(Profiles.PLATE + "; block 29.3 0 0 30.7 40 3.9; add; tidy", "direct");
        assertEquals(40, lengthOfEdges(mesh, 3), 4);
    }

    @Test
    void aShellMeshWaitsForNoSurfaceThatIsGoingToFailButAUserGetsIt() {
        Path block = Draw.step(Profiles.PLATE + "; block 20 10 0 40 30 20; add; tidy");
        Console shell = Console.run("mesh", block, "--shell", "--set", "maxTrimWork=0", "--out", out, "--in-process");
        assertTrue(shell.err().contains("not expected to be valid"), shell.err());
        assertTrue(Files.exists(out.resolve("part/shell.inp")));
        Console.run("analyze", block, "--only", "midsurface", "--set", "maxTrimWork=0", "--out", out, "--in-process");
        assertTrue(Files.exists(out.resolve("part/midsurface.step")));
    }

    @Test
    void aTaperHasNodalThicknessesThatEveryDeckCarries() throws IOException {
        Path wedge = Draw.step(WEDGE);
        Mesh mesh = shells(WEDGE, "auto");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertEquals(3 - mesh.point(node).x() / 40, mesh.thicknessAt(node), 0.01);
        }
        assertEquals(
                0,
                Console.run("mesh", wedge, "--shell", "--format", "bdf,vtu", "--out", out, "--in-process")
                        .status());
        for (String file : List.of("shell.inp", "shell.bdf")) {
            Console run = Console.run("validate", wedge, out.resolve("part").resolve(file), "--in-process");
            assertEquals(0, run.status(), run.out() + run.err());
        }
        for (String file : List.of("shell.msh", "shell.vtu")) {
            assertTrue(Files.readString(out.resolve("part").resolve(file)).contains("NODAL_THICKNESS"), file);
        }
        JsonObject masses = JsonParser.parseString(Files.readString(out.resolve("part/report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("shell-mesh")
                .getAsJsonObject("massProperties");
        for (String whose : List.of("mesh", "solid")) {
            assertEquals(6400, masses.getAsJsonObject(whose).get("volume").getAsDouble(), 5);
            assertEquals(
                    100 / 3.0,
                    masses.getAsJsonObject(whose)
                            .getAsJsonArray("centre")
                            .get(0)
                            .getAsDouble(),
                    0.1);
        }
    }

    @Test
    void validateNamesWhatAMeshFromAnotherToolLacks() throws IOException {
        Path deck = Files.writeString(out.resolve("plate.inp"), """
                *NODE
                1, 0, 0, 1
                2, 60, 0, 1
                3, 60, 40, 1
                4, 0, 40, 1
                *ELEMENT, TYPE=S4, ELSET=PLATE
                1, 1, 2, 3, 4
                *SHELL SECTION, ELSET=PLATE, MATERIAL=STEEL
                2
                """);
        assertEquals(
                0,
                Console.run("validate", Draw.step(Profiles.PLATE), deck, "--in-process")
                        .status());
        Console run = Console.run("validate", Draw.step(Profiles.TEE), deck, "--in-process");
        assertEquals(1, run.status(), run.err());
        assertTrue(run.out().contains("of the part's mass"), run.out());
        Console.run("validate", Draw.step(Profiles.PLATE), out.resolve("none.bdf"), "--in-process")
                .assertRefused("no such file");
    }

    private static Mesh shells(String script, String route) {
        return new Mesh((MeshResult) Analysed.through(Draw.step(script), Map.of("shellRoute", route), "shell-mesh")
                .result("shell-mesh"));
    }

    /** Over the nodes of tapered shells. */
    private static double meanThicknessAtHeight(Mesh mesh, double z) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> Math.abs(mesh.point(node).z() - z) < 0.1 && mesh.thicknessAt(node) > 0)
                .mapToDouble(mesh::thicknessAt)
                .average()
                .orElseThrow();
    }

    private static double massOverSolid(Mesh mesh) {
        double[] numbers = mesh.stored().getMassProperties();
        return numbers[0] / numbers[numbers.length / 2];
    }

    /** Of the edges that so many shells share. */
    private static double lengthOfEdges(Mesh mesh, long valence) {
        Map<Set<Integer>, Long> uses = mesh.elements().stream()
                .flatMap(element -> element.shape().edges().stream()
                        .map(edge -> Set.of(
                                element.nodes().get(edge.get(0)),
                                element.nodes().get(edge.get(1)))))
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        return uses.keySet().stream()
                .filter(edge -> uses.get(edge) == valence)
                .map(List::copyOf)
                .mapToDouble(ends -> mesh.point(ends.get(0)).distanceTo(mesh.point(ends.get(1))))
                .sum();
    }
}
