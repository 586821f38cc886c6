package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.explain.Provenance;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;

/** What the C++ decides is in the trace. */
class KernelDecisionsTest {
    private static final String TRAY = "block 0 0 0 80 50 20; start; block 2 2 2 78 48 30; cut\n";

    @TempDir
    Path folder;

    @Test
    void aSoundSolidHasNoRepairs() throws IOException {
        assertEquals(List.of(), decisions(graphOf(Draw.step(TRAY)), "input."));
    }

    @Test
    void sewingIsRecordedAndARunFromTheStudyRecordsItAgain() throws IOException {
        StudyFile study = graphOf(Draw.step(TRAY + looseFacesFrom(0)));
        assertEquals(List.of("input.sew holds for the part"), summaries(study));
        try (WorkerAnalyzer analyzer = new WorkerAnalyzer()) {
            StudyFile again = analyzer.repeat(study, Map.of(), activity -> {});
            assertEquals(decisions(study, ""), decisions(again, ""));
        }
    }

    @Test
    void freeEdgesLeadToTheSewingThatFailed() throws IOException {
        StudyFile study = graphOf(Draw.step(TRAY + looseFacesFrom(1)));
        Trace trace = study.trace(0);
        int cause = new Provenance(study.study().getParts().get(0), trace)
                .of(new Subject(Parts.FREE_EDGES, 1))
                .first()
                .orElseThrow();
        Event.Decision sewing = (Event.Decision) trace.event(cause);
        assertEquals(
                List.of("tolerance: 0.1 mm", "free edges left: 4, needs ≤ 0"),
                sewing.terms().stream().map(Term::describe).toList());
        assertEquals(
                new Box(Vec3.ZERO, new Vec3(0, 50, 20)).toString(),
                drawnBy(sewing).toString());
    }

    @Test
    void aStrayFaceIsDrawnWhereItLiesInThePartsOwnCoordinates() throws IOException {
        StudyFile study = graphOf(
                Draw.step(TRAY + "plane p 0 0 40 0 0 1; mkface f p 0 10 0 10; compound s f s; ttranslate s 5e6 0 0"));
        assertEquals(List.of("input.left-out holds for the part"), summaries(study));
        Vec3 corner = Box.around(study.study().getParts().get(0).getSolid().getVertices().stream()
                        .map(vertex -> vertex.getPoint())
                        .toList())
                .min();
        assertEquals(
                0, drawnBy(decisions(study, "input.").get(0)).min().distanceTo(corner.plus(new Vec3(0, 0, 40))), 1e-3);
    }

    @Test
    void healingDrawsTheInvalidFacesAndGivesTheNewTolerance() throws IOException {
        StudyFile study = graphOf(withACornerOutOfTolerance(TRAY));
        assertEquals(List.of("input.heal.faces holds for the part"), summaries(study));
        Event.Decision healing = decisions(study, "input.").get(0);
        assertEquals(3, healing.terms().get(0).value());
        assertEquals(0.001, healing.terms().get(1).value(), 0.0005);
        assertFalse(healing.figures().isEmpty());
    }

    @Test
    void aSolidWithAVoidIsHealedAsAWhole() throws IOException {
        Path file = withACornerOutOfTolerance("block 0 0 0 80 50 20; start; block 2 2 2 78 48 18; cut\n");
        assertEquals(List.of("input.heal.solid holds for the part"), summaries(graphOf(file)));
    }

    @Test
    void aFaceWhoseLoopsAllButTouchIsCutIntoStrips() throws IOException {
        Path file = folder.resolve("crescent.brep");
        Draw.step("pcylinder s 50 2; pcylinder t 49.9 2; trotate t 0 0 0 0 0 1 17; ttranslate t 0 0.099998 0; "
                + "bcut s s t; save s {" + file + "}");
        StudyFile study = graphOf(file);
        List<Event.Decision> fallbacks = decisions(study, "input.tessellate");
        assertEquals(2, fallbacks.size());
        for (Event.Decision fallback : fallbacks) {
            Face face = study.study()
                    .getParts()
                    .get(0)
                    .getSolid()
                    .getFaces()
                    .get((int) fallback.terms().get(0).value() - 1);
            assertEquals(Math.PI * (50 * 50 - 49.9 * 49.9), areaOfTriangles(face), 0.1);
        }
        try (Analyzer analyzer = Analyzer.inProcess()) {
            StudyFile again = analyzer.repeat(study, new Job(file, List.of("graph"), Map.of()), activity -> {});
            assertEquals(decisions(study, "input."), decisions(again, "input."));
        }
    }

    @Test
    void aCutRecordsEachToleranceThatItWidensAndDrawsEachCellThatItRefuses() throws IOException {
        Analysed part = Analysed.cut(TestParts.unpack("rim-depressed-ridge"));
        List<Event.Decision> widened = part.decisions("regions.edge.tolerance");
        assertFalse(widened.isEmpty());
        for (Event.Decision edge : widened) {
            assertEquals(1, edge.figures().size());
            assertTrue(
                    edge.terms().get(1).value() > edge.terms().get(0).value(),
                    edge.terms().toString());
        }
        assertFalse(part.decisions("regions.cell.crumb").isEmpty());
        List<Event.Decision> refused = part.decisions("regions.cell.own").stream()
                .filter(cell -> !cell.passed())
                .toList();
        assertFalse(refused.isEmpty());
        for (Event.Decision cell : refused) {
            assertTrue(cell.figures().size() >= 6, "a solid has at least the edges of a tetrahedron");
        }
    }

    /** Makes {@code s} loose copies of its faces from the one with an index on. */
    private static String looseFacesFrom(int index) {
        return "set loose {}; foreach f [lrange [explode s f] " + index + " end] { tcopy $f c$f; lappend loose c$f }\n"
                + "eval compound $loose s\n";
    }

    private Path withACornerOutOfTolerance(String script) throws IOException {
        Path file = folder.resolve("part.brep");
        Draw.step(script + "save s {" + file + "}");
        return Files.writeString(file, Files.readString(file).replaceFirst("\n0 0 0\n0 0\n", "\n0.001 0 0\n0 0\n"));
    }

    private static double areaOfTriangles(Face face) {
        List<Vec3> points = Vec3.all(face.getPoints());
        int[] corners = face.getTriangles();
        double area = 0;
        for (int i = 0; i < corners.length; i += 3) {
            Vec3 first = points.get(corners[i]);
            area += points.get(corners[i + 1])
                            .minus(first)
                            .cross(points.get(corners[i + 2]).minus(first))
                            .length()
                    / 2;
        }
        return area;
    }

    private static StudyFile graphOf(Path file) throws IOException {
        try (Analyzer analyzer = Analyzer.inProcess()) {
            return analyzer.analyze(new Job(file, List.of("graph"), Map.of()), activity -> {});
        }
    }

    private static List<String> summaries(StudyFile study) {
        return decisions(study, "input.").stream().map(Event::summary).toList();
    }

    private static List<Event.Decision> decisions(StudyFile study, String prefix) {
        Trace trace = study.trace(0);
        return IntStream.range(0, trace.size())
                .mapToObj(trace::event)
                .filter(Event.Decision.class::isInstance)
                .map(Event.Decision.class::cast)
                .filter(decision -> decision.rule().id().startsWith(prefix))
                .toList();
    }

    private static Box drawnBy(Event.Decision decision) {
        return Box.around(decision.figures().stream()
                .flatMap(figure -> figure.points().stream())
                .toList());
    }
}
