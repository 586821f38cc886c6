package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.MidsurfaceResult;

/** Kulkarni's predictions decide where they are exact, and a note says why they do not elsewhere. */
class MidsurfaceCountsTest {
    private static final String PLATE = "block 0 0 0 60 40 2; start; ";

    @Test
    void onlyTheCountsSeeANickedCorner() {
        Console run = Console.run(
                "validate",
                Draw.step(PLATE),
                Draw.step("polyline w 0 0 1 60 0 1 60 39 1 59 40 1 0 40 1 0 0 1; mkplane s w"),
                "--in-process");
        assertEquals(1, run.status(), run.out() + run.err());
        assertTrue(run.out().contains("must agree for this part: its cells are clean"), run.out());
        assertTrue(run.out().contains("5 edges of the surface, and 4 predicted"), run.out());
        assertTrue(run.out().lines().anyMatch(line -> line.startsWith("wrong count at")), run.out());
    }

    @Test
    void theSlitAroundALancedTabIsNoHole() {
        assertExact(
                PLATE + "block 20 10 -1 40 30 3; cut; block 18 13 0 22 27 2; add; block 22 13 0 24 27 14; add; tidy");
    }

    @ParameterizedTest
    @CsvSource({"20, 6, 8", "45, 1, 30", "90, 2, 20", "160, 4, 12"})
    void theCountsOfABentSheetAgree(int angle, int radius, int hole) {
        assertExact("profile p X 40 C %d %d L 20 R 90 L 2 R 90 L 20 C %d %d X -40; prism s p 0 0 40; "
                        .formatted(radius + 2, angle, -radius, angle)
                + "pin 0 0 -5 5 3; trotate t 0 0 0 1 0 0 90; ttranslate t 12 0 %d; cut".formatted(hole));
    }

    @ParameterizedTest
    @CsvSource({
        "pcylinder s 20 50; pcylinder t 18 50; cut, a wall closes on itself",
        "'" + PLATE + "block 10 19 0 50 21 14; add; tidy', only part of their sides",
        "'" + PLATE + "block 10 10 1.5 20 20 3; cut; tidy', neither the side of a wall nor its rim"
    })
    void countsThatDifferComeWithTheReason(String script, String reason) {
        Analysed part = Analysed.through(Draw.step(script), Map.of(), "midsurface");
        MidsurfaceResult result = (MidsurfaceResult) part.result("midsurface");
        assertTrue(result.isValid(), result.getReason());
        for (String note : notes(part)) {
            assertTrue(note.contains("need not agree") && note.contains(reason), note);
        }
    }

    private static void assertExact(String script) {
        Analysed part = Analysed.through(Draw.step(script), Map.of(), "midsurface");
        MidsurfaceResult result = (MidsurfaceResult) part.result("midsurface");
        assertTrue(result.isValid(), result.getReason());
        notes(part).forEach(note -> assertTrue(note.contains("must agree"), note));
        for (Comparison count : result.getChecks().subList(0, 6)) {
            assertEquals(count.getPredicted(), count.getActual(), count.getName());
        }
    }

    /** Those on the two predictions. */
    private static List<String> notes(Analysed part) {
        return part.findings("note").subList(0, 2).stream()
                .map(note -> note.getRemarks().get(0))
                .toList();
    }
}
