package org.thinwall.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final Subject face;
    private final Reasons reasons;
    private final Set<Integer> told = new HashSet<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> history = new ArrayList<>();
    private Optional<WhyNot> whyNot = Optional.empty();

    Explanation(Part part, Trace trace, int face) {
        this.part = part;
        this.trace = trace;
        this.face = Subject.face(face);
        reasons = new Reasons(trace);
        reasons.results(this.face, trace.size() - 1).forEach(change -> nodes.add(follow(change, 0)));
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
        WhyNot answer = WhyNot.ask(trace, face, label);
        whyNot = Optional.of(answer);
        told.clear();
        nodes.clear();
        answer.events().forEach(event -> nodes.add(follow(event, NEIGHBOURS_DEEP)));
    }

    void addHistory() {
        IntStream.of(trace.about(face)).forEach(history::add);
    }

    /** The answer in a sentence. */
    String headline() {
        return whyNot.map(WhyNot::sentence)
                .orElseGet(() -> type().map(type -> face + " is " + type + ".")
                        .orElse(face + " has no type: " + Parts.outcomes(part) + "."));
    }

    Optional<String> type() {
        return Parts.faceType(part, face.id()).map(FaceType::getLiteral);
    }

    int face() {
        return face.id();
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
        for (int earlier : reasons.behind(event)) {
            boolean own = trace.event(earlier).subjects().contains(face);
            if (!told.contains(earlier) && (own || depth < NEIGHBOURS_DEEP)) {
                because.add(follow(earlier, own ? depth : depth + 1));
            }
        }
        return new Node(event, because);
    }
}
