package org.thinwall.trace.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.trace.Event;
import org.thinwall.trace.Knob;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;

class QuestionsTest {
    private final Trace trace = Runs.walls(10);

    @Test
    void aLabelRestsOnItsRaysAndItsNeighbour() {
        Reasons reasons = new Reasons(trace);
        int rib = reasons.latest(Subject.face(4), trace.size() - 1).orElseThrow();
        assertEquals(
                List.of("Rays sideways from face 4: 1 of 1 hit", "face 1 becomes wall"),
                summaries(reasons.behind(rib)));
    }

    @Test
    void whyNotNamesTheRuleThatTurnedAFaceDown() {
        assertEquals(
                "wall.steep turned face 3 down as wall.",
                WhyNot.ask(trace, Subject.face(3), "wall").sentence());
    }

    @Test
    void whyNotSaysWhatTookAFaceThatNoRuleConsidered() {
        assertEquals(
                "No rule considered face 1 as rib. wall.steep took it first, as wall.",
                WhyNot.ask(trace, Subject.face(1), "rib").sentence());
    }

    @Test
    void whyNotNamesTheRuleThatTookALabelAway() {
        Trace overruled = Runs.record(recorder -> {
            Labels<Runs.Type> types = recorder.labels("type", type -> 0);
            recorder.check(Runs.STEEP, Subject.face(1)).thenLabel(types, Runs.Type.WALL);
            recorder.check(Runs.NEXT_TO, Subject.face(1)).thenLabel(types, Runs.Type.RIB);
        });
        assertEquals(
                WhyNot.Verdict.TAKEN_AWAY,
                WhyNot.ask(overruled, Subject.face(1), "wall").verdict());
        assertEquals(
                WhyNot.Verdict.HAS_IT,
                WhyNot.ask(overruled, Subject.face(1), "rib").verdict());
    }

    @Property(tries = 200, seed = "6")
    void aFlipFlipsTheDecision(
            @ForAll @DoubleRange(min = 1, max = 170) double value,
            @ForAll @DoubleRange(min = 1, max = 80) double setting,
            @ForAll boolean mirrored,
            @ForAll @IntRange(max = 3) int relation) {
        Function<Double, Event.Decision> decide = knob -> {
            Limit plain = new Limit(knob, Unit.DEGREES, new Knob("angle", knob, 180), 1);
            Term term = new Term(
                    "tilt",
                    value,
                    Term.Relation.values()[relation],
                    mirrored ? plain.times(2).shortOf(180) : plain);
            return new Event.Decision(Runs.STEEP, List.of(), List.of(), Optional.empty(), List.of(term), List.of());
        };
        Flip flip = Flip.of(decide.apply(setting)).get(0);
        assertNotEquals(
                decide.apply(setting).passed(),
                decide.apply(flip.justPast().doubleValue()).passed());
    }

    @Test
    void noFlipLiesOutsideASettingsRange() {
        Event.Decision level = (Event.Decision) trace.event(trace.about(Subject.face(3))[0]);
        assertEquals(List.of(), Flip.of(level));
    }

    @Test
    void theClosestCallComesFirst() {
        CloseCall closest = CloseCall.all(trace, Subject.FACE).get(0);
        assertEquals(Subject.face(2), closest.subject());
        assertEquals(0.2, closest.margin(), 1e-9);
    }

    @Test
    void aDifferenceLeadsToTheFirstDecisionThatTurned() {
        Difference difference = new Difference(trace, Runs.walls(20));
        assertEquals(List.of(new Difference.Changed(Subject.face(2), "wall", "")), difference.changed());
        assertEquals(
                "wall.steep fails for face 2, but held in the first run",
                difference.describe(difference.firstFork().orElseThrow()));
        assertEquals(Optional.empty(), difference.firstFork(Subject.face(1)));
    }

    @Test
    void aDifferenceSeesPastEventsThatOnlyOneVersionRecords() {
        Trace newer = Runs.record(recorder -> {
            recorder.check(Runs.ANY, Subject.PART).passes();
            recorder.check(Runs.STEEP, Subject.face(3)).passes();
        });
        Difference.Fork fork = new Difference(trace, newer).firstFork().orElseThrow();
        assertEquals("wall.steep holds for face 3", newer.event(fork.after()).summary());
    }

    @ParameterizedTest
    @CsvSource({
        "rule:wall, 3",
        "rule:wall is:failed, 1",
        "face:4, 3",
        "label:wall, 2",
        "label:, 3",
        "is:ray, 1",
        "tilt > 40, 1",
        "TILT=12, 1",
        "ribs, 1"
    })
    void queriesPickEvents(String query, int count) {
        assertEquals(count, new EventQuery(query).all(trace).length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"face:x", "is:odd", "tilt>steep"})
    void aWrongQueryIsRefused(String query) {
        assertThrows(IllegalArgumentException.class, () -> new EventQuery(query));
    }

    @Test
    void resumingStopsAtBreakpointsBothWays() {
        List<EventQuery> breakpoints = List.of(new EventQuery("is:failed"));
        Stepper stepper = new Stepper(trace);
        int stop = stepper.resume(Trace.ROOT, true, breakpoints);
        assertEquals("wall.steep fails for face 3", trace.event(stop).summary());
        assertEquals(trace.size() - 1, stepper.resume(stop, true, breakpoints));
        assertEquals(stop, stepper.resume(trace.size() - 1, false, breakpoints));
    }

    private List<String> summaries(List<Integer> events) {
        return events.stream().map(number -> trace.event(number).summary()).toList();
    }
}
