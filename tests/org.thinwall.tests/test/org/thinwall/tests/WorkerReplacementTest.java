package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;

/** When a worker gives way to a new one. */
class WorkerReplacementTest {
    private static final Path THREE_PLATES =
            Draw.step("box a 0 0 0 60 40 2; box b 0 0 10 50 40 2; box c 0 0 20 30 40 2; compound a b c s");
    private static final Job JOB = new Job(THREE_PLATES, List.of("midsurface"), Map.of());

    private final List<ProcessHandle> others = WorkerTest.workers();

    @Test
    void aLostWorkerCostsOnlyTheSolidInHand() throws IOException {
        AtomicInteger begun = new AtomicInteger();
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile study = worker.analyze(JOB, activity -> {
                if (activity.equals("Face pairs") && begun.incrementAndGet() == 1) {
                    own().forEach(ProcessHandle::destroyForcibly);
                }
            });
            List<Part> parts = study.study().getParts();
            assertTrue(Parts.outcomes(parts.get(0)).contains("midsurface failed (the worker ended"));
            assertEquals(List.of(2000L, 1200L), areas(parts.subList(1, 3)));
            assertEquals(
                    List.of(3, 3, 3),
                    parts.stream().map(part -> part.getResults().size()).toList());
            StudyFile again = worker.repeat(study, Map.of(), activity -> {});
            assertEquals(List.of(2400L, 2000L, 1200L), areas(again.study().getParts()));
            assertEquals(again.trace(2).size(), study.trace(2).size());
        }
    }

    @Test
    void cancellingStartsNoOtherWorker() {
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            assertThrows(
                    CancellationException.class,
                    () -> worker.analyze(JOB, activity -> {
                        if (activity.equals("Face pairs")) {
                            worker.cancel();
                        }
                    }));
            assertEquals(List.of(), own());
        }
    }

    @Test
    void onlyMeshingGetsTheOptimisingCompiler() throws IOException {
        Path plate = Draw.step(Profiles.PLATE);
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            StudyFile study = worker.analyze(Job.of(plate), activity -> {});
            assertTrue(command().contains("-XX:TieredStopAtLevel=1"));
            StudyFile meshed = worker.repeat(study, new Job(plate, List.of("mesh"), Map.of()), activity -> {});
            assertTrue(Parts.outcomes(meshed.study().getParts().get(0)).contains("mesh ok"));
            assertTrue(command().contains("-XX:TieredStopAtLevel=4"));
            List<ProcessHandle> warm = own();
            worker.analyze(Job.quick(plate), activity -> {});
            assertEquals(warm, own());
        }
    }

    /** Java gives no arguments of a process whose command line is long. */
    private String command() throws IOException {
        return Files.readString(Path.of("/proc/" + own().get(0).pid() + "/cmdline"));
    }

    private List<ProcessHandle> own() {
        List<ProcessHandle> own = new ArrayList<>(WorkerTest.workers());
        own.removeAll(others);
        return own;
    }

    private static List<Long> areas(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> Parts.result(part, MidsurfaceResult.class).stream())
                .map(surface -> Math.round(surface.getArea()))
                .toList();
    }
}
