package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;

/** A bad file costs one line, and nothing else. */
class BadFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | it is empty",
                "solid cube | an STL mesh",
                "hello | not a STEP, IGES or BREP file",
                "ISO-10303-21; HEADER; | cut off, after 21 bytes",
                "CASCADE Topology V1, (c) | BREP data is cut off"
            })
    void aForeignFileIsNamedAndTheBatchGoesOn(String content, String words) throws IOException {
        Console run = Console.run(
                "analyze",
                Files.writeString(folder.resolve("bad.step"), content),
                TestParts.SAMPLE,
                "--out",
                folder,
                "--only",
                "graph",
                "--in-process");
        assertEquals(2, run.status());
        assertEquals(
                1,
                run.err().lines().filter(line -> line.startsWith("thinwall: ")).count(),
                run.err());
        assertTrue(run.err().contains(words), run.err());
        assertTrue(Files.exists(folder.resolve("ribbed-cover/report.json")));
    }

    @Test
    void whatIsBeyondTheLimitsIsRefused() throws IOException {
        assertRefused(withEntities("#90001 = A" + "(".repeat(65) + ")".repeat(65) + ";\n"), "nested more than 64");
        assertRefused(withEntities("#9 = ADVANCED_FACE();\n".repeat(200_001)), "more than 200000 faces");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.step").toFile(), "rw")) {
            sparse.setLength(600_000_000);
        }
        assertRefused(folder.resolve("huge.step"), "more than 500 MB");
    }

    @Test
    void anAssemblyThatHoldsItselfIsRefused() throws IOException {
        assertRefused(
                withEntities("#90001 = NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#5,#5,$);\n"), "contain themselves");
    }

    @Test
    void anotherFileThatAnAssemblyNamesIsNotOpened() throws IOException {
        Path other = Files.copy(TestParts.SAMPLE, folder.resolve("other.step"));
        Path file = withEntities("""
                #90001 = DOCUMENT_TYPE('');
                #90002 = DOCUMENT_FILE('OTHER','',$,#90001,'',$);
                #90003 = APPLIED_DOCUMENT_REFERENCE(#90002,'',(#5));
                """.replace("OTHER", other.toString()));
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("#3 = SHAPE_DEFINITION_REPRESENTATION[^;]*;", "")
                        .replaceFirst("#10 = ADVANCED_BREP[^;]*;", ""));
        assertRefused(file, "its parts lie in other files, such as " + other);
    }

    @Test
    void aWorkerThatHangsIsEndedAndTheStagesBeforeAreKept() throws IOException {
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile read = worker.analyze(Job.quick(TestParts.SAMPLE), activity -> {});
            StudyFile study = worker.repeat(
                    read,
                    new Job(TestParts.SAMPLE, List.of(), Map.of("maxTime", "6")),
                    activity -> stopWorkersIf(activity.equals("Face types")));
            List<StageResult> results = study.study().getParts().get(0).getResults();
            assertEquals(Status.OK, results.get(0).getStatus());
            assertTrue(results.get(results.size() - 1).getReason().startsWith("it took more than 6 s"));
            assertTrue(study.trace(0).size() > 100);
        }
    }

    @Test
    void aWorkerThatNeedsTooMuchMemoryIsEnded() {
        Console run = Console.run("analyze", TestParts.SAMPLE, "--out", folder, "--set", "maxMemory=1");
        assertNotEquals(0, run.status());
        assertTrue(run.err().contains("more than 1 MB of memory"), run.err());
    }

    @Test
    void aWrongSettingNamesTheNearestOrTheRange() {
        Console.run("analyze", TestParts.SAMPLE, "--out", folder, "--set", "draft_angel=3")
                .assertRefused("the nearest is draftAngle");
        Console.run("analyze", TestParts.SAMPLE, "--out", folder, "--set", "draftAngle=300")
                .assertRefused("from 0 to 180");
    }

    private Path withEntities(String entities) throws IOException {
        Path file = Draw.tray("");
        return Files.writeString(file, Files.readString(file).replace("DATA;\n", "DATA;\n" + entities));
    }

    private void assertRefused(Path file, String words) {
        Console.run("analyze", file, "--out", folder.resolve("out"), "--in-process")
                .assertRefused(words);
    }

    private static void stopWorkersIf(boolean now) {
        WorkerTest.workers().stream()
                .filter(worker -> now)
                .forEach(worker -> assertDoesNotThrow(() -> new ProcessBuilder("sh", "-c", "kill -STOP " + worker.pid())
                        .start()
                        .waitFor()));
    }
}
