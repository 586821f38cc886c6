package org.thinwall.trace.query;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.trace.Event;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;

/**
 * A near miss: the decision on a subject whose value came closest to its limit.
 *
 * @param margin how far the value was from its limit: 0 at the limit, and 1 for far
 */
public record CloseCall(Subject subject, int event, Rule rule, Term term, double margin) {
    /**
     * The closest call of each subject of a kind, the closest first. Only the steps that gave the subject its final
     * labels count, since a near miss that a later step overruled changes nothing.
     */
    public static List<CloseCall> all(Trace trace, String kind) {
        return trace.labels().at(trace.size() - 1).keySet().stream()
                .filter(subject -> subject.kind().equals(kind))
                .flatMap(subject -> of(trace, subject).stream())
                .sorted(Comparator.comparingDouble(CloseCall::margin).thenComparingInt(CloseCall::event))
                .toList();
    }

    /** How far a term's value is from its limit, from 0 to 1. Counts and facts are never close. */
    public static double marginOf(Term term) {
        Limit limit = term.limit();
        if (term.relation() == Term.Relation.NONE
                || limit.unit() == Unit.TRUTH
                || limit.unit() == Unit.COUNT
                || limit.value() == 0) {
            return 1;
        }
        // A limit of 93 degrees means "3 past upright", and is as sharp as one of 3.
        double scale = limit.unit() == Unit.DEGREES
                ? Math.max(1, Math.abs(Math.IEEEremainder(limit.value(), 90)))
                : Math.abs(limit.value());
        double margin = Math.abs(term.value() - limit.value()) / scale;
        return margin < 1 ? margin : 1;
    }

    private static Optional<CloseCall> of(Trace trace, Subject subject) {
        int end = trace.size() - 1;
        Set<Integer> deciding = trace.labels().of(subject, end).stream()
                .flatMap(label -> trace.labels().lastChange(subject, label.layer(), end).stream())
                .map(trace::mainStep)
                .collect(Collectors.toSet());
        return IntStream.of(trace.about(subject))
                .filter(number ->
                        trace.kind(number) == Event.Decision.class && deciding.contains(trace.mainStep(number)))
                .mapToObj(number -> of(subject, number, (Event.Decision) trace.event(number)))
                .flatMap(Optional::stream)
                .filter(call -> call.margin < 1)
                .min(Comparator.comparingDouble(CloseCall::margin));
    }

    /** A passed decision turns with its weakest term; a failed one only when its worst term does. */
    private static Optional<CloseCall> of(Subject subject, int number, Event.Decision decision) {
        Comparator<Term> byMargin = Comparator.comparingDouble(CloseCall::marginOf);
        Optional<Term> deciding = decision.passed()
                ? decision.terms().stream().min(byMargin)
                : decision.terms().stream().filter(term -> !term.holds()).max(byMargin);
        return deciding.map(term -> new CloseCall(subject, number, decision.rule(), term, marginOf(term)));
    }
}
