package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Split;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** A crash within a cut ends the worker, and a new one goes on past that cut. */
public class KernelCrashTest {
    /** Cuts a part four times, and tells how each cut went. On a part under 40 mm long, two end the process. */
    public static final class CrashingStage implements Stage {
        @Override
        public String name() {
            return "crashing";
        }

        @Override
        public String title() {
            return "Crashing";
        }

        @Override
        public List<String> needs() {
            return List.of("graph");
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of();
        }

        @Override
        public List<Rule> rules() {
            return List.of();
        }

        @Override
        public StageResult run(StageContext context) {
            boolean isShort = context.solid().getVertices().stream()
                    .allMatch(vertex -> vertex.getPoint().x() < 40);
            List<String> outcomes = new ArrayList<>();
            for (boolean crashes : List.of(false, isShort, false, isShort)) {
                try (Split split =
                        context.require(Original.class).body().split(crashes ? new Fatal() : List.of(), 60)) {
                    outcomes.add(split.cells(List.of()).all().size() + " cell");
                } catch (CutException e) {
                    outcomes.add(String.valueOf(e.getMessage()));
                }
            }
            StageResult result = StudyFactory.eINSTANCE.createStageResult();
            result.setStatus(Status.OK);
            result.setReason(String.join(", ", outcomes));
            return result;
        }
    }

    /** Ends the process as the kernel's call reads it, with the status of a segmentation fault. */
    private static final class Fatal extends AbstractList<CuttingFace> {
        @Override
        public CuttingFace get(int index) {
            Runtime.getRuntime().halt(139);
            throw new AssertionError();
        }

        @Override
        public int size() {
            return 1;
        }
    }

    @Test
    void eachCrashCostsOnlyItsCut(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Stage.class.getName()), CrashingStage.class.getName());
        Path plates = Draw.step("box a 0 0 0 30 40 2; box b 0 0 10 50 40 2; compound a b s");
        try (WorkerAnalyzer worker =
                new WorkerAnalyzer(System.getProperty("java.class.path") + File.pathSeparator + folder)) {
            StudyFile study = worker.analyze(new Job(plates, List.of("crashing"), Map.of()), activity -> {});
            assertEquals(
                    List.of(
                            "1 cell, the CAD kernel crashed on it, 1 cell, the CAD kernel crashed on it",
                            "1 cell, 1 cell, 1 cell, 1 cell"),
                    study.study().getParts().stream()
                            .map(part -> part.getResults().get(1).getReason())
                            .toList());
            assertTrue(study.study().getParts().stream()
                    .allMatch(part -> part.getResults().size() == 2));
            assertEquals(study.trace(1).size(), study.trace(0).size(), "the lost runs leave nothing in the trace");
        }
    }
}
