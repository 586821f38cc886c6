package org.thinwall.trace.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

class ReplayTest {
    @Property(tries = 100, seed = "2")
    void theStateIsTheSameForwardsBackwardsAndByAJump(@ForAll long seed) {
        List<Map<Subject, Label>> live = new ArrayList<>();
        Trace trace = Runs.random(seed, live);
        assertEquals(live.size(), trace.size());
        Map<List<Object>, Label> held = new HashMap<>();
        for (int at = 0; at < trace.size(); at++) {
            apply(trace.event(at), held, true);
            assertEquals(live.get(at), shown(held));
        }
        for (int at = trace.size() - 1; at >= 0; at--) {
            assertEquals(live.get(at), shown(held));
            apply(trace.event(at), held, false);
        }
        new Random(seed)
                .ints(20, 0, trace.size())
                .forEach(at -> assertEquals(live.get(at), trace.labels().at(at)));
        assertEquals(Map.of(), trace.labels().at(Trace.ROOT));
    }

    @Property(tries = 100, seed = "3")
    void aTraceThatIsCutOffReadsUpToItsLastWholeEvent(@ForAll long seed) throws IOException {
        Trace whole = Runs.random(seed, new ArrayList<>());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        whole.writeTo(bytes);
        Trace cut = Trace.read(Arrays.copyOf(bytes.toByteArray(), new Random(seed).nextInt(bytes.size())));
        for (int at = 0; at < cut.size(); at++) {
            assertEquals(whole.event(at), cut.event(at));
            assertEquals(Math.min(whole.last(at), cut.size() - 1), cut.last(at));
        }
    }

    @Property(tries = 300, seed = "4")
    void aDamagedTraceIsRefusedOrCanBeWalked(@ForAll long seed) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Runs.walls(10).writeTo(out);
        byte[] bytes = out.toByteArray();
        Random random = new Random(seed);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
            Trace trace = Trace.read(bytes);
            IntStream.range(0, trace.size())
                    .forEach(at -> assertTrue(
                            trace.last(at) >= at && !trace.event(at).summary().isEmpty()));
        } catch (IOException e) {
            assertEquals("the trace is damaged", e.getMessage());
        }
    }

    @Property(tries = 100, seed = "5")
    void steppingOverAndBackReturnsToTheSameSibling(@ForAll long seed) {
        Trace trace = Runs.random(seed, new ArrayList<>());
        Stepper stepper = new Stepper(trace);
        for (int at = 0; at < trace.size(); at++) {
            int next = stepper.over(at, true);
            if (next > trace.last(at) && trace.parent(next) == trace.parent(at)) {
                assertEquals(at, stepper.over(next, false));
            }
            assertEquals(trace.parent(at), stepper.out(at, false));
            assertEquals(Math.min(trace.size() - 1, trace.last(trace.parent(at)) + 1), stepper.out(at, true));
        }
    }

    private static void apply(Event event, Map<List<Object>, Label> held, boolean forwards) {
        if (event instanceof Event.Change change) {
            held.compute(
                    List.of(change.layer(), change.subject()),
                    (key, old) -> (forwards ? change.after() : change.before()).orElse(null));
        }
    }

    private static Map<Subject, Label> shown(Map<List<Object>, Label> held) {
        Map<Subject, Label> shown = new HashMap<>();
        held.forEach((key, label) -> shown.merge(
                (Subject) key.get(1), label, (one, other) -> one.layer().compareTo(other.layer()) > 0 ? one : other));
        return shown;
    }
}
