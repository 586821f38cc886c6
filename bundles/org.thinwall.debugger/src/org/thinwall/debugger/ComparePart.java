package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.Difference;
import org.thinwall.workbench.Comparison;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** What differs between the run that is shown and the one before it, or a stored study. */
public final class ComparePart {
    private final Session session;
    private final Caption summary;
    private final Button firstFork;
    private final Button undo;
    private final Caption totals;
    private final Loader loader;
    private final Rows<Difference.Changed> rows;

    @Inject
    public ComparePart(Composite parent, Session session, Loader loader, ViewOptions view) {
        this.session = session;
        this.loader = loader;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 5);
        summary = Widgets.named("comparison", new Caption(row, SWT.WRAP));
        undo = Widgets.button(
                row, "Undo", "Go back to the run before this change of settings (Ctrl+U)", loader::undoRun);
        firstFork = Widgets.button(
                row,
                "First difference",
                "Go to the first decision that differs",
                () -> session.comparison()
                        .flatMap(comparison -> comparison.difference().firstFork())
                        .map(this::placeOf)
                        .ifPresent(session::goTo));
        Widgets.button(
                row,
                "Colour by change",
                "Show the changed faces alone in colour",
                () -> view.setColouring(Colouring.CHANGES));
        Widgets.button(
                row,
                "Compare with study…",
                "Compare this run with a stored study",
                () -> chooseStudy(column.getShell(), loader));
        totals = Widgets.named("totals", new Caption(column, SWT.WRAP));
        rows = new Rows<Difference.Changed>(column, "changes")
                .column("Subject", 10, change -> change.subject().toString())
                .sortedBy(Comparator.comparingInt(change -> change.subject().id()))
                .column("Was", 15, Difference.Changed::before)
                .sortedBy(Comparator.comparing(Difference.Changed::before))
                .column("Is", 15, Difference.Changed::after)
                .sortedBy(Comparator.comparing(Difference.Changed::after))
                .column(
                        "Its first decision that differs",
                        60,
                        change -> session.comparison()
                                .flatMap(comparison -> fork(change).map(comparison.difference()::describe))
                                .orElse(""))
                .onSelect(change -> {
                    List<Subject> subjects = List.of(change.subject());
                    session.visit(subjects, fork(change).map(this::placeOf).orElse(session.moment()));
                    view.flyTo(subjects);
                });
        session.on(column, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    static void chooseStudy(Shell shell, Loader loader) {
        Choosers.toOpen(shell, "Compare with a Study", "*" + StudyFile.EXTENSION)
                .ifPresent(loader::compareWith);
    }

    private void refresh() {
        Optional<Comparison> comparison = session.comparison();
        summary.show(comparison.map(this::summary).orElse("Change a setting, or choose a study, to compare two runs."));
        totals.show(comparison
                .map(runs -> EventLooks.totals(runs, session.run().orElseThrow()))
                .filter(text -> !text.equals(EventLooks.NO_CHANGE))
                .orElse(""));
        undo.setEnabled(loader.canUndoRun());
        firstFork.setEnabled(
                comparison.flatMap(runs -> runs.difference().firstFork()).isPresent());
        rows.show(comparison.map(Comparison::changed).orElse(List.of()));
    }

    private String summary(Comparison comparison) {
        String settings =
                Parts.changedSettings(
                                comparison.earlier().study(),
                                session.run().orElseThrow().study())
                        .stream()
                        .map(change -> " " + change.name() + ": " + change.before() + " → " + change.after() + ".")
                        .collect(Collectors.joining());
        return Widgets.count(comparison.changed().size()) + " changed against " + comparison.title() + "." + settings;
    }

    private Optional<Difference.Fork> fork(Difference.Changed change) {
        return session.comparison()
                .flatMap(comparison -> comparison.difference().firstFork(change.subject()));
    }

    private int placeOf(Difference.Fork fork) {
        return session.comparison().orElseThrow().difference().placeInSecond(fork);
    }
}
