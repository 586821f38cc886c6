package org.thinwall.trace.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Event;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;

/** An algorithm can name the decision behind a label or a result. */
class CausesTest {
    private static final Subject FAULT = new Subject("fault", 1);

    @Test
    void aLabelKeepsItsNamedCauseThoughOtherDecisionsCameBetween() {
        Trace trace = Runs.record(recorder -> {
            Labels<Runs.Type> types = recorder.labels("type", type -> 0);
            Cause steep = recorder.check(Runs.STEEP, Subject.face(1))
                    .is("steep", true)
                    .decide();
            recorder.note(Runs.ANY, Subject.face(2)).record();
            types.assign(Subject.face(1), Runs.Type.WALL, steep);
        });
        Reasons reasons = new Reasons(trace);
        int change = reasons.latest(Subject.face(1), trace.size() - 1).orElseThrow();
        assertEquals(
                "wall.steep holds for face 1",
                trace.event(reasons.decisionOf(change)).summary());
    }

    @Test
    void aResultHasItsCausesInTheOrderThatTheyWereNamed() {
        Trace trace = Runs.record(recorder -> {
            Cause note = recorder.note(Runs.ANY, Subject.PART)
                    .measured("faces", 3, Unit.COUNT)
                    .record();
            recorder.attribute(
                    FAULT,
                    recorder.check(Runs.STEEP, Subject.face(1))
                            .is("steep", false)
                            .decide());
            recorder.attribute(FAULT, note);
        });
        assertEquals(3, trace.size(), "naming a cause is no event");
        assertEquals(List.of(2, 1), trace.causes(FAULT));
        assertEquals(
                List.of(false, true),
                trace.causes(FAULT).stream()
                        .map(event -> ((Event.Decision) trace.event(event)).isNote())
                        .toList());
        assertEquals(List.of(), trace.causes(new Subject("fault", 2)));
    }

    @Test
    void aCauseThatIsNoDecisionIsDamage() {
        byte[] bytes = Runs.bytes(recorder ->
                recorder.attribute(FAULT, recorder.note(Runs.ANY, Subject.PART).record()));
        // The last byte of the cause's number lies before the five that end the step.
        bytes[bytes.length - 6] = 0;
        assertThrows(IOException.class, () -> Trace.read(bytes));
    }

    @Test
    void aShorterRunIsComparedWithTheSamePartOfTheLongerOne() {
        Trace whole = Runs.walls(10);
        int endOfWalls = whole.last(whole.children(0)[0]);
        Difference difference = new Difference(whole, endOfWalls, Runs.walls(20));
        assertTrue(difference.changed().contains(new Difference.Changed(Subject.face(4), "", "rib")));
        int third = whole.about(Subject.face(3))[0];
        assertEquals(third - 1, difference.counterpart(third), "face 2 is no longer labelled before it");
    }
}
