package org.thinwall.trace.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/**
 * Why a subject did not end with a label.
 *
 * @param events the events that show it, the most telling first
 */
public record WhyNot(Verdict verdict, String sentence, List<Integer> events) {
    /** The kinds of answer. */
    public enum Verdict {
        /** It did end with that label. */
        HAS_IT,
        /** It had the label, and a later rule took it away. */
        TAKEN_AWAY,
        /** A rule that gives the label was asked about it, and failed. */
        TURNED_DOWN,
        /** No rule that gives the label was asked about it. */
        NOT_CONSIDERED
    }

    /** Asks about a label by its name. */
    public static WhyNot ask(Trace trace, Subject subject, String label) {
        Optional<Integer> last = trace.labels().known().stream()
                .filter(known -> known.name().equals(label) && trace.labels().isOverlay(known.layer()))
                .findFirst()
                .map(known -> trace.labels().lastChange(subject, known.layer(), trace.size() - 1))
                .orElseGet(() -> new Reasons(trace).latest(subject, trace.size() - 1));
        if (trace.labels().of(subject, trace.size() - 1).stream()
                .anyMatch(held -> held.name().equals(label))) {
            return new WhyNot(
                    Verdict.HAS_IT,
                    subject + " is " + label + ".",
                    last.stream().toList());
        }
        Set<Rule> givers = givers(trace, label);
        List<Integer> refusals = new ArrayList<>();
        for (int number : trace.about(subject)) {
            if (refuses(trace.event(number), label, givers)) {
                refusals.add(0, number);
            }
        }
        if (refusals.isEmpty()) {
            return notConsidered(trace, subject, label, last);
        }
        // A step that takes a label away has often just asked the rule for that label, which says more.
        int lastStep = trace.mainStep(refusals.get(0));
        refusals.sort(Comparator.comparing(
                number -> trace.mainStep(number) != lastStep || trace.kind(number) != Event.Decision.class));
        boolean taken = trace.event(refusals.get(0)) instanceof Event.Change;
        String rule = ruleOf(trace, refusals.get(0));
        return taken
                ? new WhyNot(
                        Verdict.TAKEN_AWAY,
                        subject + " was " + label + ", until " + rule + " took that away.",
                        refusals)
                : new WhyNot(Verdict.TURNED_DOWN, rule + " turned " + subject + " down as " + label + ".", refusals);
    }

    private static WhyNot notConsidered(Trace trace, Subject subject, String label, Optional<Integer> last) {
        String sentence = "No rule considered " + subject + " as " + label + ".";
        if (last.isEmpty()) {
            return new WhyNot(Verdict.NOT_CONSIDERED, sentence, List.of());
        }
        String layer = ((Event.Change) trace.event(last.get())).layer();
        int first = IntStream.of(trace.about(subject))
                .filter(number -> trace.event(number) instanceof Event.Change change
                        && change.layer().equals(layer))
                .findFirst()
                .orElseThrow();
        String name =
                ((Event.Change) trace.event(first)).after().map(Label::name).orElse("");
        return new WhyNot(
                Verdict.NOT_CONSIDERED,
                sentence + " " + ruleOf(trace, first) + " took it first, as " + name + ".",
                Stream.of(first, last.get()).distinct().toList());
    }

    private static boolean refuses(Event event, String label, Set<Rule> givers) {
        if (event instanceof Event.Change change) {
            return isNamed(change.before(), label) && !isNamed(change.after(), label);
        }
        return event instanceof Event.Decision decision
                && !decision.passed()
                && (decision.offer().isPresent() ? isNamed(decision.offer(), label) : givers.contains(decision.rule()));
    }

    /** The rules that gave the label to anything in this run by passing. */
    private static Set<Rule> givers(Trace trace, String label) {
        Set<Rule> rules = new HashSet<>();
        for (int number = 0; number < trace.size(); number++) {
            if (trace.kind(number) == Event.Change.class
                    && trace.event(number) instanceof Event.Change change
                    && isNamed(change.after(), label)
                    && trace.event(change.cause()) instanceof Event.Decision cause
                    && cause.passed()) {
                rules.add(cause.rule());
            }
        }
        return rules;
    }

    private static boolean isNamed(Optional<Label> label, String name) {
        return label.filter(held -> held.name().equals(name)).isPresent();
    }

    private static String ruleOf(Trace trace, int number) {
        return ((Event.Decision) trace.event(new Reasons(trace).decisionOf(number)))
                .rule()
                .id();
    }
}
