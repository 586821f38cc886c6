package org.thinwall.trace.query;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Trace;

/** The statistics of a rule in one run: how often it passed and failed, and the event that first asked it. */
public record Tally(Rule rule, int passed, int failed, int first) {
    /** The rules that were asked, by id, in the order of their first use. */
    public static Map<String, Tally> of(Trace trace) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (int number = 0; number < trace.size(); number++) {
            if (trace.kind(number) == Event.Decision.class && trace.event(number) instanceof Event.Decision decision) {
                int passed = decision.passed() ? 1 : 0;
                tallies.merge(
                        decision.rule().id(), new Tally(decision.rule(), passed, 1 - passed, number), Tally::plus);
            }
        }
        return tallies;
    }

    public Tally plus(Tally other) {
        return new Tally(rule, passed + other.passed, failed + other.failed, first);
    }
}
