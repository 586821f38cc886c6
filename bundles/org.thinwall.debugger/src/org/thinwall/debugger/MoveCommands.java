package org.thinwall.debugger;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Session;

/** The stepping commands of the Debug menu. */
public final class MoveCommands {
    @CanExecute
    public boolean canExecute(Session session) {
        return session.run().isPresent();
    }

    @Execute
    public void execute(ParameterizedCommand command, Session session, Breakpoints breakpoints) {
        Commands.constant(Move.class, command).make(session, breakpoints);
    }
}
