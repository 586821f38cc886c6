package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Label;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The closest calls of the run: the faces that are most likely to be wrong. */
public final class MarginsPart {
    private final Rows<CloseCall> rows;

    @Inject
    public MarginsPart(Composite parent, Session session, ViewOptions view) {
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 2);
        new Caption(row, SWT.NONE)
                .show("Each face's closest call. Click one to go there, and double-click to fly to it.");
        Widgets.button(
                row, "Colour by margin", "Show the margins in the 3D view", () -> view.setColouring(Colouring.MARGIN));
        Function<CloseCall, String> label = call -> session.run()
                .flatMap(run -> run.label(call.subject(), run.end()))
                .map(Label::name)
                .orElse("");
        rows = new Rows<CloseCall>(column, "margins")
                .column("Margin", 8, call -> EventLooks.percent(call.margin()))
                .sortedBy(Comparator.comparingDouble(CloseCall::margin))
                .column("Face", 9, call -> call.subject().toString())
                .sortedBy(Comparator.comparingInt(call -> call.subject().id()))
                .column("Label", 14, label)
                .sortedBy(Comparator.comparing(label))
                .column("Rule", 24, call -> call.rule().id())
                .sortedBy(Comparator.comparing(call -> call.rule().id()))
                .column("Value", 45, call -> call.term().describe())
                .onSelect(call -> session.visit(List.of(call.subject()), call.event()))
                .onOpen(call -> view.flyTo(List.of(call.subject())));
        session.on(column, () -> rows.show(session.run().map(Run::closeCalls).orElse(List.of())), Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }
}
