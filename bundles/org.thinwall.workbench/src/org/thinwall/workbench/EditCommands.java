package org.thinwall.workbench;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** Undo and Redo, for marks and choices alike. */
public final class EditCommands {
    private enum Action {
        UNDO,
        REDO
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Marking marking) {
        return (isUndo(command) ? marking.undoable() : marking.redoable()).isPresent();
    }

    @Execute
    public void execute(ParameterizedCommand command, Marking marking, Meshing meshing) {
        meshing.follow(isUndo(command) ? marking::undo : marking::redo);
    }

    private static boolean isUndo(ParameterizedCommand command) {
        return Commands.constant(Action.class, command) == Action.UNDO;
    }
}
