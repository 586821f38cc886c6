package org.thinwall.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.CloseCall;

/**
 * A check finds a problem, but the mistake is usually older: a wall is missing from the mid-surface because its faces
 * were refused as a pair. This finds the tests that the same faces failed before.
 */
final class EarlierFailures {
    private static final int MOST = 3;

    private final Part part;
    private final Trace trace;

    EarlierFailures(Part part, Trace trace) {
        this.part = part;
        this.trace = trace;
    }

    /**
     * Of the tests that the faces and subjects of a problem's check failed last, the closest call of each rule. The
     * rule that stopped the largest area is first. What a face failed before it got its last label chose that label,
     * and is left out.
     */
    List<Integer> before(int check, Finding problem) {
        Set<Subject> involved = new LinkedHashSet<>(trace.event(check).subjects());
        involved.remove(Subject.PART);
        problem.getFaces().forEach(face -> involved.add(Subject.face(face)));
        Subjects.faces(part, List.copyOf(involved)).forEach(face -> involved.add(Subject.face(face.getId())));

        Map<Rule, Integer> closest = new HashMap<>();
        Map<Rule, Double> areas = new HashMap<>();
        for (Subject subject : involved) {
            lastFailure(subject, check, involved).ifPresent(event -> {
                Rule rule = ((Event.Decision) trace.event(event)).rule();
                closest.merge(rule, event, BinaryOperator.minBy(Comparator.comparingDouble(this::miss)));
                areas.merge(
                        rule,
                        Subjects.face(part.getSolid(), subject)
                                .map(Face::getArea)
                                .orElse(0.0),
                        Double::sum);
            });
        }
        return closest.entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<Rule, Integer> failure) -> areas.getOrDefault(failure.getKey(), 0.0))
                        .thenComparing(Map.Entry::getValue)
                        .reversed())
                .map(Map.Entry::getValue)
                .limit(MOST)
                .toList();
    }

    /** By how far a test failed, as its widest margin. */
    private double miss(int event) {
        return ((Event.Decision) trace.event(event))
                .terms().stream()
                        .filter(term -> !term.holds())
                        .mapToDouble(CloseCall::marginOf)
                        .max()
                        .orElse(0);
    }

    /** A test counts only if all its subjects are involved in the problem. */
    private OptionalInt lastFailure(Subject subject, int check, Set<Subject> involved) {
        // The first stage only describes the solid: a face that is no hole has done nothing wrong.
        int described = trace.last(0);
        int[] events = IntStream.of(trace.about(subject))
                .filter(event -> event > described && event < check)
                .toArray();
        for (int i = events.length - 1; i >= 0 && trace.kind(events[i]) != Event.Change.class; i--) {
            if (trace.event(events[i]) instanceof Event.Decision test
                    && !test.passed()
                    && involved.containsAll(test.subjects())) {
                return OptionalInt.of(events[i]);
            }
        }
        return OptionalInt.empty();
    }
}
