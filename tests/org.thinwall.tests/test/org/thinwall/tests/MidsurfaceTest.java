package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;

class MidsurfaceTest {
    /** The faces of the mid-surface of {@link Profiles#TEE_WITH_HOLE}, as {@code a}, {@code b} and {@code c}. */
    private static final String FACES = """
      proc sheet {name x0 z0 x1 z1} {
        uplevel #0 "polyline w $x0 0 $z0 $x1 0 $z1 $x1 40 $z1 $x0 40 $z0 $x0 0 $z0; mkplane $name w"
      }
      sheet whole 0 1 30 1; pin 15 20 -1 3 4; bcut a whole t; sheet b 30 1 60 1; sheet c 30 1 30 30
      """;

    /** Each shape with its row of table 2 (f, e, v), and of table 3 (f to v_i, and then f_m, e_m and v_m). */
    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of(Profiles.PLATE, "1 4 4", "1 0 4 0 0 0 0 4 0 0", "6 12 8"),
                Arguments.of(Profiles.ELL, "2 7 6", "2 2 2 4 1 0 0 4 2 0", "8 18 12"),
                Arguments.of(Profiles.TEE, "3 10 8", "3 2 3 6 1 0 0 6 2 0", "11 27 18"),
                Arguments.of(Profiles.TEE_WITH_HOLE, "3 11 9", "3 2 3 6 1 0 1 6 2 1", "12 30 20"),
                Arguments.of(Profiles.CHANNEL, "3 10 8", "3 2 2 4 2 2 0 4 4 0", "10 24 16"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void thePapersTablesComeOutOfTheGeometry(String script, String surface, String classes, String solid) {
        Analysed part = built(Draw.step(script));
        MidsurfaceResult result = (MidsurfaceResult) part.result("midsurface");
        assertTrue(result.isValid(), result.getReason());
        assertEquals(
                surface + " " + solid, text(result.getChecks().stream().limit(6).map(Comparison::getPredicted)));
        assertEquals(
                surface + " " + solid, text(result.getChecks().stream().limit(6).map(Comparison::getActual)));
        Map<String, Double> terms = part.findings("term").stream()
                .collect(Collectors.toMap(Finding::getCategory, term -> Parts.measure(term, "count")));
        assertEquals(
                classes,
                text(Stream.of("f l_p e_s e_sr e_r e_rr e_i v_s v_r v_i".split(" "))
                        .map(terms::get)));
    }

    @Test
    void aRibbedTrayIsOnePieceWithTheThicknessOfEachWall() {
        Analysed part = built(Draw.tray("block 1 24 1 79 25 10; add; block 40 1 1 41 49 6; add"));
        MidsurfaceResult result = (MidsurfaceResult) part.result("midsurface");
        assertTrue(result.isValid(), result.getReason());
        assertEquals(78 * 48 + 2 * (78 + 48) * 19 + 78 * 9 + 48 * 5, result.getArea(), 10);
        assertEquals(
                "1 2",
                text(part.findings("patch").stream()
                        .map(patch -> Math.rint(Parts.measure(patch, "thickness")))
                        .distinct()
                        .sorted()));
    }

    @Test
    void aPatchSurvivesTheJoiningOfItsSplitEdges() throws IOException {
        Analysed part = built(TestParts.unpack("rim-step"));
        assertEquals(20000, ((MidsurfaceResult) part.result("midsurface")).getArea(), 400);
        // No wall is left out, only the four solid feet, each 3 mm high.
        assertArrayEquals(
                new double[] {3 * 32.3, 3 * 32.4, 3 * 36.3, 3 * 51.9},
                part.findings("left-out").stream()
                        .mapToDouble(lump -> Parts.measure(lump, "volume"))
                        .sorted()
                        .toArray(),
                3);
    }

    @Test
    void aBlockOnAPlateIsListedAsLeftOut() {
        Analysed part = built(Draw.step("block 0 0 0 200 100 2; start; block 20 20 0 40 40 22; add; tidy"));
        assertEquals(8000, Parts.measure(part.findings("left-out").get(0), "volume"), 400);
        assertFalse(((MidsurfaceResult) part.result("midsurface")).isValid());
    }

    @ParameterizedTest
    @CsvSource({
        "compound a b c s, valid",
        "compound a b s, missing face at",
        "compound whole b c s, lost hole at",
        "sheet c 30 1.5 30 30; compound a b c s, gap at",
        "sheet c 30.5 1 30.5 30; compound a b c s, off centre at",
        "sheet d 35 1.1 55 1.1; compound a b c d s, overlap at"
    })
    void validateNamesTheFaultOfAGivenSurface(String faces, String verdict) {
        Console run =
                Console.run("validate", Draw.step(Profiles.TEE_WITH_HOLE), Draw.step(FACES + faces), "--in-process");
        assertEquals(verdict.equals("valid") ? 0 : 1, run.status(), run.out() + run.err());
        assertTrue(run.out().lines().anyMatch(line -> line.startsWith(verdict)), run.out());
    }

    private static Analysed built(Path file) {
        return Analysed.through(file, Map.of(), "midsurface");
    }

    private static String text(Stream<Double> numbers) {
        return numbers.map(number -> String.valueOf(number.intValue())).collect(Collectors.joining(" "));
    }
}
