package org.thinwall.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.explain.Causes;
import org.thinwall.explain.NearestTest;
import org.thinwall.explain.Provenance;
import org.thinwall.model.Parts;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Part;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;

/** The answer that {@code explain} prints, as a tree of events. */
final class Explanation {
    /** An event, and those that it rests on. */
    record Node(int event, List<Node> because) {}

    /** How many neighbours deep the reasons are followed. The workbench follows them to the end. */
    private static final int NEIGHBOURS_DEEP = 1;

    private final Part part;
    private final Trace trace;
    private final Subject subject;
    private final Provenance provenance;
    private final Causes causes;
    private final Reasons reasons;
    private final Set<Integer> told = new HashSet<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> history = new ArrayList<>();
    private Optional<WhyNot> whyNot = Optional.empty();

    private Optional<NearestTest> nearestTest = Optional.empty();

    Explanation(Part part, Trace trace, Provenance provenance, Subject subject) {
        this.part = part;
        this.trace = trace;
        this.provenance = provenance;
        this.subject = subject;
        reasons = new Reasons(trace);
        causes = provenance.of(subject);
        told.addAll(causes.events());
        causes.events().forEach(event -> nodes.add(follow(event, 0)));
    }

    void askWhyNot(String label) {
        Set<String> known =
                new HashSet<>(trace.labels().known().stream().map(Label::name).toList());
        FaceType.VALUES.forEach(type -> known.add(type.getLiteral()));
        if (!known.contains(label)) {
            throw new IllegalArgumentException("there is no type '" + label + "'; the types are "
                    + FaceType.VALUES.stream().map(FaceType::getLiteral).collect(Collectors.joining(", "))
                    + ", and labels such as rib");
        }
        WhyNot answer = WhyNot.ask(trace, subject, label);
        whyNot = Optional.of(answer);
        told.clear();
        nodes.clear();
        answer.events().forEach(event -> nodes.add(follow(event, NEIGHBOURS_DEEP)));
        nearestTest = NearestTest.behind(trace, subject, answer);
        nearestTest
                .filter(test -> told.stream().noneMatch(event -> reasons.decisionOf(event) == test.event()))
                .ifPresent(test -> nodes.add(follow(test.event(), NEIGHBOURS_DEEP)));
    }

    void addHistory() {
        history.addAll(provenance.history(subject));
    }

    /** The answer in a sentence. */
    String headline() {
        if (whyNot.isPresent()) {
            return whyNot.get().sentence();
        }
        if (!isFace()) {
            return (provenance.describe(subject) + ". " + causes.basis().sentence()).strip();
        }
        return type().map(type -> subject + " is " + type + ".")
                .orElse(subject + " has no type: " + Parts.outcomes(part) + ".");
    }

    Optional<String> type() {
        return Parts.faceType(part, subject.id()).filter(type -> isFace()).map(FaceType::getLiteral);
    }

    Subject subject() {
        return subject;
    }

    boolean isFace() {
        return subject.kind().equals(Subject.FACE);
    }

    Causes.Basis basis() {
        return causes.basis();
    }

    Optional<NearestTest> nearestTest() {
        return nearestTest;
    }

    Optional<WhyNot> whyNot() {
        return whyNot;
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Integer> history() {
        return history;
    }

    Trace trace() {
        return trace;
    }

    /** The decision that an event is, or that caused it. */
    Optional<Event.Decision> decision(int event) {
        return trace.event(reasons.decisionOf(event)) instanceof Event.Decision decision
                ? Optional.of(decision)
                : Optional.empty();
    }

    private Node follow(int event, int depth) {
        told.add(event);
        List<Node> because = new ArrayList<>();
        for (int earlier : provenance.behind(event)) {
            boolean own = trace.event(earlier).subjects().contains(subject);
            if (!told.contains(earlier) && (own || depth < NEIGHBOURS_DEEP)) {
                because.add(follow(earlier, own ? depth : depth + 1));
            }
        }
        return new Node(event, because);
    }
}
