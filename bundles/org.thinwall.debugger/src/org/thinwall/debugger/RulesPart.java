package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.query.Tally;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The rules that the run asked, and how often each passed and failed. */
public final class RulesPart {
    private final Rows<Tally> rows;

    @Inject
    public RulesPart(Composite parent, Session session, Breakpoints breakpoints, ContextMenus menus) {
        Composite column = Widgets.column(parent);
        new Caption(column, SWT.NONE)
                .show("Click a rule to go to its first use. A double click sets or clears a breakpoint on it.");
        rows = new Rows<Tally>(column, "rules")
                .column("Rule", 22, tally -> tally.rule().id())
                .sortedBy(Comparator.comparing(tally -> tally.rule().id()))
                .column("Passed", 6, tally -> Widgets.count(tally.passed()))
                .sortedBy(Comparator.comparingInt(Tally::passed))
                .column("Failed", 6, tally -> Widgets.count(tally.failed()))
                .sortedBy(Comparator.comparingInt(Tally::failed))
                .column("Source", 16, tally -> tally.rule().source().toString())
                .sortedBy(Comparator.comparing(tally -> tally.rule().source().toString()))
                .column("Sentence", 50, tally -> tally.rule().sentence())
                .withImage(tally -> Optional.of(Widgets.icon("breakpoint"))
                        .filter(icon -> breakpoints.all().containsKey(query(tally))))
                .onSelect(tally -> session.goTo(tally.first()))
                .onOpen(tally -> breakpoints.toggle(query(tally)));
        menus.attach(rows.table(), ContextMenus.Of.EVENT);
        breakpoints.on(column, rows.table()::clearAll);
        session.on(
                column,
                () -> rows.show(session.run()
                        .map(run -> List.copyOf(run.tallies().values()))
                        .orElse(List.of())),
                Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private static String query(Tally tally) {
        return "rule:" + tally.rule().id();
    }
}
