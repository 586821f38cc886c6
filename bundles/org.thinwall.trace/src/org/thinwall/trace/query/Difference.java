package org.thinwall.trace.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/**
 * What differs between two runs on one part. Decisions are matched by rule, subjects and order of asking, not by
 * position, so the runs may come from different versions of the code.
 */
public final class Difference {
    /** A subject whose last label differs. An empty name means that it had none. */
    public record Changed(Subject subject, String before, String after) {}

    /** A decision that went another way. Where one run never took it, that run's event is {@link Trace#ROOT}. */
    public record Fork(int before, int after) {}

    private final Trace first;
    private final Trace second;
    private final int firstEnd;
    private final List<Fork> forks = new ArrayList<>();

    public Difference(Trace first, Trace second) {
        this(first, first.size() - 1, second);
    }

    /** Takes the first run only up to an event, for a second run that had fewer stages. */
    public Difference(Trace first, int firstEnd, Trace second) {
        this.firstEnd = firstEnd;
        this.first = first;
        this.second = second;
        CompletableFuture<Map<Key, Outcome>> meanwhile =
                CompletableFuture.supplyAsync(() -> decisions(second, second.size() - 1));
        Map<Key, Outcome> unmatched = decisions(first, firstEnd);
        meanwhile.join().forEach((key, after) -> {
            Outcome before = unmatched.remove(key);
            if (before == null || before.passed != after.passed) {
                forks.add(new Fork(before == null ? Trace.ROOT : before.event, after.event));
            }
        });
        unmatched.values().forEach(before -> forks.add(new Fork(before.event, Trace.ROOT)));
    }

    /** The subjects whose results differ. Edges are left out, since they follow their faces. */
    public List<Changed> changed() {
        Map<Subject, Label> before = first.labels().at(firstEnd);
        Map<Subject, Label> after = second.labels().at(second.size() - 1);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(subject -> !subject.kind().equals(Subject.EDGE))
                .sorted(Comparator.comparing(Subject::kind).thenComparingInt(Subject::id))
                .map(subject -> new Changed(
                        subject, result(first, firstEnd, subject), result(second, second.size() - 1, subject)))
                .filter(change -> !change.before.equals(change.after))
                .toList();
    }

    /** The first decision that both runs took with different outcomes or, failing that, that only one took. */
    public Optional<Fork> firstFork() {
        return earliest(forks);
    }

    /** The same among the decisions about one subject. */
    public Optional<Fork> firstFork(Subject subject) {
        Set<Integer> before = IntStream.of(first.about(subject)).boxed().collect(Collectors.toSet());
        Set<Integer> after = IntStream.of(second.about(subject)).boxed().collect(Collectors.toSet());
        return earliest(forks.stream()
                .filter(fork -> before.contains(fork.before) || after.contains(fork.after))
                .toList());
    }

    /**
     * The event of the second run at a fork or, if only the first run took that decision, the start of the same step.
     */
    public int placeInSecond(Fork fork) {
        if (fork.after != Trace.ROOT) {
            return fork.after;
        }
        int step = Trace.ROOT;
        for (String title : first.path(fork.before)) {
            step = IntStream.of(second.children(step))
                    .filter(child -> second.isStep(child)
                            && second.event(child).summary().equals(title))
                    .findFirst()
                    .orElse(step);
        }
        return step;
    }

    /** Where the second run took a decision of the first or, if it did not, the start of the same step. */
    public int counterpart(int decisionOfFirst) {
        Map<Key, Outcome> taken = decisions(second, second.size() - 1);
        return decisions(first, decisionOfFirst).entrySet().stream()
                .filter(entry -> entry.getValue().event == decisionOfFirst)
                .flatMap(entry -> Stream.ofNullable(taken.get(entry.getKey())))
                .map(Outcome::event)
                .findFirst()
                .orElseGet(() -> placeInSecond(new Fork(decisionOfFirst, Trace.ROOT)));
    }

    /** A fork in a sentence. */
    public String describe(Fork fork) {
        if (fork.before == Trace.ROOT || fork.after == Trace.ROOT) {
            boolean added = fork.before == Trace.ROOT;
            return "Only in the " + (added ? "second" : "first") + " run: "
                    + (added ? second.event(fork.after) : first.event(fork.before)).summary();
        }
        return second.event(fork.after).summary() + ", but "
                + (decision(first, fork.before).passed() ? "held" : "failed") + " in the first run";
    }

    private static Optional<Fork> earliest(List<Fork> among) {
        return among.stream()
                .filter(fork -> fork.before != Trace.ROOT && fork.after != Trace.ROOT)
                .findFirst()
                .or(() -> among.stream().findFirst());
    }

    /** The part has a result in each layer. */
    private static String result(Trace trace, int end, Subject subject) {
        Stream<String> names = subject.equals(Subject.PART)
                ? trace.labels().of(subject, end).stream().map(label -> label.layer() + " " + label.name())
                : trace.labels().results(subject, end).stream().map(Label::name);
        return names.collect(Collectors.joining(", "));
    }

    private static Map<Key, Outcome> decisions(Trace trace, int end) {
        Map<Key, Integer> asked = new HashMap<>();
        Map<Key, Outcome> outcomes = new LinkedHashMap<>();
        for (int number = 0; number <= end; number++) {
            if (trace.kind(number) == Event.Decision.class) {
                Event.Decision decision = decision(trace, number);
                Key question = new Key(decision.rule().id(), Set.copyOf(decision.subjects()), 0);
                outcomes.put(
                        new Key(question.rule, question.subjects, asked.merge(question, 1, Integer::sum)),
                        new Outcome(number, decision.passed()));
            }
        }
        return outcomes;
    }

    private static Event.Decision decision(Trace trace, int number) {
        return (Event.Decision) trace.event(number);
    }

    private record Key(String rule, Set<Subject> subjects, int time) {}

    private record Outcome(int event, boolean passed) {}
}
