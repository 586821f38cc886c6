package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Marker;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Review;
import org.thinwall.tests.Meshed.Kind;

/** The analyst's choices are kept in the study, and the meshers obey them. */
class MeshChoicesTest {
    /** A plate of 2 mm with a rib of 1.2 mm along it. The hole in the rib gets a washer. */
    private static final String TEE = "block 0 0 0 60 40 2; start; block 0 19.4 0 60 20.6 16; add; "
            + "pin 30 -9 10 30 2; trotate t 0 0 0 1 0 0 -90; cut; tidy";

    private static final String PIN_HOLE = "block 0 0 0 40 20 2; start; pin 20 10 -1 3 0.3; cut";

    @Test
    void aPatchGetsAnotherThicknessOrIsLeftOutUntilThatIsForgotten() throws IOException {
        Meshed tee = Meshed.unanalysed(Draw.step(TEE));
        tee.mesh(Kind.SHELL, "--size", 5);
        tee.marked().mark("--patch", rib(tee.stored(Kind.SHELL)), "--thickness", 3.5);
        tee.mesh(Kind.SHELL, "--size", 4);
        Mesh thicker = tee.stored(Kind.SHELL);
        assertTrue(
                thicker.elements().stream().allMatch(shell -> isInRib(thicker, shell) == (shell.thickness() == 3.5)));
        assertEquals(
                60 * (40 * 2 + 15 * 3.5) - 3.5 * Math.PI * 4, thicker.stored().getMassProperties()[0], 100);
        tee.assertAsked("shell.choice.thickness", 1, 0);

        tee.marked().mark("--patch", rib(thicker), "--leave-out");
        Deck plate = tee.mesh(Kind.SHELL, "--size", 4);
        Mesh flat = tee.stored(Kind.SHELL);
        assertTrue(flat.elements().stream().noneMatch(shell -> isInRib(flat, shell)));
        assertEquals(60 * 40 * 2, plate.volume(), 100);
        tee.assertAsked("shell.choice.leave-out", 1, 0);

        tee.replaceBy(Draw.step("block 0 0 0 60 40 2; start"));
        Console revised = tee.tryMesh(Kind.SHELL, "--size", 8);
        assertTrue(revised.err().contains("shell-mesh partial (it has no patch at ("), revised.err());
        tee.marked().mark("--forget", 1);
        tee.marked().mark("--forget", 1);
        assertTrue(Reviews.isBlank(tee.marked().study().review()));
    }

    @ParameterizedTest
    @EnumSource
    void aKeptHoleIsInTheMesh(Kind kind) throws IOException {
        Meshed plate = Meshed.of(Draw.step(PIN_HOLE));
        plate.choose(20, 10, 1, "--name", "hole");
        plate.mesh(kind, "--size", 4);
        plate.assertAsked("mesh.set.face", 0, 1);
        plate.choose(20, 10, 1, "--keep");
        List<Vec3> hole = plate.mesh(kind, "--size", 4).points("HOLE");
        plate.assertAsked("mesh.choice.keep", 1, 0);
        hole.forEach(point -> assertEquals(0.3, Math.hypot(point.x() - 20, point.y() - 10), 0.03));
    }

    @ParameterizedTest
    @EnumSource
    void aMeshIsFinerOnOneFaceAlone(Kind kind) throws IOException {
        Meshed plate = Meshed.of(Draw.step("block 0 0 0 80 20 2; start"));
        plate.choose(0, 10, 1, "--size", 1);
        plate.choose(0, 10, 1, "--name", "fine");
        plate.choose(80, 10, 1, "--name", "coarse");
        Deck deck = plate.mesh(kind, "--size", 5, "--order", 1);
        plate.assertAsked("mesh.choice.size", 1, 0);
        int rows = kind == Kind.SOLID ? 2 : 1;
        assertEquals(21 * rows, deck.points("FINE").size(), 2 * rows);
        assertEquals(5 * rows, deck.points("COARSE").size(), rows);
    }

    @Test
    void choicesThatTwoPeopleSaveAreMerged() throws IOException {
        StudyFile study = Marked.of(Draw.step(PIN_HOLE)).study();
        Marker mine = new Marker(study.review(), 0, study.answers(0), "one");
        mine.chooser().name(List.of(1, 2), "ends");
        mine.chooser().refine(List.of(3), 2);
        mine.chooser().refine(List.of(3), 1);
        Marker theirs = new Marker(study.review(), 0, study.answers(0), "other");
        theirs.chooser().name(List.of(2, 4), "ends");
        Review merged = Reviews.merge(study.review(), mine.result(), theirs.result());
        assertEquals(
                Set.of(
                        "face 1: named 'ends'",
                        "face 2: named 'ends'",
                        "face 4: named 'ends'",
                        "face 3: elements of 1 mm"),
                Choices.all(merged)
                        .map(choice -> Choices.place(choice) + ": " + Choices.wish(choice))
                        .collect(Collectors.toSet()));
        assertEquals(4, Choices.all(merged).count());
        assertTrue(Reviews.isBlank(study.review()), "the original is left as it was, for undoing");
    }

    @Test
    void aWrongChoiceIsRefusedAndChangesNothing() throws IOException {
        Marked angle = Marked.of(Meshed.reported("named-faces"));
        Console.run("mark", angle.file(), "--face", 1, "--name", " ").assertRefused("must not be blank");
        Console.run("mark", angle.file(), "--face", 99, "--keep").assertRefused("there is no face 99");
        Console.run("mark", angle.file(), "--face", 1, "--size", "NaN").assertRefused("an element size must be from");
        Console.run("mark", angle.file(), "--face", 1, "--leave-out").assertRefused("name the patches with --patch");
        Console.run("mark", angle.file(), "--patch", 1, "--leave-out").assertRefused("has no patches");
        Console.run("mark", angle.file(), "--unname", "CLAMP").assertRefused("is in the CAD file");
        Console.run("mark", angle.file(), "--forget", 1).assertRefused("has no choices");
        assertTrue(Reviews.isBlank(angle.study().review()));
        angle.mark("--face", "1,2", "--name", "both");
        assertEquals(1, angle.mark("--face", 1, "--clear").out().lines().count());
        assertTrue(angle.mark("--list").out().contains("choice 1, face 2: named 'both'"));
        angle.mark("--unname", "both");
        assertTrue(Reviews.isBlank(angle.study().review()));
    }

    @Test
    void aStoredStudyOfFormat2OpensWholeAndRunsAgain() throws IOException {
        StudyFile stored = StudyFile.read(TestParts.ROOT.resolve("tests/studies/format-2.thinwall"));
        assertEquals(
                List.of("named 'Bolt hole'", "kept in the mesh", "elements of 5 mm", "3 mm thick", "left out"),
                Choices.all(stored.review()).map(Choices::wish).toList());
        StudyFile again = Analyzer.inProcess()
                .repeat(
                        stored,
                        Job.again(stored.study(), Parts.ownSettings(stored.study()))
                                .with(stored.review()),
                        activity -> {});
        for (StudyFile study : List.of(stored, again)) {
            Mesh mesh = Mesh.of(study.study().getParts().get(0), "shell-mesh").orElseThrow();
            assertEquals(
                    List.of("Bolt hole", "CLAMP", "LOAD"),
                    mesh.stored().getSets().stream().map(NamedSet::getName).toList());
            assertTrue(mesh.elements().stream().allMatch(shell -> shell.thickness() == 3));
        }
    }

    /** The number of its patch, which differs from mesh to mesh. */
    private static int rib(Mesh mesh) {
        return mesh.elements().stream()
                        .filter(shell -> isInRib(mesh, shell))
                        .findFirst()
                        .orElseThrow()
                        .group()
                + 1;
    }

    private static boolean isInRib(Mesh mesh, Mesh.Element shell) {
        return Vec3.mean(mesh.corners(shell)).z() > 1.1;
    }
}
