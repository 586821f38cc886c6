package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.thinwall.model.Parts;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.Study;

class ExportTest {
    private static final String NOTE = "=1+1, \"<script>\" it's \\ é 肋 😀 */";

    private static Marked marked;

    @BeforeAll
    static void markAFace() throws IOException {
        marked = Marked.of(TestParts.unpack("inch"));
        marked.mark("--face", 2, "--type", "flange", "--note", NOTE);
    }

    @Test
    void stepKeepsTheSolidAndTheUnitAndBringsTheMarksBack() throws IOException {
        Path file = marked.export("a.step");
        String text = Files.readString(file, StandardCharsets.US_ASCII);
        assertTrue(text.contains("AP242") && text.contains("'INCH'") && text.contains("COLOUR_RGB"));
        Marked again = Marked.of(file);
        assertEquals(
                1,
                again.report().get("volume").getAsDouble()
                        / marked.report().get("volume").getAsDouble(),
                1e-6);
        assertEquals(marked.report().get("name"), again.report().get("name"));
        assertEquals(List.of(NOTE), again.marks().stream().map(Mark::getNote).toList());
        assertEquals(
                "flange: " + NOTE, again.face(again.marks().get(0).getFace()).getName());
    }

    @Test
    void theNamesOfTheFacesBringTheTypesBackWhenTheCommentIsLost() throws IOException {
        Path file = marked.export("b.step");
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)/\\* thinwall marks.*?\\*/", ""));
        assertEquals(
                List.of("flange"),
                Marked.of(file).marks().stream().map(Mark::getType).toList());
    }

    @Test
    void theTablesHaveARowForEachFaceAndNoFormula() throws IOException {
        int faces = marked.report().getAsJsonArray("faces").size();
        List<String> csv = Files.readAllLines(marked.export("a.csv"));
        assertEquals(faces + 1, csv.size());
        assertTrue(csv.get(2).endsWith(",\"'" + NOTE.replace("\"", "\"\"") + "\""), csv.get(2));
        JsonArray json = JsonParser.parseString(Files.readString(marked.export("a.json")))
                .getAsJsonArray();
        assertEquals(NOTE, json.get(1).getAsJsonObject().get("note").getAsString());
        List<String> labels = Files.readAllLines(marked.export("a.seg"));
        assertEquals(faces, labels.size());
        assertEquals(
                "flange",
                Files.readAllLines(marked.out().resolve("a.classes.txt")).get(Integer.parseInt(labels.get(1))));
    }

    @Test
    void theModelsHoldTheCorrection() throws IOException {
        Study model = Xmi.read(Files.readAllBytes(marked.export("a.xmi")), Study.class);
        assertEquals(
                Optional.of(FaceType.FLANGE), Parts.faceType(model.getParts().get(0), 2));
        ByteBuffer glb =
                ByteBuffer.wrap(Files.readAllBytes(marked.export("a.glb"))).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(glb.capacity(), glb.getInt(8));
        assertTrue(new String(glb.array(), 20, glb.getInt(12), StandardCharsets.UTF_8)
                .contains("\"face\":2,\"type\":\"flange\""));
    }

    @Test
    void theReportIsOnePageInWhichANoteStaysText() throws IOException {
        String page = Files.readString(marked.export("a.html"));
        assertTrue(page.contains("&quot;&lt;script&gt;&quot; it's \\ é 肋 😀"));
        assertFalse(page.contains("<script") || page.contains("http://") || page.contains("https://"));
        assertEquals(3, page.split("<img src=\"data:image/png").length);
    }

    @Test
    void anUnknownFormatIsRefused() {
        Console.run("export", marked.file(), "--to", marked.out().resolve("a.dwg"))
                .assertRefused(".glb");
    }
}
