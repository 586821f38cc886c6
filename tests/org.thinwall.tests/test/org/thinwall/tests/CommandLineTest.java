package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.analysis.Version;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.FaceType;

class CommandLineTest {
    @TempDir
    static Path folder;

    private static Path study;
    private static int wall;

    @BeforeAll
    static void analyseTheSample() {
        Console done = Console.run("analyze", TestParts.SAMPLE, "--out", folder);
        assertEquals(0, done.status(), done.err());
        assertEquals("", done.out());
        assertTrue(
                done.err()
                        .startsWith(
                                TestParts.SAMPLE + ": 77 faces; graph ok; faces ok; ribs ok; pairs ok; midsurface "),
                done.err());
        assertTrue(done.err().endsWith("; sheets ok; regions ok\n"), done.err());
        study = folder.resolve("ribbed-cover/study.thinwall");
        wall = new Analysed(TestParts.SAMPLE).shell.getFaceTypes().indexOf(FaceType.INNER_WALL) + 1;
    }

    @Test
    void theReportKeepsTheContract() throws IOException {
        JsonObject report = report(folder.resolve("ribbed-cover"));
        assertEquals(1, report.get("format").getAsInt());
        JsonObject part = report.getAsJsonArray("parts").get(0).getAsJsonObject();
        assertEquals("ribbed-cover", part.get("name").getAsString());
        JsonObject face = part.getAsJsonArray("faces").get(wall - 1).getAsJsonObject();
        assertEquals(Set.of("id", "centroid", "area", "type", "confidence"), face.keySet());
        assertEquals("inner-wall", face.get("type").getAsString());
        JsonObject shell = part.getAsJsonObject("shell");
        assertEquals("ok", shell.get("status").getAsString());
        assertEquals("extruded-ridge", shell.get("transitionType").getAsString());
        assertEquals("[0.0,0.0,1.0]", shell.get("openingDirection").toString());
        assertEquals(
                Set.of("read", "graph", "faces", "ribs", "pairs", "midsurface", "sheets", "regions"),
                part.getAsJsonObject("seconds").keySet());
        JsonObject ribs = part.getAsJsonObject("ribs");
        assertTrue(ribs.getAsJsonArray("segments")
                .get(0)
                .getAsJsonObject()
                .keySet()
                .containsAll(Set.of("faces", "centroid", "thickness", "length", "height")));
        assertEquals(
                "x",
                ribs.getAsJsonArray("junctions")
                        .get(0)
                        .getAsJsonObject()
                        .get("kind")
                        .getAsString());
    }

    @Test
    void aBadFileCostsTheOthersNothing(@TempDir Path work) throws IOException {
        Files.createDirectories(work.resolve("a"));
        Files.writeString(work.resolve("a/bad.STP"), "hello");
        Path good = Files.copy(TestParts.unpack("tray-plain"), work.resolve("a/tray.step"));
        Console done = Console.run("analyze", work.resolve("a"), good, "--out", work.resolve("out"), "--only", "graph");
        assertEquals(2, done.status());
        assertTrue(done.err().contains("bad.STP: it is not a STEP, IGES or BREP file"), done.err());
        assertEquals(
                good.toString(),
                report(work.resolve("out/tray-2")).get("source").getAsString());
        assertFalse(report(work.resolve("out/tray")).toString().contains("\"shell\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | it is empty", "ISO-10303-21; HEADER; | its STEP text is cut off"})
    void anUnreadableFileGetsOneLine(String content, String cause, @TempDir Path work) throws IOException {
        Console.run("analyze", Files.writeString(work.resolve("x.step"), content), "--out", work)
                .assertRefused(cause);
        assertFalse(Files.exists(work.resolve("x")));
    }

    @Test
    void wrongUsageGetsOneLine() {
        Console.run("analyze", "missing.step", "--out", folder)
                .assertRefused("cannot read missing.step: there is no such file");
        Console.run("analyze", TestParts.SAMPLE, "--out", folder, "--set", "draftAngle=x")
                .assertRefused("draftAngle must be a number");
        Console.run("analyze", TestParts.SAMPLE, "--out", folder, "--only", "gears")
                .assertRefused("no stage 'gears'");
        Console.run("analyze", TestParts.SAMPLE, "--out", study, "--in-process").assertRefused("cannot write");
        Console.run("explain", study, "--face", 78).assertRefused("from 1 to 77");
        Console.run("explain", study, "--face", 1, "--why-not", "roof").assertRefused("no type 'roof'");
        Console.run("diff", study, TestParts.SAMPLE).assertRefused("not a study");
        Console.run("open", "missing.step").assertRefused("no such file");
        Console.run("fly").assertRefused("--help");
    }

    @Test
    void explainsAFaceFromAStudyAsFromItsFile() {
        String text = Console.run("explain", study, "--face", wall).out();
        assertTrue(text.startsWith("face " + wall + " is inner-wall."), text);
        assertTrue(text.contains("wins the vote") && text.contains("points for: "), text);
        assertEquals(
                text,
                Console.run("explain", TestParts.SAMPLE, "--face", wall, "--in-process")
                        .out());
    }

    @Test
    void whyNotGivesTheSettingThatFlipsIt() {
        String text = Console.run(
                        "explain",
                        TestParts.SAMPLE,
                        "--in-process",
                        "--set",
                        "steepAngle=89",
                        "--face",
                        wall,
                        "--why-not",
                        "inner-wall",
                        "--json")
                .out();
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        assertEquals("inner-bottom", json.get("type").getAsString());
        assertTrue(text.contains("\"setting\": \"steepAngle\"") && text.contains("\"flipsBelow\": 88."), text);
    }

    @Test
    void diffFindsWhatASettingsFileChanged(@TempDir Path work) throws IOException {
        Path settings =
                Files.writeString(work.resolve("my.settings"), "\ufeff# mine\r\nsteepAngle = 89  # degrees\r\n");
        Console.run("analyze", TestParts.SAMPLE, "--out", work, "--settings", settings, "--in-process");
        Console diff = Console.run("diff", study, work.resolve("ribbed-cover/study.thinwall"));
        assertEquals(1, diff.status());
        for (String line : List.of(
                "setting steepAngle: 42 -> 89",
                "face " + wall + ": inner-wall -> inner-bottom",
                "first decision that differs")) {
            assertTrue(diff.out().contains(line), diff.out());
        }
        assertEquals(new Console(0, "part 1: the results are the same\n", ""), Console.run("diff", study, study));
    }

    @Test
    void theListOfSettingsIsASettingsFile(@TempDir Path work) throws IOException {
        Path file = Files.writeString(
                work.resolve("all.settings"), Console.run("settings").out());
        assertEquals(Parts.settings(StudyFile.read(study).study()), SettingsFile.read(file));
    }

    @Test
    void countsHowOftenEachRuleFired() {
        assertTrue(
                Console.run("rules", study).out().contains("faces.complete (Thinwall's own rule): 1 passed, 0 failed"));
    }

    @Test
    void theVersionIsThatOfTheBundles() throws IOException {
        assertEquals(
                "Thinwall " + Version.NUMBER + "\n", Console.run("--version").out());
        assertTrue(Files.readString(TestParts.ROOT.resolve("bundles/org.thinwall.cli/META-INF/MANIFEST.MF"))
                .contains("Bundle-Version: " + Version.NUMBER + "."));
    }

    private static JsonObject report(Path partFolder) throws IOException {
        return JsonParser.parseString(Files.readString(partFolder.resolve("report.json")))
                .getAsJsonObject();
    }
}
