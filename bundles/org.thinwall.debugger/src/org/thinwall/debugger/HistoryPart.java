package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Every event that touched the selected subject, and every label that it has held. */
public final class HistoryPart {
    private final Session session;
    private final Caption labels;
    private final Rows<Integer> rows;

    @Inject
    public HistoryPart(Composite parent, Session session, ContextMenus menus) {
        this.session = session;
        Composite column = Widgets.column(parent);
        labels = Widgets.named("labels held", new Caption(column, SWT.WRAP));
        rows = new Rows<Integer>(column, "history")
                .column("Event", 22, EventLooks::number)
                .column("What happened", 78, this::text)
                .withImage(number -> EventLooks.image(event(number)))
                .onSelect(session::goTo);
        menus.attach(rows.table(), ContextMenus.Of.EVENT);
        session.on(column, this::refresh, Session.Topic.SELECTION);
        session.on(
                column,
                () -> rows.mark(number -> number <= session.moment()),
                Session.Topic.MOMENT,
                Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private void refresh() {
        List<Integer> events = session.run().stream()
                .flatMap(run -> session.focus().stream().flatMap(subject -> run.provenance().history(subject).stream()))
                .toList();
        rows.show(events);
        String held = events.stream()
                .map(this::event)
                .flatMap(event ->
                        event instanceof Event.Change change && !change.before().equals(change.after())
                                ? change.after().stream()
                                : Stream.empty())
                .map(Label::name)
                .collect(Collectors.joining(" → "));
        labels.show(session.focus()
                .map(subject -> held.isEmpty()
                        ? session.run().orElseThrow().provenance().describe(subject)
                        : subject + ": " + held)
                .orElse("Pick a face or a result to see its history."));
    }

    private Event event(int number) {
        return session.run().orElseThrow().trace().event(number);
    }

    private String text(int number) {
        Event event = event(number);
        return event instanceof Event.Decision decision
                ? decision.rule().id() + (decision.passed() ? " holds. " : " fails. ") + EventLooks.values(event)
                : event.summary();
    }
}
