package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.exchange.SettingsFile;

class TuneTest {
    private static final String RIB = "block 1 24 1 79 25.2 10; add";

    @TempDir
    Path work;

    @Test
    void recoversTwoPlantedSettingsFromMarksAlone() throws IOException {
        Marked first = planted(Draw.tray(RIB));
        Marked second = planted(Draw.tray(RIB + "; pin 20 10 1 12 3; add"));
        Path file = work.resolve("tuned.settings");
        Console tune = Console.run("tune", first.file(), second.file(), "--to", file, "--in-process");

        assertEquals(0, tune.status(), tune.err());
        assertEquals(Map.of("steepAngle", "42", "maxRibThickness", "10", "maxRibRoot", "0.9"), SettingsFile.read(file));
        assertTrue(
                tune.out().matches("(?s).*steepAngle +100 -> 42.*Mends.*is inner-wall.*is rib.*breaks 0.*"),
                tune.out());
        assertTrue(tune.out().matches("(?s).*left out in turn: (\\d+) of \\1 right.*"), tune.out());
        assertEquals(
                0,
                Console.run("score", first.file(), second.file(), "--settings", file, "--in-process")
                        .status());
    }

    @Test
    void leavesTheDefaultsWhereTheMarksAskForItAndShowsThatOtherPartsDoNot() throws IOException {
        Marked thin = Marked.of(Draw.tray(RIB));
        thin.mark("--face", thin.faceAt(40, 24, 6), "--confirm");
        Marked thick = Marked.of(Draw.tray("block 1 24 1 79 27.6 5; add"));
        thick.mark("--face", thick.faceAt(40, 24, 3.5), "--false-rib");
        Path file = work.resolve("tuned.settings");
        Console tune = Console.run("tune", thin.file(), thick.file(), "--to", file);

        assertEquals(1, SettingsFile.read(file).size(), tune.out());
        assertTrue(
                tune.out().contains("Tuned: 2 of 2 right") && tune.out().contains("left out in turn: 1 of 2"),
                tune.out());
    }

    @Test
    void refusesStudiesWithoutMarksAndNeverReplacesAStudy() throws IOException {
        Marked blank = Marked.of(Draw.tray(""));
        Path file = work.resolve("tuned.settings");
        Console.run("tune", blank.file(), "--to", file, "--in-process").assertRefused("no marks");
        assertFalse(Files.exists(file));
        Console.run("tune", blank.file(), "--to", blank.file(), "--in-process").assertRefused("names a study");
    }

    /** A study with two wrong settings and a harmless one, and marks on what they get wrong. */
    private static Marked planted(Path part) throws IOException {
        Marked marked = new Marked(TestParts.scratch());
        marked.analyse(part, "--set", "steepAngle=100", "--set", "maxRibThickness=0.4", "--set", "maxRibRoot=0.9");
        marked.mark("--face", marked.faceAt(40, 2, 11), "--type", "inner-wall");
        marked.mark("--face", marked.faceAt(40, 24, 6), "--missed-rib");
        marked.mark("--face", marked.faceAt(40, 25, 0), "--confirm");
        return marked;
    }
}
