package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Flip;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.LazyTree;
import org.thinwall.workbench.widgets.Widgets;

/** Why the selected subject has its label, followed back as far as one likes, or why it has not another. */
public final class WhyPart {
    private static final int OPEN_DEPTH = 4;

    private final Session session;
    private final Combo question;
    private final Caption answer;
    private final LazyTree<Integer> reasons;
    /** The labels that "why" is offered for, as in the combo. */
    private List<Label> held = List.of();
    /** The labels that "why not" is offered for, which follow those. */
    private List<String> others = List.of();

    @Inject
    public WhyPart(Composite parent, Session session) {
        this.session = session;
        Composite column = Widgets.column(parent);
        question = Widgets.named("question", Widgets.wide(new Combo(column, SWT.READ_ONLY)));
        question.setToolTipText("Ask why, or why not");
        question.addListener(SWT.Selection, event -> answer());
        answer = Widgets.named("answer", new Caption(column, SWT.WRAP));
        reasons = new LazyTree<>(
                column,
                "reasons",
                SWT.SINGLE | SWT.BORDER,
                number -> new Reasons(trace()).behind(number),
                this::text,
                number -> EventLooks.image(trace().event(number)));
        reasons.onSelect(picked -> session.goTo(picked.get(0)));
        session.on(column, this::ask, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        question.setFocus();
    }

    private Trace trace() {
        return session.run().orElseThrow().trace();
    }

    private void ask() {
        held = session.run().stream()
                .flatMap(run -> session.focus().stream()
                        .flatMap(subject -> trace().labels().results(subject, run.end()).stream()))
                .toList();
        others = held.stream()
                .limit(1)
                .flatMap(own -> trace().labels().known().stream()
                        .filter(label -> label.layer().equals(own.layer())
                                || trace().labels().isOverlay(label.layer())))
                .filter(label -> !held.contains(label))
                .sorted(Comparator.comparing((Label label) -> trace().labels().isOverlay(label.layer()))
                        .thenComparing(Label::name))
                .map(Label::name)
                .toList();
        question.setItems(Stream.concat(
                        held.stream()
                                .map(label -> "Why is " + session.focus().orElseThrow() + " " + label.name() + "?"),
                        others.stream().map(name -> "Why not " + name + "?"))
                .toArray(String[]::new));
        question.select(0);
        question.setEnabled(!held.isEmpty());
        answer();
    }

    private void answer() {
        int asked = question.getSelectionIndex();
        if (asked < 0) {
            answer.show(session.focus()
                    .map(subject -> subject + " has no label.")
                    .orElse("Pick a face to ask why it has its type."));
            reasons.show(List.of(), 0);
        } else if (asked < held.size()) {
            int change = new Reasons(trace())
                    .results(session.focus().orElseThrow(), trace().size() - 1)
                    .get(asked);
            answer.show(
                    cause(change).map(decision -> decision.rule().sentence()).orElse(""));
            reasons.show(List.of(change), OPEN_DEPTH);
        } else {
            WhyNot whyNot = WhyNot.ask(trace(), session.focus().orElseThrow(), others.get(asked - held.size()));
            answer.show(whyNot.sentence()
                    + whyNot.events().stream()
                            .limit(1)
                            .flatMap(number -> cause(number).stream())
                            .flatMap(decision -> Flip.of(decision).stream())
                            .map(flip -> " It flips with " + flip + ".")
                            .collect(Collectors.joining()));
            reasons.show(whyNot.events(), 0);
        }
    }

    private Optional<Event.Decision> cause(int number) {
        return trace().event(new Reasons(trace()).decisionOf(number)) instanceof Event.Decision decision
                ? Optional.of(decision)
                : Optional.empty();
    }

    private String text(int number) {
        Event event = trace().event(number);
        String rule = event instanceof Event.Change
                ? cause(number).map(decision -> ", by " + decision.rule().id()).orElse("")
                : "";
        return event.summary()
                + rule
                + cause(number)
                        .map(EventLooks::values)
                        .filter(values -> !values.isEmpty())
                        .map(values -> " (" + values + ")")
                        .orElse("");
    }
}
