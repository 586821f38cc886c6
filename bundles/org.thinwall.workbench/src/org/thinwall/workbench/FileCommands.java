package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Reviews;
import org.thinwall.workbench.widgets.Choosers;

/** The File menu. */
public final class FileCommands {
    private enum Action {
        OPEN,
        SAVE_STUDY,
        SAVE_AS,
        CANCEL,
        QUIT
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Session session) {
        return switch (Commands.constant(Action.class, command)) {
            case OPEN, QUIT -> true;
            case SAVE_STUDY, SAVE_AS -> session.run().isPresent();
            case CANCEL -> session.activity().isPresent();
        };
    }

    @Execute
    public void execute(
            ParameterizedCommand command,
            Shell shell,
            Session session,
            Loader loader,
            Tasks tasks,
            Marking marking,
            IWorkbench workbench) {
        switch (Commands.constant(Action.class, command)) {
            case OPEN -> Choosers.partOrStudy(shell).ifPresent(loader::open);
            case SAVE_STUDY ->
                marking.home()
                        .filter(home -> marking.hasUnsavedMarks()
                                || !Reviews.isBlank(session.review())
                                || home.equals(session.run().orElseThrow().path()))
                        .or(() -> choose(shell, marking))
                        .ifPresent(marking::save);
            case SAVE_AS -> choose(shell, marking).ifPresent(marking::save);
            case CANCEL -> tasks.cancel();
            case QUIT -> {
                if (marking.mayLeave()) {
                    workbench.close();
                }
            }
        }
    }

    private static Optional<Path> choose(Shell shell, Marking marking) {
        return Choosers.toSave(shell, "Save Study", marking.home().orElseThrow(), StudyFile.EXTENSION);
    }
}
