package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;

class WorkerTest {
    private static final Consumer<String> QUIET = activity -> {};

    @Test
    void theTraceIsTheSameInEveryRunAndProcess() throws IOException {
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            byte[] here = trace(Analyzer.inProcess().analyze(Job.of(TestParts.SAMPLE), QUIET));
            assertArrayEquals(here, trace(worker.analyze(Job.of(TestParts.SAMPLE), QUIET)));
            assertArrayEquals(here, trace(worker.analyze(Job.of(TestParts.SAMPLE), QUIET)));
        }
    }

    @Test
    void aRepeatNeedsNoFileAndStaysInTheSameWorker() throws IOException {
        Path file = Draw.tray("");
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile first = worker.analyze(Job.of(file), QUIET);
            List<ProcessHandle> before = workers();
            Files.delete(file);
            StudyFile changed = worker.repeat(first, Map.of("openingDirection", "-z"), QUIET);
            assertEquals(-1, Parts.up(changed.study().getParts().get(0)).z());
            assertThrows(
                    IllegalArgumentException.class, () -> worker.repeat(changed, Map.of("draftAngle", "steep"), QUIET));
            assertArrayEquals(trace(first), trace(worker.repeat(changed, Map.of(), QUIET)));
            assertEquals(before, workers());
            worker.close();
            assertArrayEquals(trace(first), trace(worker.repeat(changed, Map.of(), QUIET)));
        }
    }

    @Test
    void aWorkerThatDiesInAStageLeavesItsTraceAndIsReplaced() throws IOException {
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile study =
                    worker.analyze(Job.quick(TestParts.SAMPLE), activity -> killIf(activity.equals("Face types")));
            List<StageResult> results = study.study().getParts().get(0).getResults();
            assertEquals(
                    List.of(Status.OK, Status.FAILED, Status.FAILED),
                    results.stream().map(StageResult::getStatus).toList());
            assertTrue(results.get(1).getReason().contains("the worker ended"));
            assertTrue(study.trace(0).size() > 100);
            assertEquals(
                    Status.OK,
                    worker.repeat(study, Map.of(), QUIET)
                            .study()
                            .getParts()
                            .get(0)
                            .getResults()
                            .get(1)
                            .getStatus());
        }
    }

    @Test
    void aFileThatCrashesTheKernelIsRefused() throws IOException {
        Path file = Draw.tray("");
        String text = Files.readString(file);
        Matcher vertex = Pattern.compile("VERTEX_POINT\\('',(#\\d+)\\)").matcher(text);
        assertTrue(vertex.find());
        // The parser accepts a vertex with two coordinates.
        Files.writeString(
                file, text.replaceFirst("(" + vertex.group(1) + " = CARTESIAN_POINT)[^;]*", "$1('',(0.,0.))"));
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            assertTrue(assertThrows(FileException.class, () -> worker.analyze(Job.of(file), QUIET))
                    .getMessage()
                    .startsWith("cannot read " + file + ": the CAD kernel crashed"));
            assertEquals(
                    1,
                    worker.analyze(Job.of(TestParts.SAMPLE), QUIET)
                            .study()
                            .getParts()
                            .size());
        }
    }

    @Test
    void cancellingEndsTheWorker() {
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            List<ProcessHandle> seen = new ArrayList<>();
            assertThrows(
                    CancellationException.class,
                    () -> worker.analyze(Job.of(TestParts.SAMPLE), activity -> {
                        if (activity.equals("Reading")) {
                            seen.addAll(workers());
                            worker.cancel();
                        }
                    }));
            assertFalse(seen.isEmpty());
            seen.forEach(process -> assertFalse(
                    process.onExit().orTimeout(1, TimeUnit.MINUTES).join().isAlive()));
        }
    }

    private static void killIf(boolean now) {
        workers().stream().filter(process -> now).forEach(ProcessHandle::destroyForcibly);
    }

    /** The Java processes that this one has started. */
    static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    private static byte[] trace(StudyFile study) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        study.trace(0).writeTo(bytes);
        return bytes.toByteArray();
    }
}
