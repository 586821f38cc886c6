package org.thinwall.workbench.help;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Perspectives;
import org.thinwall.workbench.Session;

/** The Help menu. */
public final class HelpCommands {
    private enum Action {
        MANUAL,
        KEYS,
        WALKTHROUGH,
        RULE,
        RULES,
        GLOSSARY
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Session session) {
        return Commands.constant(Action.class, command) != Action.RULE
                || session.decision().isPresent();
    }

    @Execute
    public void execute(
            ParameterizedCommand command, Help help, Session session, MWindow window, EModelService models) {
        boolean reviewing =
                Perspectives.REVIEW.equals(models.getActivePerspective(window).getElementId());
        switch (Commands.constant(Action.class, command)) {
            case MANUAL -> help.showPage(reviewing ? "review" : "workbench", "");
            case KEYS -> help.showPage(reviewing ? "review" : "workbench", reviewing ? "marking" : "keys");
            case WALKTHROUGH -> help.showPage("walkthrough", "");
            case RULE -> session.decision().ifPresent(decision -> help.showRule(decision.rule()));
            case RULES -> help.showPage("rules", "");
            case GLOSSARY -> help.showPage(Glossary.PAGE, "");
        }
    }
}
