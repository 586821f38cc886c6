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
    private final Rows<Difference.Changed> rows;

    @Inject
    public ComparePart(Composite parent, Session session, Loader loader, ViewOptions view) {
        this.session = session;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 4);
        summary = Widgets.named("comparison", new Caption(row, SWT.WRAP));
        firstFork = Widgets.button(
                row,
                "First difference",
                "Go to the first decision that differs",
                () -> session.comparison()
                        .flatMap(comparison -> comparison.difference().firstFork())
                        .ifPresent(this::goTo));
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
                    session.select(List.of(change.subject()));
                    fork(change).ifPresent(this::goTo);
                })
                .onOpen(change -> view.flyTo(List.of(change.subject())));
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

    private void goTo(Difference.Fork fork) {
        session.comparison()
                .ifPresent(comparison -> session.goTo(comparison.difference().placeInSecond(fork)));
    }
}
