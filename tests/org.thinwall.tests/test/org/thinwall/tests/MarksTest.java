package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Reviews;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;
import org.thinwall.model.study.ReviewState;

class MarksTest {
    private static final String RIB = "block 39 1 1 41 49 12; add\n";

    @Property(tries = 5, seed = "5")
    void shufflingAndExportingTheFacesLosesNoMark(@ForAll long seed) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Path part = TestParts.unpack(
                TestParts.names().get(random.nextInt(TestParts.names().size())));
        Marked marked = Marked.of(part);
        marked.mark("--approve");
        List<Face> before = marked.study().study().getParts().get(0).getSolid().getFaces();

        marked.analyse(Draw.step("stepread {" + shuffled(part, random) + "} r *; copy r_1 s; newmodel"));
        List<Face> after = marked.study().study().getParts().get(0).getSolid().getFaces();
        List<Mark> marks = marked.marks();
        assertEquals(
                before.size(),
                marks.stream()
                        .map(Mark::getFace)
                        .filter(face -> face > 0)
                        .distinct()
                        .count());
        assertTrue(
                IntStream.range(0, marks.size()).anyMatch(i -> marks.get(i).getFace() != i + 1),
                "the order has changed");
        for (int i = 0; i < marks.size(); i++) {
            Face now = after.get(marks.get(i).getFace() - 1);
            assertEquals(0, before.get(i).getCentroid().distanceTo(now.getCentroid()), 1e-3);
            assertEquals(1, before.get(i).getArea() / now.getArea(), 1e-3);
        }
        assertEquals(ReviewState.APPROVED, Reviews.state(marked.study().review()));
    }

    @Test
    void aMarkWhoseFaceIsGoneIsAnOrphanUntilThatReturns() throws IOException {
        Path original = Draw.tray(RIB);
        Marked marked = Marked.of(original);
        marked.mark("--face", marked.faceAt(40, 25, 12), "--false-rib");
        marked.mark("--face", marked.faceAt(40, 25, 0), "--confirm");

        assertTrue(marked.analyse(Draw.tray("block 41 1 1 43 49 12; add")).err().contains("orphans among them: 1"));
        assertEquals(
                List.of(0, marked.faceAt(40, 25, 0)),
                marked.marks().stream().map(Mark::getFace).toList());
        assertEquals(
                1,
                marked.report()
                        .getAsJsonObject("review")
                        .getAsJsonArray("orphans")
                        .size());

        marked.analyse(original, "--set", "steepAngle=60");
        assertEquals(marked.faceAt(40, 25, 12), marked.marks().get(0).getFace());
    }

    @Test
    void aCorrectionFeedsTheLaterStagesOnlyOnRequest() throws IOException {
        Path part = Draw.tray(RIB);
        Marked marked = Marked.of(part);
        marked.mark("--face", marked.faceAt(39, 25, 7) + "," + marked.faceAt(41, 25, 7), "--type", "inner-wall");
        marked.analyse(part);
        assertEquals(
                1,
                marked.report()
                        .getAsJsonObject("ribs")
                        .getAsJsonArray("segments")
                        .size());

        marked.analyse(part, "--set", "useMarks=true");
        assertEquals(
                0,
                marked.report()
                        .getAsJsonObject("ribs")
                        .getAsJsonArray("segments")
                        .size());
        assertEquals(
                2,
                marked.report()
                        .getAsJsonObject("shell")
                        .getAsJsonArray("correctedFaces")
                        .size());
        assertEquals(1, Console.run("score", marked.file(), "--in-process").status(), "a score uses no correction");
    }

    @Test
    void theScoreTellsWhatBrokeAndWhatWasFixed() throws IOException {
        Marked marked = Marked.of(TestParts.SAMPLE);
        marked.mark("--approve");
        assertEquals(0, Console.run("score", marked.out(), "--in-process").status());

        Path junit = marked.out().resolve("score.xml");
        Console broken =
                Console.run("score", marked.file(), "--set", "steepAngle=89", "--junit", junit, "--in-process");
        assertEquals(1, broken.status());
        assertTrue(
                broken.out().matches("(?s).*Confusion matrix.*faces.wall.slope.*fixed 0, broke [1-9].*"), broken.out());
        assertTrue(Files.readString(junit).contains("type=\"broke\""));

        marked.analyse(TestParts.SAMPLE, "--set", "steepAngle=89");
        Console fixed = Console.run("score", marked.file(), "--set", "steepAngle=45", "--in-process");
        assertTrue(fixed.out().matches("(?s).*77 of 77 right.*fixed [1-9]\\d*, broke 0.*"), fixed.out());
    }

    @Test
    void aWrongMarkChangesNothing() throws IOException {
        Marked marked = Marked.of(Draw.tray(""));
        byte[] before = Files.readAllBytes(marked.file());
        Console.run("mark", marked.file(), "--face", "1,12", "--confirm").assertRefused("12");
        Console.run("mark", marked.file(), "--face", 1, "--type", "lid").assertRefused("no type 'lid'");
        Console.run("mark", marked.file(), "--confirm").assertRefused("--face");
        assertArrayEquals(before, Files.readAllBytes(marked.file()));
    }

    @Test
    void aDamagedStudyIsNotReplacedAndItsBackupOpens() throws IOException {
        Marked marked = Marked.of(Draw.tray(""));
        marked.mark("--face", 1, "--confirm");
        marked.mark("--face", 2, "--confirm");
        Files.writeString(marked.file(), "damaged");
        Console.run("analyze", marked.out().resolve("part.step"), "--out", marked.out())
                .assertRefused("study.thinwall.bak");
        assertEquals(
                1,
                Reviews.marks(StudyFile.read(Path.of(marked.file() + ".bak")).review())
                        .count());
    }

    @Test
    void aStoredStudyWithMarksOpensWhole() throws IOException {
        StudyFile stored = StudyFile.read(TestParts.ROOT.resolve("tests/studies/format-1-marked.thinwall"));
        assertEquals(
                EnumSet.allOf(MarkKind.class),
                Reviews.marks(stored.review()).map(Mark::getKind).collect(Collectors.toSet()));
        assertEquals("flange", stored.annotated().get(0).type(1));
        assertEquals("é 肋", stored.annotated().get(0).notes(1));
        assertEquals(ReviewState.APPROVED, Reviews.state(stored.review()));
    }

    private static Path shuffled(Path part, Random random) throws IOException {
        Matcher shell = Pattern.compile("(?<=CLOSED_SHELL\\('',\\()[^)]*").matcher(Files.readString(part));
        return Files.writeString(part, shell.replaceAll(faces -> {
            List<String> ids = Arrays.asList(faces.group().split(","));
            Collections.shuffle(ids, random);
            return String.join(",", ids);
        }));
    }
}
