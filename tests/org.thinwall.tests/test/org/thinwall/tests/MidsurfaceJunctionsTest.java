package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Subject;

/** Which patches meet, how they are trimmed, and when none is built. */
class MidsurfaceJunctionsTest {
    private static final String BLOCK_ON_PLATE = "block 0 0 0 200 100 2; start; block 20 20 0 40 40 22; add; tidy";

    @Test
    void aRibMeetsTheFloorButNotTheRibBesideIt() {
        Analysed part = built(Draw.tray("block 20 20 1 60 21 10; add; block 20 30 1 60 31 10; add"));
        List<Integer> rib = part.ids(40, 20, 6, 40, 21, 6);
        assertTrue(meet(part, rib, part.ids(10, 10, 0, 10, 10, 2)));
        assertFalse(meet(part, rib, part.ids(40, 30, 6, 40, 31, 6)));
        assertFalse(meet(part, rib, part.ids(40, 0, 10, 40, 2, 10)));
    }

    @Test
    void theRibsOfEachRecognisedJunctionMeet() {
        Analysed part = built(Draw.tray("block 1 24 1 79 25 10; add; block 40 1 1 41 49 6; add"));
        RibJunction crossing = part.junctions().get(0);
        List<List<Integer>> sides = crossing.getSegments().stream()
                .<List<Integer>>map(id -> part.segments().get(id - 1).getEndFaces())
                .toList();
        assertEquals(4, sides.size());
        for (List<Integer> rib : sides) {
            assertEquals(
                    2, sides.stream().filter(other -> meet(part, rib, other)).count());
        }
    }

    @Test
    void aWallGoesOnBetweenTwoRibsThatMeetItAlmostInLine() {
        MidsurfaceResult result = surface(
                built(Draw.tray("block 39 1 1 41 49 14; add; block 1 24 1 40 26 8; add; block 40 25 1 79 27 10; add")));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(78 * 48 + 2 * (78 + 48) * 19 + 48 * 13 + 39 * 7 + 39 * 9, result.getArea(), 1);
    }

    @Test
    void aLedgeJoinsALipToItsWall() {
        MidsurfaceResult result = surface(built(Draw.tray("block 1 1 16 79 49 30; cut")));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(1, result.getPieces());
    }

    @Test
    void aLipDoesNotReachTheRibBelowIt() {
        MidsurfaceResult result =
                surface(built(Draw.tray("block 1 1 18 79 49 30; cut; block 79.5 20 5 83 21.2 16; add")));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(0, result.getLoops());
    }

    @Test
    void aLedgeStaysWhereASlotOpensItsEnds() {
        MidsurfaceResult result =
                surface(built(Draw.tray("block 30 -1 12 50 5 30; cut; block 1.2 1.2 18 78.8 48.8 30; cut")));
        assertTrue(result.isValid(), result.getReason());
    }

    @Test
    void aShallowPocketHasOneFloor() {
        MidsurfaceResult result = surface(built(Draw.step("block 0 0 0 60 40 2; start; block 10 10 1.5 20 20 3; cut")));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(60 * 40 + 4 * 10.3 * 0.25, result.getArea(), 0.1);
    }

    @Test
    void aBossWithABlindHoleReachesTheFloor() {
        MidsurfaceResult result = surface(built(Draw.tray("pin 40 25 1 16 3.5; add; pin 40 25 8 20 1.5; cut")));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(78 * 48 + 2 * (78 + 48) * 19 + Math.PI * 5 * 15, result.getArea(), 0.1);
    }

    @Test
    void theRimOfARibRunsStraightIntoTheWalls() {
        MidsurfaceResult result = surface(built(Draw.tray("block 39 1 1 41 49 12; add")));
        assertEquals(78 * 48 + 2 * (78 + 48) * 19 + 48 * 11, result.getArea(), 1e-3);
    }

    /** The second rib crosses the first, or branches off it. */
    @ParameterizedTest
    @CsvSource({"-35, 10", "-35, 20", "0, 10", "0, 15"})
    void ribsMeetAtAnAcuteAngle(int from, int angle) {
        MidsurfaceResult result = surface(built(Draw.tray("block 1 24.3 1 79 25.7 12; add; "
                + "block %d -0.7 1 35 0.7 9; trotate t 0 0 0 0 0 1 %d; ttranslate t 40 25 0; add"
                        .formatted(from, angle))));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(78 * 48 + 2 * (78 + 48) * 19 + 78 * 11 + (35 - from) * 8, result.getArea(), 15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rim-open-step", "rim-depressed-ridge"})
    void steppedRimsAreValid(String name) throws IOException {
        MidsurfaceResult result = surface(built(TestParts.unpack(name)));
        assertTrue(result.isValid(), result.getReason());
    }

    /** A ball, a ring and a dome, and then the areas over π. */
    @ParameterizedTest
    @CsvSource({
        "psphere s 31; psphere t 29; cut, 3600, 0",
        "ptorus s 40 11; ptorus t 40 9; cut, 5026.55, 2",
        "psphere s 31 0 90; psphere t 29; cut, 1800, 0"
    })
    void aClosedWallGetsAClosedSurface(String script, double area, int loops) {
        MidsurfaceResult result = surface(built(Draw.step(script)));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(Math.PI * area, result.getArea(), 1);
        assertEquals(loops, result.getLoops());
    }

    @Test
    void aConeEndsInItsTip() {
        Analysed part = built(Draw.step("pcone s 30 0 40; pcone t 30 0 40; ttranslate t 0 0 -2; cut"));
        assertTrue(surface(part).isValid(), surface(part).getReason());
        assertEquals(0, surface(part).getLoops());
        assertEquals(Math.PI * 29.25 * 48.75, surface(part).getArea(), 1);
        assertEquals(1, part.decisions("midsurface.pole").size());
    }

    @Test
    void aSurfaceThatIsBoundToFailIsBuiltOnlyWithinItsBudget() {
        Path file = Draw.step(BLOCK_ON_PLATE);
        assertEquals(Status.PARTIAL, surface(built(file)).getStatus());

        Analysed part = Analysed.through(file, Map.of("maxTrimWork", "10"), "midsurface");
        assertEquals(Status.NOT_APPLICABLE, surface(part).getStatus());
        assertTrue(
                surface(part).getReason().contains("maxTrimWork to 11"),
                surface(part).getReason());
        assertEquals(List.of(), part.decisions("midsurface.blank"));
    }

    @Test
    void aCleanPartNeedsNoBudget() {
        Analysed part = Analysed.through(TestParts.SAMPLE, Map.of("maxTrimWork", "1"), "midsurface");
        assertEquals(Status.OK, surface(part).getStatus());
    }

    @Test
    void theFilletsOfARimAreNoDetail() {
        Path file = Draw.step(
                "slab 0 0 0 80 50 20 8; start; slab 2 2 2 78 48 30 6; cut; tidy; copy s t; round 20 0.5; start");
        Analysed part = built(file);
        assertEquals(Status.OK, surface(part).getStatus(), surface(part).getReason());
        assertEquals(
                List.of(), part.decisions("midsurface.forecast.detail").get(0).witnesses());
    }

    /** Whether the walls with some sides were chosen to be intersected. A wall is named by one of its sides. */
    private static boolean meet(Analysed part, List<Integer> sides, List<Integer> others) {
        List<Subject> wall = part.decisions("midsurface.junction").stream()
                .filter(decision -> !Collections.disjoint(ids(decision.subjects()), others))
                .findFirst()
                .orElseThrow()
                .subjects();
        return part.decisions("midsurface.junction").stream()
                .anyMatch(decision -> !Collections.disjoint(ids(decision.subjects()), sides)
                        && !Collections.disjoint(decision.witnesses(), wall));
    }

    private static List<Integer> ids(List<Subject> faces) {
        return faces.stream().map(Subject::id).toList();
    }

    private static Analysed built(Path file) {
        return Analysed.through(file, Map.of(), "midsurface");
    }

    private static MidsurfaceResult surface(Analysed part) {
        return (MidsurfaceResult) part.result("midsurface");
    }
}
