package org.thinwall.trace.query;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/** Follows a label back to the decisions, neighbours and rays that it rests on. */
public final class Reasons {
    /** Only this many witnesses of one decision are followed, so that the explanation stays readable. */
    private static final int MAX_WITNESSES = 6;

    private final Trace trace;

    public Reasons(Trace trace) {
        this.trace = trace;
    }

    /** The change that gave a subject its main label at a moment. */
    public Optional<Integer> latest(Subject subject, int moment) {
        return results(subject, moment).stream().findFirst();
    }

    /** The changes that gave a subject each of its results. */
    public List<Integer> results(Subject subject, int moment) {
        return trace.labels().results(subject, moment).stream()
                .flatMap(label -> trace.labels().lastChange(subject, label.layer(), moment).stream())
                .toList();
    }

    /** The decision behind a change; any other event stands for itself. */
    public int decisionOf(int number) {
        return trace.event(number) instanceof Event.Change change ? change.cause() : number;
    }

    /**
     * The earlier events that a change or a decision rests on: the tests that the subject passed on the way to that
     * label, its rays that met the witnesses or came just before, the label that it refines, its label in the layer
     * below, and the labels that the witnesses then had.
     */
    public List<Integer> behind(int number) {
        int asked = decisionOf(number);
        if (!(trace.event(asked) instanceof Event.Decision decision)
                || decision.subjects().isEmpty()) {
            return List.of();
        }
        Subject subject = trace.event(number).subjects().get(0);
        Set<Integer> earlier = new LinkedHashSet<>(testsPassed(number, asked));
        earlier.addAll(rays(subject, asked, decision));
        refined(number).ifPresent(earlier::add);
        layerBelow(trace.event(number), subject, asked).ifPresent(earlier::add);
        decision.witnesses().stream()
                .filter(witness -> !witness.equals(subject))
                .limit(MAX_WITNESSES)
                .flatMap(witness -> latest(witness, asked).stream())
                .forEach(earlier::add);
        return List.copyOf(earlier);
    }

    /** A label such as "rib" needs a row of tests, each of which offers it. Gives the last use of each rule. */
    private List<Integer> testsPassed(int number, int asked) {
        if (!(trace.event(number) instanceof Event.Change change)
                || change.after().isEmpty()) {
            return List.of();
        }
        int since = trace.labels()
                .lastChange(change.subject(), change.layer(), number - 1)
                .orElse(Trace.ROOT);
        Map<Rule, Integer> byRule = new LinkedHashMap<>();
        for (int earlier : trace.about(change.subject())) {
            if (earlier > since
                    && earlier < asked
                    && trace.event(earlier) instanceof Event.Decision test
                    && test.passed()
                    && test.offer().equals(change.after())) {
                byRule.put(test.rule(), earlier);
            }
        }
        return List.copyOf(byRule.values());
    }

    /** Within one main step a label is refined, and rests on the one before. A later step overrules it instead. */
    private Optional<Integer> refined(int number) {
        return trace.event(number) instanceof Event.Change change
                ? trace.labels()
                        .lastChange(change.subject(), change.layer(), number - 1)
                        .filter(before -> trace.mainStep(before) == trace.mainStep(number))
                : Optional.empty();
    }

    private Optional<Integer> layerBelow(Event event, Subject subject, int moment) {
        if (subject.equals(Subject.PART)) {
            // Its labels, such as the bottom type and the wall type, do not build on each other.
            return Optional.empty();
        }
        List<String> layers = trace.labels().layers();
        int own = event instanceof Event.Change change ? layers.indexOf(change.layer()) : layers.size();
        return trace.labels().of(subject, moment).stream()
                .filter(label -> layers.indexOf(label.layer()) < own)
                .reduce((lower, higher) -> higher)
                .flatMap(label -> trace.labels().lastChange(subject, label.layer(), moment));
    }

    private List<Integer> rays(Subject subject, int asked, Event.Decision decision) {
        Map<String, Integer> byPurpose = new LinkedHashMap<>();
        for (int number : trace.about(subject)) {
            if (number < asked && trace.event(number) instanceof Event.Cast cast) {
                boolean metWitness = cast.shots().stream()
                        .anyMatch(shot -> decision.witnesses().contains(Subject.face(shot.face())));
                if (number == asked - 1 || (metWitness && metMostly(cast, decision))) {
                    byPurpose.put(cast.purpose(), number);
                }
            }
        }
        return List.copyOf(byPurpose.values());
    }

    private static boolean metMostly(Event.Cast cast, Event.Decision decision) {
        return 2
                        * cast.shots().stream()
                                .filter(shot -> decision.witnesses().contains(Subject.face(shot.face())))
                                .count()
                > cast.shots().size();
    }
}
