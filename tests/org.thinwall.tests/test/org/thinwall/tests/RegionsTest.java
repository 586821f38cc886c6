package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.Kernel;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.Status;

class RegionsTest {
    private static final String CROSS = "block 1 24 1 79 25 10; add; block 40 1 1 41 49 6; add";

    @Test
    void theStepFileHoldsOneSolidForEachRegionOfTheReport(@TempDir Path out) throws Exception {
        assertEquals(
                0,
                Console.run("analyze", Draw.tray(CROSS).toString(), "--out", out.toString(), "--only", "regions")
                        .status());
        JsonObject decomposition = JsonParser.parseString(Files.readString(out.resolve("part/report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("decomposition");
        List<JsonObject> regions = decomposition.getAsJsonArray("regions").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertEquals("ok", decomposition.get("status").getAsString());
        assertEquals(
                List.of("rib-segment", "rib-segment", "rib-segment", "rib-segment", "rib-junction"),
                regions.stream()
                        .limit(5)
                        .map(region -> region.get("kind").getAsString())
                        .toList());
        List<Part> solids = Kernel.read(out.resolve("part/regions.step"), activity -> {});
        assertEquals(regions.size(), solids.size());
        for (int i = 0; i < solids.size(); i++) {
            assertEquals(
                    regions.get(i).get("volume").getAsDouble(),
                    solids.get(i).getSolid().getVolume(),
                    1e-3);
        }
        assertEquals("region 5, rib-junction", solids.get(4).getName());
        assertEquals(8, solids.get(4).getSolid().getVolume(), 1e-6);
    }

    @Test
    void slicesLeaveNoMarksWhereTheyCutNothing() throws Exception {
        Analysed part = Analysed.cut(Draw.tray("block 20 24 1 60 25 8; add"));
        Path file = TestParts.scratch().resolve("regions.step");
        ShapeFile.REGIONS.write(part.asPart(), file);
        List<Solid> solids =
                Kernel.read(file, activity -> {}).stream().map(Part::getSolid).toList();
        assertEquals(6, solids.get(0).getFaces().size());
        assertEquals(12, solids.get(0).getEdges().size());
    }

    @Test
    void aBlockIsOneRegion() {
        Analysed part = Analysed.cut(Draw.step("block 0 0 0 20 22 25; start"));
        assertEquals(Status.OK, part.result("regions").getStatus());
        assertEquals(1, part.regions().size());
    }

    @Test
    void aRibThatCannotBeSweptIsStillCutButCalledResidual() {
        Analysed part = Analysed.cut(Draw.tray("block 20 24 1 60 26 10; add; pin 30 25 6 11 0.5; cut"));
        Region rib = part.regions().get(0);
        assertEquals(List.of("segment 1", "residual"), List.of(rib.getOrigin(), rib.getCategory()));
    }

    @Test
    void whenTheTimeRunsOutThePartStaysWholeAndTheStatusSaysSo() {
        Analysed part = Analysed.cut(Draw.tray(CROSS), Map.of("maxCutTime", "0"));
        assertEquals(Status.PARTIAL, part.result("regions").getStatus());
        assertTrue(
                part.result("regions")
                        .getReason()
                        .matches("segment 1 and \\d+ more could not be cut out of the residual: the "
                                + "time for it ran out"),
                part.result("regions").getReason());
        assertEquals("segment 1", part.findings("failed-cut").get(0).getCategory());
        Region whole = part.regions().get(0);
        assertEquals(part.solid.getVolume(), Parts.measure(whole, "volume"), 1e-6);
    }

    @Test
    void aStoredStudyCanBeCutWithoutItsCadFile() throws IOException {
        Path file = Draw.tray(CROSS);
        StudyFile quick = Analyzer.inProcess().analyze(Job.quick(file), activity -> {});
        Files.delete(file);
        assertFalse(ShapeFile.REGIONS.exists(quick.study().getParts().get(0)));
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            Part cut = worker.repeat(quick, Job.again(quick.study(), Map.of()).with("regions"), activity -> {})
                    .study()
                    .getParts()
                    .get(0);
            assertEquals(
                    4,
                    Parts.findings(cut)
                            .filter(finding -> "rib-segment".equals(finding.getCategory()))
                            .count());
        }
    }
}
