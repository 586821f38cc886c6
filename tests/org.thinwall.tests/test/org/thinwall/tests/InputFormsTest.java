package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.FaceStyle;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;

/** Files as people have them give the result of a clean one. */
class InputFormsTest {
    private static final String TRAY = "block 0 0 0 80 50 20; start; block 2 2 2 78 48 30; cut\n";
    private static final double VOLUME = 80 * 50 * 20 - 76 * 46 * 18;

    /** Makes {@code s} loose copies of its faces from the one with an index on. */
    private static final String LOOSE =
            "set loose {}; foreach f [lrange [explode s f] %d end] { tcopy $f c$f; lappend loose "
                    + "c$f }\neval compound $loose s\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "save s",
                "binsave s",
                "brepiges s",
                "param write.iges.brep.mode 1; brepiges s",
                "param write.step.schema AP203; stepwrite a s",
                "param write.step.schema AP242DIS; stepwrite a s"
            })
    void eachFormatIsKnownByItsContent(String writer) {
        Path file = folder.resolve("上盖 1.TXT");
        Draw.step(TRAY + writer + " {" + folder.resolve("plain") + "}");
        assertTrue(folder.resolve("plain").toFile().renameTo(file.toFile()));
        assertIsTheTray(read(file));
    }

    /** The unit is put into the text, since the DRAW shell of OpenCascade 7.8 names another and writes millimetres. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1000 | LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.)",
                "25.4 | CONVERSION_BASED_UNIT('INCH',#90001) LENGTH_UNIT() NAMED_UNIT(#90003)"
            })
    void anotherUnitIsReadAsMillimetres(double millimetres, String unit) throws IOException {
        String millimetre = "LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.)";
        String inch = "#90001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#90002);\n"
                + "#90002 = ( " + millimetre + " );\n"
                + "#90003 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n";
        Path file = Draw.step(TRAY + "tscale s 0 0 0 " + 1 / millimetres + " -copy");
        String text = Files.readString(file).replace(millimetre, unit).replace("DATA;\n", "DATA;\n" + inch);
        assertIsTheTray(read(Files.writeString(file, text)));
    }

    @Test
    void packingAndLineEndsChangeNothing() throws IOException {
        String text = Files.readString(Draw.step(TRAY));
        Path packed = folder.resolve("Tray.STP.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8));
        }
        assertIsTheTray(read(packed));
        assertIsTheTray(
                read(Files.writeString(folder.resolve("line"), text.replace("\n", ""), StandardCharsets.UTF_16)));
        assertEquals(
                0,
                Console.run("analyze", folder, "--out", folder.resolve("out"), "--only", "graph", "--in-process")
                        .status());
        assertTrue(Files.exists(folder.resolve("out/Tray/report.json")));
    }

    /** The second byte of 表 in Shift-JIS is a backslash. */
    @ParameterizedTest
    @CsvSource({"UTF-8, 上盖 Größe", "ISO-8859-1, Pièce Größe", "ISO-8859-1, LIGAÇÃO", "GBK, 上盖零件", "Shift_JIS, 表カバー"})
    void aNameIsReadInItsEncoding(String charset, String name) throws IOException {
        assertEquals(name, read(named(name, Charset.forName(charset))).getName());
    }

    @Test
    void escapesInANameAreDecoded() throws IOException {
        assertEquals(
                "上盖",
                read(named("\\X2\\4E0A76D6\\X0\\", StandardCharsets.US_ASCII)).getName());
    }

    @Test
    void aSolidThatIsPlacedTwiceKeepsBothPlacements() {
        double[] rows = read(Draw.step(TRAY + "copy s u; ttranslate u 0 100 0; compound s u s"))
                .getPlacements();
        assertArrayEquals(
                new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 100, 0, 0, 1, 0}, rows, 1e-9);
    }

    @Test
    void looseFacesThatCloseAreSewnAndCanBeExported() throws UnreadableException, IOException {
        Path file = Draw.step(TRAY + String.format(Locale.ROOT, LOOSE, 0));
        Part part = read(file);
        assertIsTheTray(part);
        assertTrue(
                part.getRepairs().get(0).startsWith("11 faces were sewn"),
                part.getRepairs().toString());
        byte[] exported = Kernel.annotate(Files.readAllBytes(file), Collections.nCopies(11, new FaceStyle("a", 0)));
        assertEquals(
                List.of(),
                read(Files.write(folder.resolve("back.step"), exported)).getRepairs());
    }

    @Test
    void aSolidWithAnEdgeOutOfToleranceIsHealed() throws IOException {
        Path file = folder.resolve("a.brep");
        Draw.step(TRAY + "save s {" + file + "}");
        Files.writeString(file, Files.readString(file).replaceFirst("\n0 0 0\n0 0\n", "\n0.001 0 0\n0 0\n"));
        Part part = read(file);
        assertIsTheTray(part);
        assertEquals(List.of("it was not a valid solid, and was healed"), part.getRepairs());
    }

    @Test
    void aSurfaceThatStaysOpenIsRefusedWithThePlaceAndCanBeLookedAt() throws IOException {
        Path file = Draw.step(TRAY + String.format(Locale.ROOT, LOOSE, 1));
        Console.run("analyze", file, "--out", folder).assertRefused("its free edges are at (0.000, ");
        Part part = StudyFile.read(folder.resolve("part/study.thinwall"))
                .study()
                .getParts()
                .get(0);
        assertEquals(
                List.of(140.0),
                Parts.findings(part)
                        .map(rim -> Math.rint(Parts.measure(rim, "length")))
                        .toList());
    }

    private static Path named(String name, Charset charset) throws IOException {
        Path file = Draw.step(TRAY);
        return Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll("Open CASCADE STEP translator [\\d. ]+", Matcher.quoteReplacement(name)),
                charset);
    }

    private static Part read(Path file) {
        List<Part> parts = assertDoesNotThrow(() -> Kernel.read(file, activity -> {}));
        assertEquals(1, parts.size());
        return parts.get(0);
    }

    private static void assertIsTheTray(Part part) {
        assertEquals(11, part.getSolid().getFaces().size());
        assertEquals(24, part.getSolid().getEdges().size());
        assertEquals(VOLUME, part.getSolid().getVolume(), 1);
    }
}
