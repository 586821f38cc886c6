package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.Stages;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Rule;
import org.thinwall.trace.query.Tally;

class RulesTest {
    private static final Map<String, Tally> FIRED = new HashMap<>();

    /** The paper's counts of rays suit parts with many faces. The last settings lower them for our plain ones. */
    private static final List<Map<String, String>> SETTINGS = List.of(
            Map.of(),
            Map.of("ownRules", "false"),
            Map.of("ownRules", "false", "minInnerHits", "1", "minPocketHits", "2"));

    /** Figure 10 always offsets in these cases, which {@link CuttingFacesTest} covers. */
    private static final List<String> NEVER_PASS = List.of("sheets.case.a", "sheets.case.f");

    /** No constructed shape is known to reach these. */
    private static final List<String> NO_SHAPE_YET = List.of("regions.edge.pcurve");

    /** Only a damaged mesh or surface reaches these. GateTest and MidsurfaceTest look at the verdicts on those. */
    private static final List<String> NEED_DAMAGE =
            List.of("gate.volume.block", "gate.volume.gross", "midsurface.valid.closed");

    @BeforeAll
    static void runEverything() throws IOException {
        List<Solid> solids = new ArrayList<>();
        for (String name : TestParts.names()) {
            solids.add(Analysed.read(TestParts.unpack(name)));
        }
        Stream.of(
                        "block 6 6 -1 74 44 3; cut",
                        "block 1 24 1 79 25 10; add; block 40 1 1 41 49 6; add",
                        "block 20 15 -1 30 30 0.5; cut; block 30 -1 8 40 0.6 14; cut; block 50 20 1 60 30 3; cut; "
                                + "block 78 20 8 79 30 12; cut",
                        "block 2 10 10 8 20 12; add; block 30 2 2 40 10 9; add; block 0 -6 8 80 0 10; add; "
                                + "pin 60 30 2 5 4; add",
                        "block 80 0 0 100 50 2; add; block 70 -1 -1 101 10 21; cut",
                        "pin 60 25 2 28 2; add; pin 60 25 28 30 6; add",
                        "block 10 -1 6 70 3 14; cut; pin 40 1 13 17 0.5; cut",
                        "block 10 10 -1 20 20 0.5; cut; block 10 -6 3 70 0 17; add; block 12 -7 5 39 0 15; cut; "
                                + "block 41 -7 5 68 0 15; cut; pin 40 25 -3 1 6; round -3 1; add")
                .forEach(script -> solids.add(Analysed.read(Draw.tray(script))));
        Stream.of(
                        "profile p X 30 Y 16 TT 32 18 X 6 Y 2 X -10 Y -18 X -28",
                        "profile p X 20 TT 30 4 TT 34 14 Y 10 X -2 Y -9.5 TT 28.5 5.5 TT 19.6 2 X -19.6",
                        "profile p X 30 TT 40 30 X -2 TT 28.6 2 X -8 TT 20 3 X -20",
                        "profile p X 30 Y 17 X -1.5 TT 29 20 X -2 Y -18 X -27",
                        "profile p X 30 Y 15 TT 27 20 X -2 TT 28 14 Y -12 X -28",
                        "profile p X 30 TT 31 1 Y 18.5 TT 30.5 20 X -1 TT 29 19.5 Y -16.5 TT 28 2 X -28",
                        "profile p X 30 Y 20 X -2 Y -18 X -28")
                .forEach(profile -> solids.add(
                        Analysed.read(Draw.step(profile + "; trotate p 0 0 0 1 0 0 90; revol s p 0 0 0 0 0 1 360"))));
        solids.add(Analysed.read(Draw.step("block 0 0 0 80 50 2; start; profile p O 0 0 -1 F 30 16 C 4 180 C 4 180; "
                + "prism t p 0 0 12; cut; block 80 0 0 90 50 2; add; block 3 4 2 77 5.2 7; add")));
        solids.add(Analysed.read(Draw.step("testreadstep {" + TestParts.unpack("outer-grid") + "} s\n" + """
                profile p X 5 Y 2 C -1 90 Y 1 X -6; trotate p 0 0 0 1 0 0 90; revol t p 0 0 0 0 0 1 360
                ttranslate t 0 0 -3; add""")));
        Stream.of(Profiles.TEE_WITH_HOLE, SheetsTest.NEAR_MISSES, SheetsTest.EDGES, SheetsTest.NICKED)
                .forEach(script -> Tally.of(Analysed.through(
                                        Draw.step(script), Map.of(), "regions", "mesh", "midsurface", "shell-mesh")
                                .trace)
                        .forEach((id, tally) -> FIRED.merge(id, tally, Tally::plus)));
        Solid open = Analysed.read(Draw.tray(""));
        open.getFaces().remove(10);
        solids.add(open);
        for (Solid solid : solids) {
            for (Map<String, String> settings : SETTINGS) {
                Tally.of(new Analysed(solid, settings).trace)
                        .forEach((id, tally) -> FIRED.merge(id, tally, Tally::plus));
            }
        }
    }

    @Test
    void everyRuleOfAPaperPassesOnSomePart() {
        assertEquals(
                List.of(),
                Stages.installed().rules().stream()
                        .filter(rule -> !rule.source().isOurs())
                        .map(Rule::id)
                        .filter(id -> !NEVER_PASS.contains(id))
                        .filter(id -> !FIRED.containsKey(id) || FIRED.get(id).passed() == 0)
                        .toList());
    }

    @Test
    void everyRuleOfOursAroundTheVotePassesOnSomePart() {
        assertEquals(
                List.of("faces.marked", "faces.opening.given"),
                Stages.installed().rules().stream()
                        .filter(rule -> rule.source().isOurs() && rule.id().startsWith("faces."))
                        .map(Rule::id)
                        .filter(id -> !id.startsWith("faces.vote."))
                        .filter(id -> !FIRED.containsKey(id) || FIRED.get(id).passed() == 0)
                        .sorted()
                        .toList(),
                "MarksTest and FacesTest pass these. Which topic decides a vote depends on the fitted weights");
    }

    @Test
    void everyRuleOfOursIsAskedHereOrHasATestOfItsOwn() throws IOException {
        StringBuilder otherTests = new StringBuilder();
        try (Stream<Path> files =
                Files.list(TestParts.ROOT.resolve("tests/org.thinwall.tests/test/org/thinwall/tests"))) {
            for (Path file :
                    files.filter(test -> !test.endsWith("RulesTest.java")).toList()) {
                otherTests.append(Files.readString(file));
            }
        }
        assertEquals(
                List.of(),
                Stages.installed().rules().stream()
                        .filter(rule -> rule.source().isOurs())
                        .map(Rule::id)
                        // The topics of a vote are names for one decision, and the fitted weights choose among them.
                        .filter(id -> !id.startsWith("faces.vote."))
                        .filter(id -> !FIRED.containsKey(id) && !NO_SHAPE_YET.contains(id) && !NEED_DAMAGE.contains(id))
                        .filter(id -> !Pattern.compile("[\" ]" + Pattern.quote(id) + "[\" ]")
                                .matcher(otherTests)
                                .find())
                        .toList());
    }

    @Test
    void everyRuleThatIsAskedIsListedOnce() {
        List<String> listed = Stages.installed().rules().stream().map(Rule::id).toList();
        assertEquals(listed.size(), Set.copyOf(listed).size());
        assertEquals(
                List.of(),
                FIRED.keySet().stream().filter(id -> !listed.contains(id)).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "settings"})
    void theReferencePagesAreCurrent(String page) throws IOException {
        String table = Console.run(page, "--markdown").out();
        assertTrue(
                Files.readString(TestParts.ROOT.resolve("docs/" + page + ".md")).endsWith("\n\n" + table),
                "Run releng/update-docs");
    }
}
