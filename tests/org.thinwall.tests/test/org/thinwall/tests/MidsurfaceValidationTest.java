package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Event;

/** An exact mid-surface is valid, and one that lacks material is not. */
class MidsurfaceValidationTest {
    private static final String HOLLOW_BOX = "block 0 0 0 60 40 30; start; block 2 2 2 58 38 28; cut";
    private static final String HOLLOW_BALL = "psphere s 31; psphere t 29; cut";

    @Test
    void theRibOfARejectedPairIsMissing() {
        Analysed whole = built(TestParts.SAMPLE, Map.of());
        assertEquals(Status.OK, surface(whole).getStatus());
        int feet = whole.findings("left-out").size();
        assertEquals(
                feet,
                whole.decisions("midsurface.valid.pad").stream()
                        .filter(Event.Decision::passed)
                        .count());
        Finding pair = whole.findings("pair").get(0);

        Analysed part = built(TestParts.SAMPLE, rejecting(pair.getFaces()));
        assertEquals(Status.PARTIAL, surface(part).getStatus());
        assertEquals(List.of("missing-face"), faults(part));
        assertEquals(feet + 1, part.findings("left-out").size());
        Finding lump = part.findings("left-out").stream()
                .filter(any -> any.getFaces().containsAll(pair.getFaces()))
                .findFirst()
                .orElseThrow();
        assertEquals(Parts.measure(pair, "area") * Parts.measure(pair, "thickness"), Parts.measure(lump, "volume"), 60);
        assertEquals(1, part.decisions("midsurface.valid.complete").size());
    }

    @Test
    void aSmallRibOnALargePlateIsMissingWithItsPlaceAndVolume() {
        Path file = Draw.step("block 0 0 0 300 200 3; start; block 100 50 0 120 51 13; add; tidy");
        Analysed part = built(file, rejecting(new Analysed(file).ids(110, 50, 8, 110, 51, 8)));
        assertEquals(List.of("missing-face"), faults(part));
        assertEquals(0, part.findings("fault").get(0).getCentroid().distanceTo(new Vec3(110, 50.5, 9)), 1);
        assertEquals(200, Parts.measure(part.findings("left-out").get(0), "volume"), 10);
    }

    @Test
    void theTwoSidesOfAMissingWallAreOneLump() {
        Path file = Draw.step(HOLLOW_BOX);
        Analysed part = built(file, rejecting(new Analysed(file).ids(30, 20, 28, 30, 20, 30)));
        assertFalse(surface(part).isValid());
        assertEquals(1, part.findings("left-out").size());
        assertEquals(56 * 36 * 2, Parts.measure(part.findings("left-out").get(0), "volume"), 250);
    }

    @ParameterizedTest
    @CsvSource({
        "block 0 0 0 80 250 10; start; block 0 0 70 80 250 80; add; block 33 0 0 47 250 80; add, 57500, 645000",
        "block 0 0 35 80 250 45; start; block 35 0 0 45 250 80; add, 40000, 400000"
    })
    void theExactSurfaceOfAStoutProfileIsValid(String script, double area, double volume) {
        MidsurfaceResult result = surface(built(Draw.step(script + "; tidy"), Map.of()));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(area, result.getArea(), 1e-3);
        assertEquals(volume, check(result, "volume").getPredicted(), 1);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, 1",
        "block 29 1 1 31 39 29; add, 0, 2",
        "pin 30 20 20 31 5; cut, 0, 0",
        "pin 30 20 -1 31 5; cut, 1, 0"
    })
    void aCavityIsNoLoop(String script, int loops, int cavities) {
        MidsurfaceResult result = surface(built(Draw.step(HOLLOW_BOX + "\n" + script + "\ntidy"), Map.of()));
        assertTrue(result.isValid(), result.getReason());
        assertEquals(loops, result.getLoops());
        assertEquals(loops, check(result, "loops").getPredicted());
        assertEquals(cavities, check(result, "cavities").getPredicted());
        assertEquals(cavities, check(result, "cavities").getActual());
    }

    @Test
    void aSphereIsTheSurfaceOfAHollowBallUnlessItHasAPinhole() {
        Path ball = Draw.step(HOLLOW_BALL);
        String sphere = "psphere b 30; explode b f; copy b_1 s";
        Console closed = Console.run("validate", ball, Draw.step(sphere), "--in-process");
        assertEquals(0, closed.status(), closed.out());
        Console open = Console.run("validate", ball, Draw.step(sphere + "; pin 0 15 0 40 0.2; cut"), "--in-process");
        assertEquals(1, open.status(), open.out());
        assertTrue(open.out().contains("encloses 0 cavities, and the solid 1"), open.out());
    }

    private static Map<String, String> rejecting(List<Integer> faces) {
        return Map.of("rejectPairs", faces.stream().map(String::valueOf).collect(Collectors.joining("-")));
    }

    private static List<String> faults(Analysed part) {
        return part.findings("fault").stream().map(Finding::getCategory).toList();
    }

    private static Comparison check(MidsurfaceResult result, String start) {
        return result.getChecks().stream()
                .filter(check -> check.getName().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static Analysed built(Path file, Map<String, String> settings) {
        return Analysed.through(file, settings, "midsurface");
    }

    private static MidsurfaceResult surface(Analysed part) {
        return (MidsurfaceResult) part.result("midsurface");
    }
}
