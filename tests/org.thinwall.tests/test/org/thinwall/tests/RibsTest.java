package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.EdgePair;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.Tally;
import org.thinwall.trace.query.WhyNot;

class RibsTest {
    /** A rib of 1.2 mm along the middle of the tray, 8 mm high. */
    private static final String ALONG = "block 1 24.4 1 79 25.6 10; add; ";

    private static final String PLATE = "block 0 0 0 80 50 2; start; ";

    @Test
    void aRibBetweenWallsHasThePapersAttributes() {
        Analysed part = tray(ALONG);
        RibSegment rib = only(part.segments());
        assertEquals(part.ids(40, 24.4, 5, 40, 25.6, 5), rib.getEndFaces());
        assertEquals(part.ids(40, 25, 10), rib.getShellFaces());
        assertEquals(part.ids(40, 10, 2, 40, 40, 2, 2, 10, 5, 78, 10, 5), rib.getBaseFaces());
        assertEquals(List.of(), rib.getFilletFaces());
        EdgePair edges = only(rib.getEdgePairs());
        assertEquals(76, edges.getFirst().getStart().distanceTo(edges.getFirst().getEnd()), 0.2);
        assertEquals(1.2, edges.getFirst().getEnd().distanceTo(edges.getSecond().getEnd()), 1e-6);
        assertEquals(0, rib.getCentroid().distanceTo(new Vec3(40, 25, 6)), 1e-6);
        assertMeasures(rib, Map.of("thickness", 1.2, "length", 76.0, "height", 8.0));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "X | block 39.4 1 1 40.6 49 10 | 4 | x[]",
                "lower X | block 39.4 1 1 40.6 49 6 | 4 | x[unequal heights]",
                "T | block 39.4 1 1 40.6 25 10 | 3 | t[]",
                "higher T | block 39.4 1 1 40.6 25.6 14 | 3 | t[unequal heights]",
                "overlapping T | block 39.4 1 1 40.6 25 10; add; "
                        + "block 40 25 1 41.2 49 10 | 4 | other[overlapping tees]",
                "near T | block 39.4 1 1 40.6 25 10; add; block 41 25 1 42.2 49 10 | 4 | other[overlapping tees]",
                "near lower T | block 39.4 1 1 40.6 25 6; add; "
                        + "block 41 25 1 42.2 49 7 | 4 | other[overlapping tees, unequal heights]",
                "two T | block 39.4 1 1 40.6 25 10; add; block 43 25 1 44.2 49 10 | 5 | t[] t[]",
                "oblique X | block 39.4 5 1 40.6 45 10; trotate t 40 25 0 0 0 1 50 | 4 | x[oblique]",
                "oblique lower T | block 39.4 5 1 40.6 25 6; "
                        + "trotate t 40 25 0 0 0 1 30 | 3 | t[unequal heights, oblique]",
                "filleted X | block 39.4 1 1 40.6 49 10; add; tidy; roundCorners 35 20 45 30 1.5; "
                        + "copy s t | 4 | x[filleted]",
                "gusset on a rib | polyline w 40 25 1 40 34 1 40 25 9 40 25 1; mkplane p w; "
                        + "prism t p 1 0 0 | 3 | t[unequal heights]"
            })
    void junctionsAreFoundNamedAndCut(String name, String script, int segments, String junctions) {
        Analysed part = Analysed.cut(Draw.tray(ALONG + script + "; add"));
        assertEquals(segments, part.segments().size());
        assertEquals(junctions, forms(part));
        part.assertAllCut();
    }

    @Test
    void twoRibsThatEndInEachOtherMakeAnL() {
        Analysed part = Analysed.cut(Draw.tray("block 1 24 1 41 25 9; add; block 40 1 1 41 25 9; add"));
        assertEquals("l[]", forms(part));
        assertEquals(0, only(part.junctions()).getCentroid().distanceTo(new Vec3(40.5, 24.5, 5.5)), 1e-6);
        part.assertAllCut();
    }

    @Test
    void aFilletBetweenRibsBelongsToTheJunction() {
        Analysed part = tray(ALONG + "block 39.4 1 1 40.6 49 10; add; tidy; roundCorners 35 20 45 30 1.5");
        List<Integer> fillets = only(part.junctions()).getFaces();
        assertEquals(4, fillets.size());
        assertTrue(part.segments().stream().allMatch(segment -> Collections.disjoint(segment.getFaces(), fillets)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "fillets | X 1.6 Y 8.6 C 0.4 90 X -0.8 C 0.4 90 | 3",
                "a full round | X 1.6 Y 8.2 C 0.8 180 | 1",
                "chamfers | X 1.6 Y 8.6 TT 1.2 9 X -0.8 TT 0 8.6 | 3"
            })
    void theEndFacesAreFoundBeyondATopWith(String name, String profile, int topFaces) {
        Analysed part = Analysed.cut(Draw.tray(ribAlongY(profile)));
        RibSegment rib = only(part.segments());
        assertEquals(part.ids(40, 25, 5, 41.6, 25, 5), rib.getEndFaces());
        assertEquals(2 + topFaces, rib.getFaces().size());
        assertEquals(1.6, Parts.measure(rib, "thickness"), 1e-6);
        assertEquals(8, Parts.measure(rib, "height"), 0.01);
        part.assertAllCut();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "a free rib | block 20 24 1 60 25 8 | straight",
                "a ring | pin 40 25 1 7 15; copy t o; pin 40 25 0 9 14; bcut t o t | curved",
                "a frame | slab 20 10 1 60 40 6 5; copy t o; slab 21 11 0 59 39 9 4; bcut t o t | curved",
                "a rib outside | block 30 -4 3 31.2 1 17 | straight",
                "a shelf round the wall | block 1 1 9 79 49 10; copy t o; block 6 6 0 74 44 30; bcut t o t | straight"
            })
    void ourRulesAlsoTake(String name, String script, String shape) {
        Path file = Draw.tray(script + "; add");
        Analysed part = Analysed.cut(file);
        assertEquals(shape, only(part.segments()).getCategory());
        assertEquals("", forms(part));
        assertEquals(Status.OK, part.result("regions").getStatus());
        assertEquals("segment 1", part.regions().get(0).getOrigin());
    }

    @ParameterizedTest
    @ValueSource(strings = {"block 20 24 1 60 25 8", "pin 40 25 1 7 15; copy t o; pin 40 25 0 9 14; bcut t o t"})
    void thePapersRulesAloneTurnDownFreeAndCurvedRibs(String script) {
        Solid solid = Analysed.read(Draw.tray(script + "; add; block 1 4 1 79 5 8; add"));
        assertEquals(
                1,
                new Analysed(solid, Map.of("ownRibRules", "false")).segments().size());
        assertEquals(2, new Analysed(solid, Map.of()).segments().size());
    }

    @Test
    void aRibOnACurvedBaseIsCutJustAboveIt() {
        Analysed part = Analysed.cut(Draw.step("""
                pcylinder s 40 30; pin 0 0 -1 31 38; cut; block -50 -50 -1 50 10 31; cut; copy s o
                pcylinder t 39 1.2; ttranslate t 0 0 14; copy t s; block -50 -50 0 50 28 31; cut; copy s t; copy o s
                add
                """));
        assertEquals(1, part.segments().size());
        Region rib = part.regions().get(0);
        assertEquals("segment 1", rib.getOrigin());
        double whole = 1.2 * (38 * 38 * Math.acos(28.0 / 38) - 28 * Math.sqrt(38 * 38 - 28 * 28));
        assertEquals(0.97, Parts.measure(rib, "volume") / whole, 0.025);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "a plate with ribs from edge to edge | block 0 10 1 80 11.2 9; add; block 0 38 1 80 39.2 9; add | 2",
                "a plate with a grid | foreach y {10 38} {block 5 $y 1 75 $y+1 9; add}; "
                        + "foreach x {15 64} {block $x 4 1 $x+1 46 9; add} | 12",
                "a bracket | block 0 0 0 2 50 40; add; polyline w 1 24 1 30 24 1 1 24 30 1 24 1; mkplane p w; "
                        + "prism t p 0 1.5 0; add | 1",
                "a bracket with two gussets | block 0 0 0 2 50 40; add; "
                        + "foreach y {5 43} {polyline w 1 $y 1 60 $y 1 1 $y 38 1 $y 1; "
                        + "mkplane p w; prism t p 0 2 0; add} | 2",
                "a channel | block 0 0 0 80 2 20; add; block 0 48 0 80 50 20; add | 0"
            })
    void ribsAreFoundWithoutAShellOn(String name, String script, int segments) {
        assertEquals(
                segments,
                new Analysed(Draw.step(PLATE + script + "; tidy")).segments().size());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "a lip | block 0.6 0.6 19 79.4 49.4 22; copy t o; block 1.4 1.4 0 78.6 48.6 30; "
                        + "bcut t o t | ribs.screen.type |",
                "a flange | block -6 -6 18 86 56 20; copy t o; block 1 1 0 79 49 30; bcut t o t | ribs.end.one-edge |",
                "a block | block 30 20 1 42 28 8 | ribs.screen.bulk | block",
                "a post | block 30 20 1 31.5 21.5 12 | ribs.screen.length | column",
                "a pad | block 20 20 1 50 24 2.8 | ribs.screen.height | block",
                "a tube | pin 40 25 1 12 4; add; pin 40 25 3 13 2.5; cut; copy s t | ribs.screen.tube | tube",
                "a lug | block 39 -10 6 41 1 16; add; pcylinder t 2 9; trotate t 0 0 0 0 1 0 90; "
                        + "ttranslate t 35 -6 11; cut; copy s t | ribs.screen.lug | block"
            })
    void noRibIs(String name, String script, String rule, String named) {
        Analysed part = tray(script + "; add");
        assertEquals(List.of(), part.segments());
        assertTrue(Tally.of(part.trace).get(rule).failed() > 0);
        assertEquals(
                Stream.ofNullable(named).toList(),
                part.ribs.getFindings().stream().map(Finding::getCategory).toList());
    }

    @Test
    void theCollarOfAKeyholeIsNoRib() {
        String ring = "slab 25 15 1 55 33 7 8; add; slab 26.4 16.4 2 53.6 31.6 8 6.6; cut";
        Analysed keyhole = new Analysed(Draw.tray(ring + "; slab 28.5 18.5 -1 51.5 29.5 3 4.5; cut"));
        assertEquals(0, keyhole.segments().size());
        assertEquals(1, keyhole.decisions("ribs.screen.collar").size());
        assertEquals(
                1,
                new Analysed(Draw.tray(ring + "; pin 40 24 -1 3 1.5; cut"))
                        .segments()
                        .size());
    }

    @Test
    void aChamferedRibIsFoundBetweenTheLowerRibsThatRunIntoIt() {
        Analysed part = new Analysed(Draw.tray("""
                polyline p 10 10 1 10 11.5 1 10 11.5 6 10 11 6.5 10 10.5 6.5 10 10 6 10 10 1
                mkplane p p; prism t p 60 0 0; add
                foreach x {10 39.4 68.8} { block $x 11 1 [expr $x+1.2] 30 6.2; add }"""));
        List<Integer> inRibs = part.segments().stream()
                .flatMap(segment -> segment.getFaces().stream())
                .toList();
        assertTrue(inRibs.containsAll(part.ids(25, 11.5, 4, 55, 11.5, 4, 25, 10, 4)), inRibs.toString());
    }

    @Test
    void aThickGussetIsARibAndABlockOfItsSizeIsNot() {
        String plate = "polyline p 30 1 1 30 9 1 30 9 2 30 2 9 30 1 9 30 1 1; mkplane p p; prism t p 3.6 0 0; add";
        assertEquals(1, new Analysed(Draw.tray(plate)).segments().size());
        assertEquals(
                0,
                new Analysed(Draw.tray("block 30 1 1 33.6 9 9; add")).segments().size());
    }

    @Test
    void theLipsOfAnExtrusionAreNoRibs() {
        String tube = "block 0 0 0 30 30 200; start; block 2 2 -1 28 28 201; cut; block 14 1 % 15.4 7 %; add; tidy";
        Analysed profile = new Analysed(Draw.step(Moulding.text(tube, 0, 200)));
        assertEquals(0, profile.segments().size());
        assertTrue(profile.decisions("ribs.screen.profile").stream().anyMatch(decision -> !decision.passed()));
        assertEquals(
                1,
                new Analysed(Draw.step(Moulding.text(tube, 20, 90))).segments().size());
    }

    @Test
    void protrusionsHaveTheirDimensions() {
        Analysed part = tray("pin 15 25 1 12 4; add; pin 15 25 -1 13 2.5; cut; pin 35 25 1 9 1.5; add; "
                + "block 50 20 1 62 28 8; add; " + "block 1 40 1 79 41 7; add");
        Map<String, Finding> byClass = part.ribs.getFindings().stream()
                .filter(finding -> finding.getKind().equals("protrusion"))
                .collect(Collectors.toMap(Finding::getCategory, finding -> finding));
        assertMeasures(byClass.get("tube"), Map.of("diameter", 8.0, "bore", 5.0, "height", 10.0));
        assertMeasures(byClass.get("column"), Map.of("diameter", 3.0, "height", 7.0));
        assertMeasures(byClass.get("block"), Map.of("length", 12.0, "width", 8.0, "height", 6.0));
        assertMeasures(byClass.get("rib"), Map.of("length", 76.0, "thickness", 1.0, "height", 5.0));
    }

    @Test
    void theMoulderIsToldOfRootHeightAndDraft() {
        // 1.6 mm at the floor and 1.2 mm at the top, 8 mm above it.
        Solid solid = Analysed.read(Draw.tray(ribAlongY("F -0.025 0 X 1.65 TT 1.4 9 X -1.2")));
        RibSegment rib = only(new Analysed(solid, Map.of()).segments());
        assertMeasures(
                rib,
                Map.of(
                        "thickness",
                        1.4,
                        "rootThickness",
                        1.6,
                        "wallThickness",
                        2.0,
                        "rootShare",
                        0.8,
                        "heightRatio",
                        4.0,
                        "draft",
                        Math.toDegrees(Math.atan(0.025))));
        assertEquals(List.of("thick root", "too high"), rib.getRemarks());
        Map<String, String> limits = Map.of("maxRibRoot", "0.85", "maxRibHeight", "4.5", "minRibDraft", "1.5");
        assertEquals(
                List.of("too little draft"),
                only(new Analysed(solid, limits).segments()).getRemarks());
    }

    @ParameterizedTest
    @CsvSource({"maxRibThickness, 1.1, ribs.pair.parallel", "ribSideAngle, 2, ribs.end.6-parallel"})
    void whyNotNamesTheRuleThatASettingMadeFail(String setting, String value, String rule) {
        Solid solid = Analysed.read(Draw.tray(ribAlongY("F -0.025 0 X 1.65 TT 1.4 9 X -1.2")));
        Analysed part = new Analysed(solid, Map.of(setting, value));
        Subject top = part.face(40.8, 25, 10).subject();
        assertEquals(
                rule + " turned " + top + " down as rib.",
                WhyNot.ask(part.trace, top, "rib").sentence());
    }

    @Test
    void edgesThatConvergeAreAPairWithinTheta() {
        Solid solid = Analysed.read(
                Draw.tray("polyline w 30 1 1 30 49 1 34.4 49 1 31 1 1 30 1 1; mkplane p w; prism t p 0 0 8; add"));
        assertEquals(1, new Analysed(solid, Map.of()).segments().size());
        assertEquals(
                0, new Analysed(solid, Map.of("ribEdgeAngle", "3")).segments().size());
    }

    @Test
    void everyFaceCanBeAskedWhyItIsNoRib() {
        Analysed part = tray(ALONG + "pin 20 10 1 9 3; add");
        for (FaceNode face : part.graph.faces()) {
            WhyNot answer = WhyNot.ask(part.trace, face.subject(), "rib");
            boolean isRib = only(part.segments()).getFaces().contains(face.id());
            assertEquals(isRib ? WhyNot.Verdict.HAS_IT : WhyNot.Verdict.TURNED_DOWN, answer.verdict(), face.toString());
        }
    }

    /** A rib across the tray at x = 40, with a profile that starts 1 mm above the tray's underside. */
    private static String ribAlongY(String profile) {
        return "profile p " + profile + "; trotate p 0 0 0 1 0 0 90; prism t p 0 48 0; ttranslate t 40 1 1; add";
    }

    private static Analysed tray(String script) {
        return new Analysed(Draw.tray(script));
    }

    private static String forms(Analysed part) {
        return part.junctions().stream()
                .map(junction -> junction.getCategory() + junction.getRemarks())
                .collect(Collectors.joining(" "));
    }

    private static void assertMeasures(Finding finding, Map<String, Double> expected) {
        expected.forEach((name, value) -> assertEquals(value, Parts.measure(finding, name), 0.02, name));
    }

    private static <T> T only(List<T> items) {
        assertEquals(1, items.size());
        return items.get(0);
    }
}
