package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.NamedSet;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;
import org.thinwall.tests.Meshed.Kind;

/** A name on a face reaches the solver, as a node set and as a surface. */
class NamedSetsTest {
    private static final String STRIP = "block 0 0 0 200 10 2; start";

    /** The part is an angle of 60 mm with a hole. Its two ends are named. */
    @Test
    void theSolidAndTheShellsOfAClampedAngleDeflectAlike() throws IOException {
        Meshed angle = Meshed.unanalysed(Meshed.reported("named-faces"));
        Deck solid = angle.mesh(Kind.SOLID);
        angle.assertAsked("mesh.set.face", 2, 0);
        double ofSolid = solid.deflectionUnderShear("CLAMP", "LOAD", shares(angle.stored(Kind.SOLID), "LOAD"), 100);
        Deck shell = angle.mesh(Kind.SHELL);
        for (Deck deck : List.of(solid, shell)) {
            assertTrue(deck.points("CLAMP").stream().allMatch(point -> Math.abs(point.y()) < 1e-4));
            assertTrue(deck.points("LOAD").stream().allMatch(point -> Math.abs(point.y() - 60) < 1e-4));
        }
        double ofShell = shell.deflectionUnderShear("CLAMP", "LOAD", shares(angle.stored(Kind.SHELL), "LOAD"), 100);
        assertTrue(ofSolid > 0);
        assertEquals(1, ofShell / ofSolid, 0.05);
    }

    @ParameterizedTest
    @EnumSource
    void aClampedStripBendsAsABeam(Kind kind) throws IOException {
        Meshed strip = namedStrip();
        Deck deck = strip.mesh(kind, "--size", 5);
        double stiffness = Deck.MODULUS * 10 * Math.pow(2, 3) / 12;
        double byForce = deck.deflectionUnderShear("ROOT", "TIP", shares(strip.stored(kind), "tip"), 1)
                / (Math.pow(200, 3) / 3 / stiffness);
        double byPressure =
                deck.deflection("ROOT", Deck.pressure("TOP", 0.001), "TIP").z()
                        / (-0.01 * Math.pow(200, 4) / 8 / stiffness);
        double byThrust =
                deck.deflection("ROOT", Deck.pressure("TIP", 10), "TIP").x() / (-10 * 200 / Deck.MODULUS);
        assertEquals(1, byForce, 0.02);
        assertEquals(1, byPressure, 0.02);
        assertEquals(1, byThrust, 0.02);
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatHasTheNodesAndTheSidesOfASet(Kind kind) throws IOException {
        Meshed strip = namedStrip();
        Deck deck = strip.mesh(kind, "--size", 10, "--format", "bdf,vtu");
        String stem = kind.deck.replace(".inp", "");
        NamedSet tip = strip.stored(kind).stored().getSets().get(1);
        assertEquals("tip", tip.getName());
        List<Integer> nodes = deck.members("NSET", "TIP");
        long sides = tip.getSides().length / 2;

        String cards = Files.readString(strip.file(stem + ".bdf"));
        assertEquals(nodes, setAfter("$ TIP\n", cards));
        assertEquals(
                sides,
                setAfter(kind == Kind.SOLID ? "$ TIP: elements\n" : "$ TIP: elements, edge\n", cards)
                        .size());

        String[] fields = Files.readString(strip.file(stem + ".vtu")).split("Name=\"TIP\" format=\"ascii\">\n", -1);
        assertEquals(sides, nonZero(fields[1]));
        assertEquals(nodes.size(), nonZero(fields[2]));

        // Gmsh writes the groups that it has read as sets of its own.
        Programs.run(
                strip.file("."),
                "gmsh.log",
                Budget.UNLIMITED,
                "gmsh",
                stem + ".msh",
                "-0",
                "-o",
                "gmsh.msh",
                "-format",
                "msh2");
        List<String> lines = Files.readAllLines(strip.file("gmsh.msh"));
        assertEquals(nodes.size(), elementsIn("0", "TIP", lines));
        assertEquals(sides, elementsIn(kind == Kind.SOLID ? "2" : "1", "TIP", lines));
    }

    @ParameterizedTest
    @EnumSource
    void aFaceThatIsSimplifiedAwayHasTheNodesBesideIt(Kind kind) throws IOException {
        Meshed plate = Meshed.of(Draw.step("block 0 0 0 40 20 2; start; block -1 -1 -1 0.1 21 1; "
                + "trotate t 0.1 0 0 0 1 0 -45; cut; pin 20 10 -1 3 0.15; cut; tidy"));
        plate.choose(0.05, 10, 0.05, "--name", "chamfer");
        plate.choose(20, 10, 1, "--name", "pin hole");
        Deck deck = plate.mesh(kind, "--size", 4);
        List<Vec3> edge = deck.points("CHAMFER");
        assertTrue(edge.stream().allMatch(point -> point.x() < 0.2 && point.z() < 1.01), edge.toString());
        assertEquals(20, edge.stream().mapToDouble(Vec3::y).max().orElseThrow(), 1e-3);
        assertTrue(edge.size() >= 11, edge.toString());
        assertTrue(deck.points("PIN_HOLE").stream().allMatch(point -> point.distanceTo(new Vec3(20, 10, 1)) < 3));
        assertFalse(deck.sideLabels("PIN_HOLE").isEmpty());
        assertTrue(plate.stored(kind).stored().getSets().stream()
                .allMatch(set -> set.getApproximatedFaces().equals(set.getFaces())));
    }

    @Test
    void aSolidMeshFollowsANamedFaceThatIsFlushWithItsNeighbour() throws IOException {
        Meshed plate = Meshed.of(Draw.step("block 0 0 0 40 20 2; start; block 11 7 1 24 13 2; add"));
        plate.choose(17.5, 10, 2, "--name", "pad");
        List<Vec3> pad = plate.mesh(Kind.SOLID, "--size", 5).points("PAD");
        assertEquals(11, pad.stream().mapToDouble(Vec3::x).min().orElseThrow(), 1e-3);
        assertEquals(24, pad.stream().mapToDouble(Vec3::x).max().orElseThrow(), 1e-3);
        assertEquals(7, pad.stream().mapToDouble(Vec3::y).min().orElseThrow(), 1e-3);
    }

    @Test
    void aNameStaysTextAndTakesNoOtherSetsLabel() throws IOException {
        Meshed tray = Meshed.of(Draw.tray(""));
        List<String> names = List.of("EALL", "outer-bottom", "1, \"x\"\n*STEP", "Träger", "TRAGER", "固定");
        names.forEach(name -> tray.marked().mark("--face", 1, "--name", name));
        Deck deck = tray.mesh(Kind.SHELL, "--size", 10);
        assertEquals(
                Set.of("EALL_2", "OUTER_BOTTOM", "SET_1_X_STEP", "TRAGER_2", "TRAGER", "U56FAU5B9A"),
                deck.after("*SURFACE, NAME=").stream()
                        .map(rest -> rest.replaceFirst(",.*", ""))
                        .collect(Collectors.toSet()));
        assertTrue(deck.after("*NSET, NSET=").contains("OUTER_BOTTOM_2"));
        assertTrue(deck.volume() > 0);
        assertTrue(tray.marked().report().getAsJsonObject("names").has("固定"));
    }

    @Test
    void anExportKeepsTheNamesOfTheFileAndOfTheAnalyst() throws IOException {
        Marked angle = Marked.of(Meshed.reported("named-faces"));
        angle.mark("--face", angle.faceAt(25, 15, 1), "--name", "Bolt 'A'");
        Path exported = angle.export("annotated.step");
        Map<String, ?> before = names(angle);
        assertEquals(Set.of("Bolt 'A'", "CLAMP", "LOAD"), before.keySet());
        assertEquals(before, names(Marked.of(exported)));
        // Another program drops the comment with the marks.
        Files.writeString(exported, Files.readString(exported).replaceFirst("(?s)/\\* thinwall marks.*?\\*/", ""));
        Marked plain = Marked.of(exported);
        assertTrue(Reviews.isBlank(plain.study().review()));
        assertEquals(before, names(plain));
    }

    @Test
    void namesOutlastSewing() throws IOException {
        Path loose = Draw.step("block 0 0 0 30 20 2; explode t f; set n 0; "
                + "foreach f {t_1 t_2 t_3 t_4 t_5 t_6} {tcopy $f c[incr n]}; compound c1 c2 c3 c4 c5 c6 s");
        Files.writeString(loose, Files.readString(loose).replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('END'"));
        Marked sewn = Marked.of(loose);
        assertEquals(Map.of("END", Set.of(sewn.faceAt(0, 10, 1))), names(sewn));
    }

    @Test
    void aNameFindsItsFaceInARevisionOrMakesTheMeshPartial() throws IOException {
        Meshed strip = namedStrip();
        strip.replaceBy(Draw.step("block 0 0 0 200 10 2; start; pin 50 5 -1 3 2; cut; block 190 -1 -1 201 11 3; cut"));
        Console run = strip.tryMesh(Kind.SHELL, "--size", 5);
        assertTrue(run.err().contains("choices kept: 3, orphans among them: 2"), run.err());
        assertTrue(run.err().contains("partial (the face of a choice is gone: named 'tip' at (200.000, "), run.err());
        assertTrue(new Deck(strip.file("shell.inp"))
                .points("ROOT").stream().allMatch(point -> Math.abs(point.x()) < 1e-4));
        strip.marked().analyse(Draw.step(STRIP + "; pin 50 5 -1 3 2; cut"));
        assertEquals(
                Set.of(strip.marked().faceAt(200, 5, 1)), names(strip.marked()).get("tip"));
        assertEquals(Set.of("root", "tip", "top"), names(strip.marked()).keySet());
    }

    private static Meshed namedStrip() throws IOException {
        Meshed strip = Meshed.of(Draw.step(STRIP));
        strip.choose(0, 5, 1, "--name", "root");
        strip.choose(200, 5, 1, "--name", "tip");
        strip.choose(100, 5, 2, "--name", "top");
        return strip;
    }

    /**
     * The share of an even traction on a set that each of its nodes takes, by its number. Equal shares would move the
     * line of action with the spacing of the nodes, and an angle twists much under that.
     */
    private static Map<Integer, Double> shares(Mesh mesh, String name) {
        NamedSet set = mesh.stored().getSets().stream()
                .filter(named -> named.getName().equals(name))
                .findFirst()
                .orElseThrow();
        // Those of a corner and of a middle node, on an edge, a triangle and a quadrilateral.
        Map<Integer, List<Double>> weights =
                Map.of(2, List.of(1 / 6.0, 2 / 3.0), 3, List.of(0.0, 1 / 3.0), 4, List.of(-1 / 12.0, 1 / 3.0));
        Map<Integer, Double> shares = new TreeMap<>();
        for (ElementSide side : ElementSide.allOf(set)) {
            List<Vec3> corners = side.corners(mesh).stream().map(mesh::point).toList();
            double size = corners.size() == 2
                    ? corners.get(0).distanceTo(corners.get(1))
                    : ElementShape.area(corners).length();
            List<Integer> nodes = side.nodes(mesh);
            for (int i = 0; i < nodes.size(); i++) {
                shares.merge(
                        nodes.get(i) + 1,
                        size * weights.get(corners.size()).get(i < corners.size() ? 0 : 1),
                        Double::sum);
            }
        }
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        shares.replaceAll((node, share) -> share / total);
        return shares;
    }

    private static Map<String, ?> names(Marked marked) throws IOException {
        StudyFile study = marked.study();
        return Choices.names(
                study.study().getParts().get(0), study.review().getParts().get(0));
    }

    /** The members of the SET1 card after a comment. */
    private static List<Integer> setAfter(String comment, String cards) {
        String card = cards.substring(cards.indexOf(comment) + comment.length()).split("\\$|ENDDATA", -1)[0];
        return Stream.of(card.split("[\\s+]+")).skip(2).map(Integer::valueOf).toList();
    }

    private static long nonZero(String array) {
        return array.lines()
                .takeWhile(line -> !line.startsWith("<"))
                .filter(line -> !line.equals("0"))
                .count();
    }

    private static long elementsIn(String dimension, String group, List<String> msh) {
        String tag = msh.stream()
                .filter(line -> line.matches(dimension + " \\d+ \"" + group + "\""))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[1];
        return msh.subList(msh.indexOf("$Elements"), msh.indexOf("$EndElements")).stream()
                .filter(line -> line.matches("\\d+ \\d+ 2 " + tag + " .*"))
                .count();
    }
}
