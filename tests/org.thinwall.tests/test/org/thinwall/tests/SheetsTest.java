package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Event;

class SheetsTest {
    /** A plate with drafted edges, and a tab that is flush with one side only. */
    static final String NEAR_MISSES = "wedge s 60 2 40 0.04 0.04 59.96 39.96; block 20 0 39 30 1 50; add; tidy";

    /** A plate with a long taper at one end, and a chamfer at the other. */
    static final String EDGES = "profile p X 60 TT 65 2 X -65.8 Y -1.2; prism s p 0 0 40";

    /** A drafted plate, one of whose long edges has a shallow nick on one side only. */
    static final String NICKED = "wedge s 60 2 40 0.04 0.04 59.96 39.96; block -1 -1 15 0.02 0.5 25; cut";

    @Test
    void aVertexThatHasNoFellowIsMergedWithTheLineOpposite() {
        assertTrue(Analysed.through(Draw.step(NICKED), Map.of(), "pairs").decisions("pairs.match.line").stream()
                .anyMatch(Event.Decision::passed));
    }

    @Test
    void aTrayIsItsFloorItsWallsAndTheStripsBetweenThem() {
        Analysed part = Analysed.cut(Draw.tray(""));
        assertEquals(Status.OK, part.result("regions").getStatus());
        assertEquals(5, ofKind(part, "thin-sheet").size());
        assertTrue(ofKind(part, "long-slender").size() >= 8);
        assertEquals(1, part.sweepableShare(), 1e-6);
        assertEquals(
                76 * 46 * 2,
                ofKind(part, "thin-sheet").stream()
                        .mapToDouble(sheet -> Parts.measure(sheet, "volume"))
                        .max()
                        .orElseThrow(),
                1e-3);
    }

    @Test
    void eachRegionKnowsItsEndsAndIsKnownToItsNeighbours() {
        List<Region> regions = Analysed.cut(Draw.step(Profiles.TEE)).regions();
        assertEquals(
                List.of(1, 1, 1, 3),
                regions.stream()
                        .map(region -> region.getNeighbours().size())
                        .sorted()
                        .toList());
        for (Region region : regions) {
            assertFalse(region.getSource().isEmpty() || region.getTarget().isEmpty());
            region.getNeighbours()
                    .forEach(other ->
                            assertTrue(regions.get(other - 1).getNeighbours().contains(region.getId())));
        }
    }

    @Test
    void aTubeIsAPairThatGoesAllRound() {
        Analysed part = Analysed.cut(Draw.step("pin 0 0 0 50 20; start; pin 0 0 -1 51 18; cut"));
        assertEquals(2, Parts.measure(part.findings("pair").get(0), "thickness"), 1e-6);
        assertEquals(
                List.of("thin-sheet"),
                part.regions().stream().map(Region::getCategory).toList());
    }

    @Test
    void aStepInThicknessGivesOneFaceTwoPairs() {
        Analysed part = Analysed.cut(Draw.step(Profiles.PLATE + "; block 30 0 0 60 40 3; add; tidy"));
        assertEquals(
                List.of(2L, 3L),
                part.findings("pair").stream()
                        .map(pair -> Math.round(Parts.measure(pair, "thickness")))
                        .sorted()
                        .toList());
        assertEquals(2, ofKind(part, "thin-sheet").size());
    }

    @Test
    void aDraftedEdgeIsMergedAndNotCutOff() {
        Analysed part = Analysed.cut(Draw.step("wedge s 60 2 40 0.04 0.04 59.96 39.96"));
        assertEquals(
                4,
                part.decisions("pairs.match.point").stream()
                        .filter(Event.Decision::passed)
                        .count());
        assertEquals(1, part.regions().size());
    }

    @Test
    void aChamferIsCutOffHalfAThicknessIntoTheSheet() {
        Region sheet = ofKind(Analysed.cut(Draw.step(EDGES)), "thin-sheet").get(0);
        assertEquals(59 * 40 * 2, Parts.measure(sheet, "volume"), 1);
    }

    @Test
    void aPairThatIsTurnedDownNamesTheSettingThatWouldAcceptIt() {
        Path wedge = Draw.step("profile p X 30 Y 8 TT 0 1; prism s p 0 0 60");
        Event.Decision refusal = Analysed.through(wedge, Map.of(), "pairs").decisions("pairs.parallel").stream()
                .filter(decision -> !decision.passed())
                .findFirst()
                .orElseThrow();
        assertEquals("pairAngle", refusal.terms().get(0).limit().knob().name());
        assertEquals(Math.toDegrees(Math.atan(7.0 / 30)), refusal.terms().get(0).value(), 1e-3);
        String faces =
                refusal.subjects().get(0).id() + "-" + refusal.subjects().get(1).id();
        assertEquals(
                1,
                Analysed.through(wedge, Map.of("forcePairs", faces), "pairs")
                        .findings("pair")
                        .size());
    }

    @Test
    void aRejectedPairIsNoSheet() {
        Path file = Draw.step(Profiles.ELL);
        List<Finding> pairs = Analysed.through(file, Map.of(), "pairs").findings("pair");
        String faces =
                pairs.get(0).getFaces().get(0) + "-" + pairs.get(0).getFaces().get(1);
        assertEquals(
                List.of(pairs.get(1).getFaces()),
                Analysed.through(file, Map.of("rejectPairs", faces), "pairs").findings("pair").stream()
                        .map(Finding::getFaces)
                        .toList());
    }

    private static List<Region> ofKind(Analysed part, String kind) {
        return part.regions().stream()
                .filter(region -> region.getCategory().equals(kind))
                .toList();
    }
}
