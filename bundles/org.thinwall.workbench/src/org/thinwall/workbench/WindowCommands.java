package org.thinwall.workbench;

import java.util.List;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.analysis.Version;

/** The Window menu, and About. */
public final class WindowCommands {
    private enum Action {
        NEXT_PERSPECTIVE,
        RESET_LAYOUT,
        LIGHT_THEME,
        DARK_THEME,
        ABOUT
    }

    @Execute
    public void execute(
            ParameterizedCommand command,
            IEclipseContext context,
            MWindow window,
            EModelService models,
            EPartService parts) {
        MPerspective active = models.getActivePerspective(window);
        List<MUIElement> all = active.getParent().getChildren();
        switch (Commands.constant(Action.class, command)) {
            case NEXT_PERSPECTIVE ->
                Perspectives.show(
                        window, all.get((all.indexOf(active) + 1) % all.size()).getElementId());
            case RESET_LAYOUT ->
                reset(
                        active,
                        (MPerspective)
                                models.cloneSnippet(context.get(MApplication.class), active.getElementId(), window),
                        parts);
            case LIGHT_THEME -> Themes.switchTo(context, "light");
            case DARK_THEME -> Themes.switchTo(context, "dark");
            case ABOUT ->
                MessageDialog.openInformation(
                        context.get(Shell.class),
                        "About Thinwall",
                        "Thinwall " + Version.NUMBER
                                + "\n\nPrepares thin-walled CAD parts for simulation, "
                                + "and shows every decision on the way."
                                + "\n\nBuilt on Open CASCADE Technology, Eclipse, EMF and JOGL.");
        }
        if (!active.equals(models.getActivePerspective(window))) {
            LifeCycle.showMainPart(parts, context.get(Session.class));
        }
    }

    /** Puts a fresh copy in a perspective's place. {@link LifeCycle} keeps the originals as snippets. */
    private static void reset(MPerspective used, MPerspective fresh, EPartService parts) {
        MElementContainer<MUIElement> stack = used.getParent();
        stack.getChildren().add(stack.getChildren().indexOf(used), fresh);
        parts.switchPerspective(fresh);
        used.setToBeRendered(false);
        stack.getChildren().remove(used);
    }
}
