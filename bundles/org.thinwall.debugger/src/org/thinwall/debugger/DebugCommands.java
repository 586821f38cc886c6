package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.StudyFile;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Widgets;

/** The other commands of the Debug menu. */
public final class DebugCommands {
    private enum Action {
        BREAK_ON_RULE,
        BREAK_ON_FACE,
        GO_TO_FACE,
        GO_TO_EVENT,
        SEARCH,
        RUN_AGAIN,
        UNDO_RUN,
        COMPARE,
        COPY_REFERENCE
    }

    private final Session session;
    private final Loader loader;
    private final Marking marking;
    private final Breakpoints breakpoints;

    @Inject
    public DebugCommands(Session session, Loader loader, Marking marking, Breakpoints breakpoints) {
        this.marking = marking;
        this.session = session;
        this.loader = loader;
        this.breakpoints = breakpoints;
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command) {
        return switch (Commands.constant(Action.class, command)) {
            case UNDO_RUN -> loader.canUndoRun();
            case BREAK_ON_RULE -> session.decision().isPresent();
            case BREAK_ON_FACE -> session.focus().isPresent();
            default -> session.run().isPresent();
        };
    }

    @Execute
    public void execute(ParameterizedCommand command, Shell shell, EPartService parts, ViewOptions view) {
        Run run = session.run().orElseThrow();
        switch (Commands.constant(Action.class, command)) {
            case BREAK_ON_RULE ->
                session.decision()
                        .ifPresent(decision ->
                                breakpoints.toggle("rule:" + decision.rule().id()));
            case BREAK_ON_FACE ->
                session.focus().ifPresent(subject -> breakpoints.toggle(subject.kind() + ":" + subject.id()));
            case GO_TO_FACE ->
                ask(shell, "Face", run.solid().getFaces().size())
                        .map(face -> List.of(Subject.face(face)))
                        .ifPresent(face -> {
                            session.select(face);
                            view.flyTo(face);
                        });
            case GO_TO_EVENT -> ask(shell, "Event", run.trace().size()).ifPresent(event -> session.goTo(event - 1));
            case SEARCH ->
                Optional.ofNullable(parts.findPart(StepsPart.ID))
                        .ifPresent(steps -> ((StepsPart) parts.showPart(steps, EPartService.PartState.ACTIVATE)
                                        .getObject())
                                .search());
            case RUN_AGAIN -> loader.repeat(run.changedSettings());
            case UNDO_RUN -> loader.undoRun();
            case COMPARE -> ComparePart.chooseStudy(shell, loader);
            case COPY_REFERENCE -> copyReference(shell, run);
        }
    }

    /**
     * The reference is a command that opens a study at this event. A CAD file with default settings gives the same
     * trace.
     */
    private void copyReference(Shell shell, Run run) {
        boolean reproducible = run.part().getReadSeconds() > 0
                && (StudyFile.isStudy(run.path()) || run.changedSettings().isEmpty());
        Optional<Path> file = reproducible
                ? Optional.of(run.path())
                : Choosers.toSave(shell, "Save the Study to Refer To", run.path(), StudyFile.EXTENSION);
        file.filter(path -> reproducible || marking.save(path)).ifPresent(path -> {
            String command = "thinwall open '" + path.toString().replace("'", "'\\''") + "'"
                    + (run.index() == 0 ? "" : " --part " + (run.index() + 1)) + " --at " + (session.moment() + 1);
            Widgets.copy(command);
        });
    }

    private static Optional<Integer> ask(Shell shell, String what, int count) {
        String range = "A number from 1 to " + count;
        InputDialog dialog = new InputDialog(
                shell,
                "Go to " + what,
                range + ":",
                "",
                text -> number(text).filter(n -> n >= 1 && n <= count).isPresent() ? null : range);
        return dialog.open() == InputDialog.OK ? number(dialog.getValue()) : Optional.empty();
    }

    private static Optional<Integer> number(String text) {
        return Optional.of(text.replace(",", "").strip())
                .filter(digits -> digits.matches("\\d{1,9}"))
                .map(Integer::valueOf);
    }
}
