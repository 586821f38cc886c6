package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.exchange.StudyFile;

class BatchTest {
    @TempDir
    Path folder;

    @Test
    void severalWorkersGiveTheReportsOfOneAndATable() throws IOException {
        Path first = Draw.tray("");
        Console run = Console.run(
                "analyze",
                first,
                TestParts.SAMPLE,
                Draw.tray("pin 40 25 -1 5 3; cut"),
                "--out",
                folder,
                "--only",
                "faces",
                "--jobs",
                3);
        assertEquals(0, run.status(), run.err());
        assertTrue(run.err().contains("[3/3] "), run.err());
        assertEquals(
                3,
                run.err()
                        .lines()
                        .filter(line -> line.matches(" +\\d+ +[\\d.]+  ok .*"))
                        .count(),
                run.err());
        assertEquals(
                11,
                StudyFile.read(folder.resolve("part/study.thinwall"))
                        .study()
                        .getParts()
                        .get(0)
                        .getSolid()
                        .getFaces()
                        .size());
        assertEquals(
                12,
                StudyFile.read(folder.resolve("part-2/study.thinwall"))
                        .study()
                        .getParts()
                        .get(0)
                        .getSolid()
                        .getFaces()
                        .size());
    }

    @Test
    void resumingSkipsOnlyWhatIsDoneAsItIsAskedFor() throws IOException {
        Path file = Draw.tray("");
        assertFalse(skips(file, "faces", "draftAngle=3"));
        assertTrue(skips(file, "graph", "draftAngle=3"));
        assertFalse(skips(file, "ribs", "draftAngle=3"));
        assertFalse(skips(file, "ribs", "draftAngle=4"));
        assertTrue(skips(file, "ribs", "draftAngle=4"));
        Files.writeString(folder.resolve("part/report.json"), "{");
        assertFalse(skips(file, "ribs", "draftAngle=4"));
        assertTrue(folder.resolve("part/report.json").toFile().setLastModified(1000));
        assertFalse(skips(file, "ribs", "draftAngle=4"));
    }

    private boolean skips(Path file, String stage, String setting) {
        Console run = Console.run(
                "analyze", file, "--out", folder, "--only", stage, "--set", setting, "--resume", "--in-process");
        assertEquals(0, run.status(), run.err());
        return run.err().contains("done already");
    }
}
