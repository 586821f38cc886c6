package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.StudyFile;
import org.thinwall.explain.NearestTest;
import org.thinwall.explain.Provenance;
import org.thinwall.explain.StageSteps;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RibSegment;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;

/** Every result leads to the decisions behind it. */
class WhyTest {
    /** They are not part of the project, so the test that needs them is skipped without them. */
    private static final Path MOULDINGS = TestParts.ROOT.resolve("../shared/parts/real/shells");

    private static Path file;
    private static StudyFile cover;

    /** The sample without the pair of one rib, so that its mid-surface has a fault. */
    @BeforeAll
    static void analyseTheCover(@TempDir Path folder) throws IOException {
        List<Integer> faces = Analysed.through(TestParts.SAMPLE, Map.of(), "pairs")
                .findings("pair")
                .get(0)
                .getFaces();
        String rejection = "rejectPairs=" + faces.get(0) + "-" + faces.get(1);
        Console.run("analyze", TestParts.SAMPLE, "--in-process", "--out", folder, "--set", rejection);
        file = folder.resolve("ribbed-cover/study.thinwall");
        cover = StudyFile.read(file);
    }

    @Test
    void everyFindingOfTheSampleHasADecision() {
        assertEveryFindingHasADecision(cover);
    }

    @ParameterizedTest
    @ValueSource(strings = {"framework-mainboard-case-cover", "nist-ftc07-box"})
    void everyFindingOfARealMouldingHasADecision(String name) throws IOException {
        Path moulding = MOULDINGS.resolve(name + ".step");
        Assumptions.assumeTrue(Files.exists(moulding));
        try (Analyzer analyzer = Analyzer.inProcess()) {
            Job job = new Job(moulding, List.of("ribs", "regions", "midsurface", "mesh"), Map.of());
            assertEveryFindingHasADecision(analyzer.analyze(job, activity -> {}));
        }
    }

    @Test
    void explainPrintsTheFailedCheckOfAFault() {
        Console fault = Console.run("explain", file, "--subject", "fault:1");
        assertTrue(fault.out().startsWith("fault 1: missing-face"), fault.out());
        assertTrue(fault.out().contains("NOT met"), fault.out());

        JsonObject json = JsonParser.parseString(Console.run("explain", file, "--subject", "region:1", "--json")
                        .out())
                .getAsJsonObject();
        assertEquals("named", json.get("basis").getAsString());
        assertEquals(
                "regions.sweepable",
                json.getAsJsonArray("events")
                        .get(0)
                        .getAsJsonObject()
                        .get("rule")
                        .getAsString());
        assertEquals(Console.run("explain", file, "--face", 45), Console.run("explain", file, "--subject", "face:45"));
    }

    @Test
    void aFaultNamesTheCheckThatFoundIt() {
        Trace trace = cover.trace(0);
        List<Integer> causes = trace.causes(new Subject("fault", 1));
        assertEquals(1, causes.size());
        Event.Decision check = (Event.Decision) trace.event(causes.get(0));
        assertEquals("midsurface.valid.complete", check.rule().id());
        assertFalse(check.passed());
    }

    /** The walkthrough's second mistake: the walls taper by more than the pairs may. */
    @Test
    void aWallThatIsLeftOutLeadsToTheTestThatRefusedItsPair() {
        Console wall = Console.run(
                "explain",
                TestParts.SAMPLE,
                "--subject",
                "left-out:1",
                "--set",
                "pairAngle=0.1",
                "--only",
                "midsurface",
                "--in-process");
        assertTrue(wall.out().contains("pairs.parallel fails for face "), wall.out() + wall.err());
        assertTrue(wall.out().contains("flips with pairAngle above 0.1454"), wall.out());
    }

    @Test
    void explainRefusesASubjectThatIsNotThere() {
        Console.run("explain", file, "--subject", "fault:99").assertRefused("it has face:1 to 77");
        Console.run("explain", file, "--subject", "element:1").assertRefused("there is no element 1");
        Console.run("explain", file, "--subject", "fault").assertRefused("such as fault:1");
        Console.run("explain", file, "--subject", "fault:1", "--face", 1).assertRefused("either");
        Console.run("explain", file).assertRefused("either");
    }

    @Test
    void aRibRestsOnTheTestsThatItPassed() {
        Trace trace = cover.trace(0);
        Finding segment = Subjects.finding(cover.study().getParts().get(0), new Subject("segment", 1))
                .orElseThrow();
        int change = WhyNot.ask(
                        trace, Subject.face(((RibSegment) segment).getEndFaces().get(0)), "rib")
                .events()
                .get(0);
        long tests = new Reasons(trace)
                .behind(change).stream()
                        .filter(event -> trace.event(event) instanceof Event.Decision test
                                && test.rule().id().startsWith("ribs."))
                        .count();
        assertTrue(tests >= 6, tests + " tests");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rib", "inner-wall", "outer-bottom", "flange"})
    void whyNotEndsOnAValueWithItsLimit(String label) {
        Trace trace = cover.trace(0);
        for (Face face : cover.study().getParts().get(0).getSolid().getFaces()) {
            Subject subject = Subject.face(face.getId());
            WhyNot answer = WhyNot.ask(trace, subject, label);
            assertEquals(
                    answer.verdict() != WhyNot.Verdict.HAS_IT,
                    NearestTest.behind(trace, subject, answer)
                            .filter(test -> test.term().isMeasuredTest())
                            .isPresent(),
                    answer.sentence());
        }
    }

    /** The decision lies in the finding's own stage, and has something to draw. That of a fault is a failed check. */
    private static void assertEveryFindingHasADecision(StudyFile study) {
        Part part = study.study().getParts().get(0);
        Trace trace = study.trace(0);
        Provenance provenance = new Provenance(part, trace);
        assertTrue(Parts.findings(part).map(Finding::getKind).toList().containsAll(List.of("pair", "region", "patch")));
        for (Finding finding : Parts.findings(part).toList()) {
            String name = Subjects.of(finding).toString();
            int event = provenance.of(finding).first().orElseThrow(() -> new AssertionError(name + " has no cause"));
            Event.Decision decision = (Event.Decision) trace.event(new Reasons(trace).decisionOf(event));
            assertEquals(Optional.of(finding.eContainer()), new StageSteps(part, trace).stageOf(event), name);
            assertTrue(
                    decision.subjects().contains(Subject.PART)
                            || !decision.figures().isEmpty()
                            || !Subjects.points(part, decision.subjects()).isEmpty(),
                    name + ": " + decision.summary());
            assertFalse(List.of("fault", "failed-cut", "flaw").contains(finding.getKind()) && decision.passed(), name);
        }
    }
}
