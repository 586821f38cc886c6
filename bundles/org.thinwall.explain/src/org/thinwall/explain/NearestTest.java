package org.thinwall.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.trace.query.Flip;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;

/**
 * The comparison of a value with a limit that lies nearest behind a "why not?". A rule that only asks yes or no is
 * followed down to the test that its answer came from.
 */
public record NearestTest(int event, Event.Decision decision, Term term) {
    /** So many events are looked at, since the reasons of a label can reach over the whole part. */
    private static final int MOST_EVENTS = 400;

    /** Empty if the subject has the label, or if nothing was ever measured on it. */
    public static Optional<NearestTest> behind(Trace trace, Subject subject, WhyNot answer) {
        if (answer.verdict() == WhyNot.Verdict.HAS_IT) {
            return Optional.empty();
        }
        Reasons reasons = new Reasons(trace);
        List<Integer> queue = new ArrayList<>(answer.events());
        if (answer.verdict() == WhyNot.Verdict.NOT_CONSIDERED) {
            // The label that it ends with has overruled the one that it was given first.
            queue.sort(Comparator.reverseOrder());
        }
        for (int i = 0; i < queue.size() && i < MOST_EVENTS; i++) {
            int event = queue.get(i);
            Optional<NearestTest> test = at(trace, reasons.decisionOf(event));
            if (test.isPresent()) {
                return test;
            }
            List<Integer> earlier = new ArrayList<>(failuresJustBefore(trace, event));
            earlier.addAll(reasons.behind(event));
            earlier.removeAll(queue);
            queue.addAll(earlier);
        }
        return IntStream.of(trace.about(subject))
                .mapToObj(event -> at(trace, event))
                .flatMap(Optional::stream)
                .reduce((earlier, later) -> later);
    }

    /** The setting that turns this test the other way, if one does. */
    public Optional<Flip> flip() {
        return Flip.of(decision, term);
    }

    /** The test in a sentence or two. */
    public String sentence() {
        return "The nearest test with a value is " + decision.rule().id() + " on " + Event.describe(decision.subjects())
                + " (" + term.describe() + ")."
                + flip().map(flip -> " It flips with " + flip + ".").orElse("");
    }

    /** A failed decision counts by the values that it failed on. One that a setting flips comes before the closest. */
    private static Optional<NearestTest> at(Trace trace, int event) {
        if (!(trace.event(event) instanceof Event.Decision decision)) {
            return Optional.empty();
        }
        return decision.terms().stream()
                .filter(term -> term.isMeasuredTest() && term.holds() == decision.passed())
                .min(Comparator.comparing((Term term) -> Flip.of(decision, term).isEmpty())
                        .thenComparingDouble(CloseCall::marginOf))
                .map(term -> new NearestTest(event, decision, term));
    }

    /** A rule often takes what the rules before it in the same step have turned down. The latest first. */
    private static List<Integer> failuresJustBefore(Trace trace, int event) {
        return trace.event(event).subjects().stream()
                .limit(1)
                .flatMapToInt(subject -> IntStream.of(trace.about(subject)))
                .filter(earlier -> earlier < event && trace.parent(earlier) == trace.parent(event))
                .filter(earlier -> trace.event(earlier) instanceof Event.Decision decision && !decision.passed())
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
