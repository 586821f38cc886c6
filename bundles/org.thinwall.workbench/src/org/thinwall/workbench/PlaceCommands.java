package org.thinwall.workbench;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The commands of the Navigate menu. */
public final class PlaceCommands {
    private enum Action {
        BACK,
        FORWARD,
        GO_TO_CAUSE
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Session session) {
        Action action = Commands.constant(Action.class, command);
        return action == Action.GO_TO_CAUSE ? session.focus().isPresent() : session.canWalk(action == Action.FORWARD);
    }

    @Execute
    public void execute(ParameterizedCommand command, Session session, CauseJump jump) {
        Action action = Commands.constant(Action.class, command);
        if (action == Action.GO_TO_CAUSE) {
            session.focus().ifPresent(jump::from);
        } else {
            session.walk(action == Action.FORWARD);
        }
    }
}
