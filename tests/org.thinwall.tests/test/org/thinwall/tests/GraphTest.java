package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.graph.Arc;
import org.thinwall.graph.Convexity;
import org.thinwall.graph.EdgeLoop;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.model.brep.Solid;

class GraphTest {
    private static final String PLATE = "block 0 0 0 60 40 10; start\n";
    private static final String ROUNDED =
            "box s 30 30 30; set all {}; foreach e [explode s e] { lappend all 4 $e }; eval blend s s $all\n";

    @Test
    void tellsConvexFromConcaveEdges() {
        Analysed tray = new Analysed(Draw.tray(""));
        FaceNode wall = tray.face(2, 25, 10);
        assertEquals(List.of(1L, 3L), List.of(wall.convexEdges(), wall.concaveEdges()));
        assertTrue(tray.face(40, 25, 2).arcs().stream()
                .allMatch(arc ->
                        Math.abs(arc.edge().angle() + 90) < 1e-6 && arc.edge().isLine()));
        assertEquals(2, tray.face(1, 25, 20).loops().size());
    }

    @Test
    void findsAllElevenConvexityTypes() {
        Set<Convexity> found = EnumSet.noneOf(Convexity.class);
        Stream.of(
                        PLATE + "block 0 0 0 9 9 30; add",
                        ROUNDED,
                        ROUNDED + "copy s t; box s -5 -5 -5 40 40 25; cut",
                        "slab 0 0 0 40 30 20 8; round 0 3; start; slab 2 2 2 38 28 30 6; round 2 2; cut",
                        "profile p X 10 C 5 90 C -5 90 X 10 Y 10 X -15 X -15; prism s p 0 0 10")
                .forEach(script ->
                        new Analysed(Draw.step(script)).graph.edges().forEach(edge -> found.add(edge.convexity())));
        Solid open = Analysed.read(Draw.step(PLATE));
        open.getFaces().remove(5);
        new Analysed(open, Map.of()).graph.edges().forEach(edge -> found.add(edge.convexity()));
        assertEquals(EnumSet.allOf(Convexity.class), found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nurbsconvert s s"})
    void findsEdgeAndVertexBlendsHoweverTheyAreStored(String disguise) {
        PartGraph graph = new Analysed(Draw.step(ROUNDED + disguise)).graph;
        Map<String, Long> kinds = graph.faces().stream()
                .collect(Collectors.groupingBy(
                        face -> face.shape()
                                + face.blend().map(blend -> " " + blend.kind()).orElse(""),
                        Collectors.counting()));
        assertEquals(Map.of("PLANE", 6L, "CYLINDER EDGE", 12L, "SPHERE VERTEX", 8L), kinds);
    }

    @Test
    void aRadiusOverTheLimitIsNoFillet() {
        Solid solid = Analysed.read(Draw.step("slab 0 0 0 40 30 20 8; start"));
        assertEquals(
                0,
                new Analysed(solid, Map.of())
                        .graph.faces().stream().filter(FaceNode::isBlend).count());
        assertEquals(
                4,
                new Analysed(solid, Map.of("maxFilletRadius", "9"))
                        .graph.faces().stream().filter(FaceNode::isBlend).count());
    }

    @Test
    void aBoreInTwoHalvesIsOneGroupAndOneHole() {
        Analysed part =
                new Analysed(Draw.step(PLATE + "profile p O 0 0 -1 F 30 16 C 4 180 C 4 180; prism t p 0 0 12; cut"));
        FaceNode half = part.face(34, 20, 5);
        assertEquals(2, half.group().size());
        assertFalse(half.isBlend());
        assertEquals(
                Set.copyOf(half.group()), Set.copyOf(half.hole().orElseThrow().faces()));
        assertTrue(half.isThroughHole());
        assertEquals(
                2,
                half.arcs().stream()
                        .filter(Arc::isConvex)
                        .findFirst()
                        .orElseThrow()
                        .twin()
                        .group()
                        .size());
    }

    @Test
    void groupsThePiecesOfAPlane() {
        Analysed part = new Analysed(Draw.step(PLATE + "block 60 0 0 90 40 10; add"));
        assertEquals(
                Set.of(part.face(30, 20, 10), part.face(70, 20, 10)),
                Set.copyOf(part.face(30, 20, 10).group()));
    }

    @Test
    void tellsBlindThroughAndCoaxialHoles() {
        Analysed part = new Analysed(Draw.step(PLATE
                + "pin 10 20 4 11 3; cut; pin 30 20 -1 11 2; cut; pin 30 20 6 11 4; cut; "
                + "block 45 15 -1 52 25 11; cut"));
        assertEquals("2 faces, blind", describe(part.face(10, 20, 4)));
        assertEquals("3 faces, through, coaxial", describe(part.face(33, 20, 6)));
        assertEquals("4 faces, through", describe(part.face(45, 20, 5)));
        assertEquals(3, part.graph.holes().size());
    }

    @Test
    void aHoleThatIsTooWideIsNone() {
        assertEquals(List.of(), new Analysed(Draw.step(PLATE + "block 5 5 -1 55 35 11; cut")).graph.holes());
    }

    @ParameterizedTest
    @CsvSource({"5, SINGLE", "10, VIRTUAL"})
    void aMouthOnTangentFacesIsAVirtualLoop(int x, EdgeLoop.Kind kind) {
        String ramp = "profile p X 10 C 20 90 Y 5 X -30; prism s p 0 0 30; ";
        String drill = "pcylinder t 3 60; trotate t 0 0 0 1 0 0 90; ttranslate t " + x + " 40 15; cut";
        Hole hole = new Analysed(Draw.step(ramp + drill)).graph.holes().get(0);
        assertEquals(
                EnumSet.of(EdgeLoop.Kind.SINGLE, kind),
                hole.mouths().stream().map(EdgeLoop::kind).collect(Collectors.toSet()));
    }

    @Test
    void aMouthAcrossARidgeIsAMultiVirtualLoop() {
        PartGraph graph = new Analysed(
                        Draw.step("profile p X 40 Y 10 TT 20 20 TT 0 10; prism s p 0 0 30; pcylinder t 3 60; "
                                + "trotate t 0 0 0 1 0 0 90; ttranslate t 20 40 15; cut"))
                .graph;
        assertTrue(graph.holes().get(0).through());
        assertEquals(
                1,
                graph.loops().stream()
                        .filter(loop -> loop.kind() == EdgeLoop.Kind.MULTI_VIRTUAL)
                        .count());
    }

    @Test
    void aWallHasTheOtherSkinBehindIt() {
        Analysed tray = new Analysed(Draw.tray(""));
        for (Sighting seen : tray.face(2, 25, 10).behind()) {
            assertEquals(tray.face(0, 25, 10), seen.face());
            assertEquals(2, seen.distance(), 1e-5);
        }
    }

    private static String describe(FaceNode face) {
        Hole hole = face.hole().orElseThrow();
        return hole.faces().size() + " faces, " + (hole.through() ? "through" : "blind")
                + (hole.coaxial() ? ", coaxial" : "");
    }
}
