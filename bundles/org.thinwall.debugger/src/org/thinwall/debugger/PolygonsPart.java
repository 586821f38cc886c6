package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The two outlines of a face pair in 2D, with each projection, merge, intersection and cut as a step. */
public final class PolygonsPart {
    private final Session session;
    private final ViewOptions view;
    private final Caption caption;
    private final Button magnify;
    private final Rows<Integer> rows;
    private final PlanCanvas canvas;
    private List<Integer> events = List.of();

    @Inject
    public PolygonsPart(Composite parent, Session session, ViewOptions view) {
        this.session = session;
        this.view = view;
        SashForm halves = Widgets.large(new SashForm(Widgets.column(parent), SWT.HORIZONTAL));
        canvas = Widgets.named("polygons", new PlanCanvas(halves));
        Composite column = Widgets.column(halves);
        Composite row = Widgets.row(column, 4);
        Widgets.button(row, "Previous", "Go to the step before, of this pair", () -> go(-1));
        Widgets.button(row, "Next", "Go to the next step of this pair", () -> go(1));
        magnify = Widgets.named("magnify", new Button(row, SWT.CHECK));
        magnify.setText("Magnify");
        magnify.setSelection(true);
        magnify.setToolTipText("Close in on each merge, however small its gap");
        magnify.addListener(SWT.Selection, event -> draw());
        caption = Widgets.named("polygon step", new Caption(row, SWT.WRAP));
        rows = new Rows<Integer>(column, "polygon steps")
                .column("Event", 12, EventLooks::number)
                .column("Rule", 30, number -> decision(number).rule().id())
                .column(
                        "Value",
                        58,
                        number -> EventLooks.failedFirst(decision(number)).stream()
                                .findFirst()
                                .map(Term::describe)
                                .orElse(""))
                .withImage(number -> EventLooks.image(decision(number)))
                .onSelect(this::visit);
        halves.setWeights(42, 58);
        session.on(column, () -> list(List.of()), Session.Topic.RUN);
        session.on(column, () -> follow(session.selection()), Session.Topic.SELECTION);
        session.on(
                column,
                () -> follow(
                        session.event().filter(Plan::draws).map(Event::subjects).orElse(List.of())),
                Session.Topic.MOMENT);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    /** Stays with the last pair if the subjects stand for none. */
    private void follow(List<Subject> subjects) {
        session.run()
                .map(run -> Plan.events(run, subjects))
                .filter(found -> !found.isEmpty() && !found.equals(events))
                .ifPresent(this::list);
        draw();
    }

    private void list(List<Integer> numbers) {
        events = numbers;
        rows.show(numbers);
    }

    private void go(int direction) {
        if (!events.isEmpty()) {
            int index = events.contains(session.moment()) ? events.indexOf(session.moment()) + direction : 0;
            visit(events.get(Math.max(0, Math.min(events.size() - 1, index))));
        }
    }

    private void visit(int number) {
        session.goTo(number);
        view.flyTo(decision(number).subjects());
    }

    private void draw() {
        List<Integer> past = events.stream()
                .filter(number -> number <= Math.max(session.moment(), events.get(0)))
                .toList();
        Plan before = Plan.EMPTY;
        Plan now = Plan.EMPTY;
        for (int number : past) {
            before = now;
            now = now.after(decision(number));
        }
        canvas.show(before, now, magnify.getSelection());
        rows.mark(past::contains);
        caption.show(
                past.isEmpty()
                        ? "Pick a pair in the Pairs view, or step to one."
                        : decision(past.get(past.size() - 1)).summary());
    }

    private Event.Decision decision(int number) {
        return (Event.Decision) session.run().orElseThrow().trace().event(number);
    }
}
