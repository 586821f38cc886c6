package org.thinwall.trace.query;

import java.util.List;
import java.util.function.IntPredicate;
import org.thinwall.trace.Trace;

/**
 * Where each move of the debugger leads. A position is the number of an event, or {@link Trace#ROOT} before the first.
 */
public final class Stepper {
    private final Trace trace;

    public Stepper(Trace trace) {
        this.trace = trace;
    }

    /** The next or the previous event. */
    public int into(int from, boolean forwards) {
        return within(from + (forwards ? 1 : -1));
    }

    /** The next or the previous event that is not inside a step at this level. */
    public int over(int from, boolean forwards) {
        if (from == Trace.ROOT) {
            return into(from, forwards);
        }
        if (forwards) {
            return within(trace.last(from) + 1);
        }
        int before = from - 1;
        while (before != trace.parent(from) && trace.parent(before) != trace.parent(from)) {
            before = trace.parent(before);
        }
        return before;
    }

    /** The event after the step around this one, or that step's start. */
    public int out(int from, boolean forwards) {
        int step = from == Trace.ROOT ? Trace.ROOT : trace.parent(from);
        return forwards ? within(trace.last(step) + 1) : step;
    }

    /** The start of the next or the previous step, at any depth. */
    public int toStep(int from, boolean forwards) {
        return until(from, forwards, trace::isStep);
    }

    /** The next or the previous event that matches a breakpoint, or else the end. */
    public int resume(int from, boolean forwards, List<EventQuery> breakpoints) {
        return until(
                from, forwards, number -> breakpoints.stream().anyMatch(query -> query.matches(trace.event(number))));
    }

    private int until(int from, boolean forwards, IntPredicate stops) {
        int by = forwards ? 1 : -1;
        int next = from + by;
        while (next >= 0 && next < trace.size() && !stops.test(next)) {
            next += by;
        }
        return within(next);
    }

    private int within(int position) {
        return Math.max(Trace.ROOT, Math.min(trace.size() - 1, position));
    }
}
