package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Binary;
import org.thinwall.model.Parts;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Study;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.Difference;

class StudyFileTest {
    private static final Path FORMAT_1 = TestParts.ROOT.resolve("tests/studies/format-1.thinwall");

    @TempDir
    Path folder;

    @Test
    void aStudyComesBackWhole() throws IOException {
        StudyFile made = Analyzer.inProcess()
                .analyze(new Job(TestParts.SAMPLE, List.of(), Map.of("draftAngle", "4")), activity -> {});
        made.write(folder.resolve("a.thinwall"));
        StudyFile read = StudyFile.read(folder.resolve("a.thinwall"));
        assertArrayEquals(Xmi.write(made.study()), Xmi.write(read.study()));
        assertArrayEquals(Files.readAllBytes(TestParts.SAMPLE), read.source().readAllBytes());
        assertEquals("4", Parts.settings(read.study()).get("draftAngle"));
        assertEquals(made.trace(0).size(), read.trace(0).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gehäuse <&\"> 1", "外壳", "lid 😀", "two\nlines"})
    void aNameSurvivesTheWireAndTheFile(String name) throws IOException {
        StudyFile stored = StudyFile.read(FORMAT_1);
        stored.study().getParts().get(0).setName(name);
        byte[] expected = Xmi.write(stored.study());
        assertArrayEquals(expected, Xmi.write(Binary.read(Binary.write(stored.study()), Study.class)));
        stored.write(folder.resolve("a.thinwall"));
        assertEquals(
                name,
                StudyFile.read(folder.resolve("a.thinwall"))
                        .study()
                        .getParts()
                        .get(0)
                        .getName());
    }

    @Test
    void aStoredStudyOfFormat1OpensWhole() throws IOException {
        StudyFile stored = StudyFile.read(FORMAT_1);
        Part part = stored.study().getParts().get(0);
        assertEquals(11, part.getSolid().getFaces().size());
        assertEquals("4", Parts.settings(stored.study()).get("draftAngle"));
        Map<Subject, Label> labels = stored.trace(0).labels().at(stored.trace(0).size() - 1);
        part.getSolid()
                .getFaces()
                .forEach(face -> assertEquals(
                        Parts.faceType(part, face.getId()).orElseThrow().getLiteral(),
                        labels.get(Subject.face(face.getId())).name()));
        assertTrue(new String(stored.source().readAllBytes(), StandardCharsets.US_ASCII).startsWith("ISO-10303-21"));
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            assertEquals(
                    List.of(),
                    new Difference(
                                    stored.trace(0),
                                    worker.repeat(stored, Map.of(), activity -> {})
                                            .trace(0))
                            .changed());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format | 3 | needs a newer Thinwall",
                "format | two | damaged",
                "model.xmi | <a/> | cannot read",
                "model.xmi | <!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a> | DOCTYPE"
            })
    void aStudyThatIsNotOursSaysSo(String entry, String content, String words) throws IOException {
        Path file = Files.copy(FORMAT_1, folder.resolve("b.thinwall"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(entry), content);
        }
        String message =
                assertThrows(FileException.class, () -> StudyFile.read(file)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("c"), "old");
        assertThrows(
                FileException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(1);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"c"}, folder.toFile().list());
    }
}
