package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.RuledFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Kernel;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.Status;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;

/** A cut changes only its own place, and leaves no short edges. */
class LocalCutTest {
    private static final String THREE_RIBS =
            "block 15 12 1 16 38 8; add; block 40 12 1 41 38 8; add; block 65 12 1 66 38 8; add";

    /** Gives one segment a face through two rulings that coincide, on which the kernel gives up. */
    private record Spoilt(Ribs ribs, Subject segment) implements Ribs {
        @Override
        public List<Cutout> cutouts(Predicate<Subject> cautious) {
            return ribs.cutouts(cautious).stream()
                    .map(cutout -> cutout.subject().equals(segment) ? spoilt(cutout) : cutout)
                    .toList();
        }

        @Override
        public Set<FaceNode> sides() {
            return ribs.sides();
        }

        private static Cutout spoilt(Cutout cutout) {
            Ruling ruling = new Ruling(cutout.inside(), cutout.inside().plus(Vec3.Z));
            List<CuttingFace> faces = Stream.<CuttingFace>concat(
                            cutout.faces().stream(), Stream.of(new RuledFace(List.of(ruling, ruling))))
                    .toList();
            return new Cutout(cutout.subject(), cutout.inside(), cutout.volume(), faces, cutout.holds());
        }
    }

    @Test
    void aKernelFailureInOneCutChangesOnlyThatPlace() {
        Path file = Draw.tray(THREE_RIBS);
        Analysed sound = Analysed.cut(file);
        Analysed failed = Analysed.through(
                file,
                Map.of(),
                context -> context.provide(
                        Ribs.class, new Spoilt(context.require(Ribs.class), new Subject(Ribs.SEGMENT, 2))),
                "regions");

        assertEquals(Status.OK, sound.result("regions").getStatus());
        assertEquals(Status.PARTIAL, failed.result("regions").getStatus());
        assertTrue(
                failed.result("regions").getReason().contains("the CAD kernel"),
                failed.result("regions").getReason());
        List<String> lost =
                failed.findings("failed-cut").stream().map(Finding::getCategory).toList();
        assertTrue(lost.contains("segment 2"), lost.toString());
        assertFalse(failed.decisions("regions.cut.divide").isEmpty());
        assertFalse(failed.decisions("regions.cut.again").isEmpty());
        double ribAt = sound.segments().get(1).getCentroid().x();
        for (Region before : sound.regions()) {
            Region after = failed.regions().stream()
                    .min(Comparator.comparingDouble(
                            region -> region.getCentroid().distanceTo(before.getCentroid())))
                    .orElseThrow();
            boolean atRib = Math.abs(before.getCentroid().x() - ribAt) < 1
                    && Math.abs(before.getCentroid().y() - 25) < 14
                    && Parts.measure(before, "volume") < 200;
            if (!atRib) {
                assertFalse(lost.contains(String.valueOf(before.getOrigin())), before.getOrigin());
                assertEquals(before.getCategory(), after.getCategory());
                assertEquals(Parts.measure(before, "volume"), Parts.measure(after, "volume"), 1e-6);
            }
        }
        assertEquals(
                failed.solid.getVolume(),
                failed.regions().stream()
                        .mapToDouble(region -> Parts.measure(region, "volume"))
                        .sum(),
                1e-6);
    }

    @Test
    void cutsThatJustMissEachOtherLeaveNoShortEdge() throws Exception {
        Analysed part = Analysed.cut(TestParts.ROOT.resolve("samples/ribbed-cover.step"));
        Path file = TestParts.scratch().resolve("regions.step");
        ShapeFile.REGIONS.write(part.asPart(), file);
        double shortest = Kernel.read(file, activity -> {}).stream()
                .flatMap(region -> region.getSolid().getEdges().stream())
                .mapToDouble(edge -> edge.getLength())
                .min()
                .orElseThrow();
        assertTrue(shortest > 0.2 * part.solid.getVolume() / part.solid.getArea(), shortest + " mm");
        assertFalse(part.decisions("regions.edge.short").isEmpty());
        assertTrue(part.decisions("regions.edge.short").stream().allMatch(Event.Decision::passed));
    }
}
