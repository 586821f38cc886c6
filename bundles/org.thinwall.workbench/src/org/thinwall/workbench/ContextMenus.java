package org.thinwall.workbench;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The menus of a right click. Each item is a command of the main menu; those of a missing bundle are left out. */
@Creatable
public final class ContextMenus {
    /** What a menu is for, with the ids of its commands in groups. */
    public enum Of {
        FACE(
                "place.go-to-cause view.fly",
                "view.select-same view.hide view.ghost view.isolate view.show-all",
                "choice.name choice.refine choice.keep choice.thickness choice.leave-out",
                "debug.break-on-face",
                "mark.confirm mark.missed-rib mark.false-rib mark.clear"),
        FINDING(
                "place.go-to-cause view.fly view.isolate view.show-all",
                "choice.name choice.refine choice.keep choice.thickness choice.leave-out",
                "debug.break-on-face",
                "help.rule"),
        EVENT("view.fly debug.copy-reference", "debug.break-on-rule", "help.rule");

        private final String groups;

        Of(String... groups) {
            this.groups = String.join(";", groups);
        }
    }

    private final ECommandService commands;
    private final EHandlerService handlers;

    @Inject
    public ContextMenus(ECommandService commands, EHandlerService handlers) {
        this.commands = commands;
        this.handlers = handlers;
    }

    public void attach(Control control, Of subject) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> fill(menu, subject));
        control.setMenu(menu);
    }

    private void fill(Menu menu, Of subject) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        for (String group : subject.groups.split(";", -1)) {
            List<ParameterizedCommand> known = Stream.of(group.split(" ", -1))
                    .filter(id -> commands.getCommand("org.thinwall." + id).isDefined())
                    .map(id -> commands.createCommand("org.thinwall." + id, Map.of()))
                    .toList();
            if (menu.getItemCount() > 0 && !known.isEmpty()) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            for (ParameterizedCommand command : known) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(nameOf(command));
                item.setEnabled(handlers.canExecute(command));
                item.addListener(SWT.Selection, event -> handlers.executeHandler(command));
            }
        }
    }

    private static String nameOf(ParameterizedCommand command) {
        try {
            return command.getName();
        } catch (NotDefinedException e) {
            throw new IllegalStateException(command.getId() + " is not defined", e);
        }
    }
}
