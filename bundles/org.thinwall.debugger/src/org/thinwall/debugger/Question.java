package org.thinwall.debugger;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thinwall.explain.Causes;
import org.thinwall.explain.NearestTest;
import org.thinwall.explain.Provenance;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.LabelHistory;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;
import org.thinwall.workbench.Run;

/** Something that the Why view can be asked about a subject. It is answered only when it is chosen. */
record Question(String text, Supplier<Answer> answer) {
    /** A sentence, and the events that bear it out, the most telling first. */
    record Answer(String sentence, List<Integer> events) {}

    /** "Why?" for each label of a subject and "why not?" for each other; for a subject with no label, one "why?". */
    static List<Question> about(Run run, Subject subject) {
        LabelHistory labels = run.trace().labels();
        List<Label> held = labels.results(subject, run.end());
        if (held.isEmpty()) {
            return List.of(new Question("Why " + subject + "?", () -> why(run.provenance(), subject)));
        }
        Stream<Question> whyNot = labels.known().stream()
                .filter(label -> label.layer().equals(held.get(0).layer()) || labels.isOverlay(label.layer()))
                .filter(label -> !held.contains(label))
                .sorted(Comparator.comparing((Label label) -> labels.isOverlay(label.layer()))
                        .thenComparing(Label::name))
                .map(label -> new Question("Why not " + label.name() + "?", () -> whyNot(run.trace(), subject, label)));
        return Stream.concat(
                        held.stream()
                                .map(label -> new Question(
                                        "Why is " + subject + " " + label.name() + "?",
                                        () -> why(run, subject, label))),
                        whyNot)
                .toList();
    }

    private static Answer why(Provenance provenance, Subject subject) {
        Causes causes = provenance.of(subject);
        return new Answer((provenance.describe(subject) + ". " + causes.basis().sentence()).strip(), causes.events());
    }

    private static Answer why(Run run, Subject subject, Label label) {
        int change = run.trace()
                .labels()
                .lastChange(subject, label.layer(), run.end())
                .orElseThrow();
        Event.Decision cause = (Event.Decision) run.trace().event(new Reasons(run.trace()).decisionOf(change));
        return new Answer(cause.rule().sentence(), List.of(change));
    }

    private static Answer whyNot(Trace trace, Subject subject, Label label) {
        WhyNot whyNot = WhyNot.ask(trace, subject, label.name());
        Optional<NearestTest> test = NearestTest.behind(trace, subject, whyNot);
        return new Answer(
                whyNot.sentence()
                        + test.map(nearest -> " " + nearest.sentence()).orElse(""),
                Stream.concat(test.map(NearestTest::event).stream(), whyNot.events().stream())
                        .distinct()
                        .toList());
    }
}
