package org.thinwall.workbench;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The commands that name the selection, or make a choice for the mesh on it. */
public final class ChoiceCommands {
    @CanExecute
    public boolean canExecute(ParameterizedCommand command, ChoiceEdits edits) {
        return edits.canMake(Commands.constant(ChoiceEdits.Edit.class, command));
    }

    @Execute
    public void execute(ParameterizedCommand command, ChoiceEdits edits) {
        edits.make(Commands.constant(ChoiceEdits.Edit.class, command));
    }
}
