package org.thinwall.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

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
     * The last failure of each rule that was asked only about the subjects of a problem's check and their faces, the
     * latest first. What a face failed before it got its last label chose that label, and is left out.
     */
    List<Integer> before(int check, Finding problem) {
        Set<Subject> involved = new HashSet<>(trace.event(check).subjects());
        involved.remove(Subject.PART);
        problem.getFaces().forEach(face -> involved.add(Subject.face(face)));
        Subjects.faces(part, List.copyOf(involved)).forEach(face -> involved.add(Subject.face(face.getId())));

        Map<Rule, Integer> latest = new LinkedHashMap<>();
        List<Integer> events = involved.stream().flatMap(subject -> sinceLabelled(subject, check).boxed()).distinct().sorted(Comparator.reverseOrder()).toList();
        for (int event : events) {
            if (trace.event(event) instanceof Event.Decision test && !test.passed() && involved.containsAll(test.subjects())) {
                latest.putIfAbsent(test.rule(), event);
            }
        }
        return latest.values().stream().limit(MOST).toList();
    }

    private IntStream sinceLabelled(Subject subject, int check) {
        int[] events = IntStream.of(trace.about(subject)).filter(event -> event < check).toArray();
        int labelled = IntStream.of(events).filter(event -> trace.kind(event) == Event.Change.class).max().orElse(Trace.ROOT);
        return IntStream.of(events).filter(event -> event > labelled);
    }
}
