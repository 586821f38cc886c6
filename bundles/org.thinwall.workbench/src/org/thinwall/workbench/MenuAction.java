package org.thinwall.workbench;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** What an item of a menu that is filled on demand does. */
public final class MenuAction {
    private final Runnable action;

    private MenuAction(Runnable action) {
        this.action = action;
    }

    public static MDirectMenuItem item(EModelService models, String label, Runnable action) {
        MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
        item.setLabel(label);
        item.setObject(new MenuAction(action));
        return item;
    }

    @Execute
    public void execute() {
        action.run();
    }
}
