package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Choices;
import org.thinwall.model.study.Part;
import org.thinwall.tests.Meshed.Kind;

/** Solids that touch are fused, and all placed solids go into one deck. */
class AssemblyTest {
    @Test
    void aFusedTeeRingsAsOneThatWasMadeWhole() {
        Console run = Console.run("modes", Meshed.reported("welded-tee"), "--fuse", "--count", 2, "--in-process");
        assertEquals(0, run.status(), run.err());
        assertTrue(run.err().contains("2 solids that touch were fused"), run.err());
        double[] hertz = run.out()
                .lines()
                .skip(1)
                .limit(2)
                .mapToDouble(row -> Double.parseDouble(row.split(" +", -1)[1]))
                .toArray();
        assertEquals(1, hertz[0] / 1691, 0.01);
        assertEquals(1, hertz[1] / 3138, 0.01);
    }

    @Test
    void fusingKeepsNamesAndLeavesALoneSolidAsItIs() throws IOException {
        Path three = Draw.step("block 0 0 0 20 20 2; copy t a; block 20 0 0 40 20 2; copy t b; "
                + "block 0 50 0 10 60 2; compound a b t s");
        // The fifth face of a box is its bottom.
        Files.writeString(
                three, Files.readString(three).replaceFirst("(?s)((?:.*?ADVANCED_FACE){5})\\(''", "$1('FOOT'"));
        Marked marked = new Marked(TestParts.scratch());
        marked.analyse(three, "--fuse");
        new Meshed(marked).assertAsked("input.fuse", 1, 0);
        StudyFile study = marked.study();
        List<Part> parts = study.study().getParts();
        assertEquals(
                List.of(1600L, 200L),
                parts.stream()
                        .map(part -> Math.round(part.getSolid().getVolume()))
                        .toList());
        assertEquals(7, parts.get(0).getSolid().getFaces().size(), "flush faces are merged, but for the named one");
        assertEquals(
                Map.of("FOOT", Set.of(marked.faceAt(10, 10, 0))),
                Choices.names(parts.get(0), study.review().getParts().get(0)));
        assertEquals(
                2,
                Marked.of(marked.export("fused.step"))
                        .study()
                        .study()
                        .getParts()
                        .size());

        StudyFile apart = Analyzer.inProcess().repeat(study, Job.again(study.study(), Map.of()), activity -> {});
        assertEquals(3, apart.study().getParts().size());
        assertEquals("part.step", apart.study().getSource());
    }

    @Test
    void threeInstancesAreOneDeckWithASetForEach() throws IOException {
        Meshed row = Meshed.unanalysed(Meshed.reported("three-instances"));
        Console run = row.tryMesh(Kind.SOLID, "--assembly", "--size", 6);
        assertEquals(0, run.status(), run.err());
        assertFalse(run.err().contains("warning"), run.err());
        Deck deck = new Deck(row.file("assembly.inp"));
        assertEquals(List.of("ANGLE_1", "ANGLE_2", "ANGLE_3"), deck.after("*ELSET, ELSET="));
        Set<Integer> elements = new HashSet<>();
        deck.after("*ELSET, ELSET=").forEach(label -> elements.addAll(deck.members("ELSET", label)));
        assertEquals(3 * row.stored(Kind.SOLID).elements().size(), elements.size());
        assertEquals(1, deck.volume() / 22_378, 0.001);
    }

    /** STEP cannot place a part in mirror image, but a BREP file can. */
    @ParameterizedTest
    @EnumSource
    void aMirroredInstanceDeflectsInMirrorImage(Kind kind) throws IOException {
        Path file = TestParts.scratch().resolve("pair.brep");
        Draw.step("block 5 0 0 45 20 2; start; block 5 0 0 45 2 10; add; pin 30 12 0 7 2; add; tidy; explode s so; "
                + "compound s_1 h; explode h so; ttranslate h_1 0 0 50; compound s_1 h_1 c; save c {" + file + "}");
        // The first number of the matrix that ends in 50 changes its sign.
        Files.writeString(file, Files.readString(file).replaceFirst(" 1( .*\n.*\n.* 50 \n)", "-1$1"));
        Meshed pair = Meshed.of(file);
        pair.choose(5, 7.6, 2.4, "--name", "root");
        pair.choose(45, 7.6, 2.4, "--name", "tip");
        pair.choose(25, 10, 0, "--name", "under");
        assertEquals(0, pair.tryMesh(kind, "--assembly", "--size", 4).status());
        Deck deck = new Deck(pair.file("assembly.inp"));
        assertTrue(deck.points("SOLID_2_TIP").stream().allMatch(point -> point.x() < -44.9 && point.z() > 49.9));
        String load = Deck.pressure("UNDER", 0.1) + "\n" + Deck.pressure("TIP", 10);
        Vec3 first = deck.deflection("ROOT", load, "SOLID_1_TIP");
        Vec3 second = deck.deflection("ROOT", load, "SOLID_2_TIP");
        assertTrue(first.z() > 0 && first.x() < 0, first.toString());
        assertEquals(0, new Vec3(-second.x(), second.y(), second.z()).distanceTo(first) / first.length(), 0.001);
    }

    /** The file is a test model of the CAx Implementor Forum, which lies among the reference parts. */
    @Test
    void theEighteenSolidsOfAs1AreOneDeck() throws IOException {
        Path as1 = TestParts.ROOT.resolve("../shared/parts/real/format/assembly-as1.step");
        assumeTrue(Files.exists(as1));
        Meshed assembly = Meshed.unanalysed(as1);
        Console run = assembly.tryMesh(Kind.SOLID, "--assembly", "--size", 15);
        assertEquals(0, run.status(), run.err());
        Deck deck = new Deck(assembly.file("assembly.inp"));
        assertEquals(18, deck.after("*ELSET, ELSET=").size());
        double volume = assembly.marked().study().study().getParts().stream()
                .mapToDouble(part -> part.getSolid().getVolume() * part.getPlacements().length / 12)
                .sum();
        assertEquals(1, deck.volume() / volume, 0.002);
    }
}
