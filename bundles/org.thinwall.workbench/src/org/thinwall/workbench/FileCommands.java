package org.thinwall.workbench;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.StudyFile;
import org.thinwall.workbench.widgets.Choosers;

/** The File menu. */
public final class FileCommands {
    private enum Action {
        OPEN,
        SAVE_STUDY,
        CANCEL,
        QUIT
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Session session) {
        return switch (Commands.constant(Action.class, command)) {
            case OPEN, QUIT -> true;
            case SAVE_STUDY -> session.run().isPresent();
            case CANCEL -> session.activity().isPresent();
        };
    }

    @Execute
    public void execute(
            ParameterizedCommand command, Shell shell, Session session, Loader loader, IWorkbench workbench) {
        switch (Commands.constant(Action.class, command)) {
            case OPEN -> Choosers.partOrStudy(shell).ifPresent(loader::open);
            case SAVE_STUDY ->
                session.run()
                        .ifPresent(run -> Choosers.toSave(shell, "Save Study", run.path(), StudyFile.EXTENSION)
                                .ifPresent(file -> loader.write(file, run.file()::write)));
            case CANCEL -> loader.cancel();
            case QUIT -> workbench.close();
        }
    }
}
