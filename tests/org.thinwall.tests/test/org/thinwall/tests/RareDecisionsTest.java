package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Event;
import org.thinwall.trace.query.Tally;

/** A shape for each rule that ordinary parts do not reach, and the answer that the rule must give on it. */
class RareDecisionsTest {
    private static final String PLATE = "block 0 0 0 40 30 2; start; ";
    private static final String RIBBED_TRAY =
            "block 0 0 0 80 50 20; start; block 2 2 2 78 48 30; cut; block 1 24 1 79 25 10; add; ";
    private static final String COUNTERBORE = "block 0 0 0 40 30 6; start; pin 20 15 -1 7 2; cut; pin 20 15 3 7 4; cut";
    private static final String LUG = RIBBED_TRAY
            + "block 30 10 2 40 11.5 12; add; pcylinder t 2 10; trotate t 0 0 0 1 0 0 90; ttranslate t 35 15 8; cut";
    private static final String RIB_OVER_GAP =
            RIBBED_TRAY + "block 1 25.4 1 79 26.4 10; add; block 40 1 1 41 49 10; add";
    private static final String BAR_ON_RIB = RIBBED_TRAY + "block 40 25 5 41.4 35 7; add";
    private static final String BORE_IN_WALL =
            "block 0 0 0 60 40 3; start; pcylinder t 0.8 30; trotate t 0 0 0 0 1 0 90; ttranslate t -1 20 1.5; cut";
    private static final String FILLETED_OUTSIDE =
            "profile p F 5 0 X 35 Y 3 X -37 Y 37 X -3 Y -35 C 5 90; prism s p 0 0 30";
    private static final String HOLES_NEAR_EDGES =
            PLATE + "pin 20 15 1 6 3; add; pin 23.05 15 -1 8 1.5; cut; pin 30 1.03 -1 3 1; cut";
    private static final String HAIRLINE_SLIT =
            PLATE + "block 10 10 1 20 20 6; add; block 20.02 10 1 25 20 6; trotate t 20 10 0 0 0 1 -0.5; add";
    private static final String BLOCK_ON_SHEET = "block 0 0 0 60 40 1; start; block 20 10 0 32 22 12; add; tidy";
    private static final String TAB_ON_BLOCK =
            "block 0 0 0 60 40 1; start; block 20 10 0 32 22 12; add; block 25 12 12 26 16 15; add; tidy";
    private static final String BEND = "profile p X 30 C 6 90 Y 20 X -2 Y -20 C -4 90 X -30; prism s p 0 0 30";
    private static final String WIDE_PAD = "block 0 0 0 60 40 2; start; block 20 10 0 32 22 3; add; tidy";
    private static final String ROUND_PAD = "block 0 0 0 60 40 2; start; block 0 19 0 60 21 14; add; "
            + "block 29 0 0 31 40 14; add; pin 10 10 0 3.5 4; add; tidy";

    static Stream<Arguments> shapes() {
        return Stream.of(
                arguments("graph.hole.lining", true, "graph", COUNTERBORE),
                arguments("ribs.screen.lug", false, "ribs", LUG + "; tidy"),
                arguments("ribs.screen.bridge", true, "ribs", RIB_OVER_GAP + "; tidy"),
                arguments("ribs.screen.joins", true, "ribs", RIB_OVER_GAP + "; tidy"),
                arguments("ribs.screen.twice", false, "ribs", BAR_ON_RIB + "; tidy"),
                arguments("pairs.match.intruder", true, "pairs", BORE_IN_WALL),
                arguments("sheets.slender", true, "sheets", "block 0 0 0 80 5 2; start"),
                arguments("midsurface.bend", true, "midsurface", FILLETED_OUTSIDE),
                arguments("midsurface.joint", true, "midsurface", BEND),
                arguments("midsurface.trim.double", true, "midsurface", WIDE_PAD),
                arguments("midsurface.wall.pad", true, "midsurface", ROUND_PAD),
                arguments("mesh.simplify.face", true, "mesh", HOLES_NEAR_EDGES),
                arguments("mesh.untangle", true, "mesh", HAIRLINE_SLIT),
                arguments("mesh.repair.element", true, "mesh", HAIRLINE_SLIT),
                arguments("midsurface.trim.joined", false, "midsurface", TAB_ON_BLOCK),
                arguments("shell.mass.overlap", true, "shell-mesh", BLOCK_ON_SHEET));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void theRuleGivesItsAnswer(String rule, boolean answer, String stage, String script) {
        List<Boolean> answers = answers(Analysed.through(Draw.step(script), Map.of(), stage), rule);
        assertTrue(answers.contains(answer), answers.toString());
    }

    @Test
    void aRejectedPairIsADecision() {
        Analysed plate = Analysed.through(Draw.step(PLATE), Map.of("rejectPairs", "5-6"), "pairs");
        assertEquals(List.of(false), answers(plate, "pairs.choice"));
    }

    @Test
    void givingUpOnAMidsurfaceIsADecision() {
        Analysed part = Analysed.through(Draw.step(BLOCK_ON_SHEET), Map.of("maxTrimWork", "0"), "midsurface");
        assertEquals(List.of(false), answers(part, "midsurface.forecast.work"));
        assertEquals(List.of(false), answers(part, "midsurface.forecast.reviewed"));
        assertEquals(Status.NOT_APPLICABLE, part.result("midsurface").getStatus());
    }

    @Test
    void aCorrectionThatIsUsedIsADecision() throws IOException {
        Marked cover = Marked.of(TestParts.SAMPLE);
        cover.mark("--face", 45, "--type", "flange");
        cover.analyse(TestParts.SAMPLE, "--set", "useMarks=true");
        assertEquals(1, Tally.of(cover.study().trace(0)).get("faces.marked").passed());
    }

    @Test
    void aFaceThatLacksTrianglesIsTriangulatedAgain() {
        Analysed plate = meshedWith(face -> face.setTriangles(Arrays.copyOf(face.getTriangles(), 3)));
        assertEquals(List.of(true), answers(plate, "mesh.tessellation"));
        assertEquals(Status.OK, plate.result("mesh").getStatus());
    }

    @Test
    void aBoundaryThatDoesNotCloseFallsBackToTetrahedra() {
        // With an area to match, the doubled triangle goes unnoticed until the faces are joined.
        Analysed plate = meshedWith(face -> {
            int[] corners = face.getTriangles();
            face.setTriangles(IntStream.concat(
                            IntStream.of(corners), IntStream.of(corners).limit(3))
                    .toArray());
            face.setArea(1.5 * face.getArea());
        });
        assertEquals(List.of(true), answers(plate, "mesh.fallback"));
        assertEquals(Status.PARTIAL, plate.result("mesh").getStatus());
        assertTrue(plate.result("mesh").getReason().contains("so all is tetrahedra"));
    }

    /** Damages the plate's last face before it is meshed. */
    private static Analysed meshedWith(Consumer<Face> damage) {
        return Analysed.through(
                Draw.step(PLATE),
                Map.of(),
                context -> damage.accept(context.solid().getFaces().get(5)),
                "regions",
                "mesh");
    }

    private static List<Boolean> answers(Analysed part, String rule) {
        return part.decisions(rule).stream().map(Event.Decision::passed).toList();
    }
}
