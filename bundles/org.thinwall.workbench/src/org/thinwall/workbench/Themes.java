package org.thinwall.workbench;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;

/** The light and the dark theme. */
final class Themes {
    private static final String UNSTYLED_KEY = "org.eclipse.e4.ui.css.disabled";

    private Themes() {}

    /**
     * Keeps the rows of tables and trees from the CSS engine; they have the colours of their table. The engine resets
     * each row that it knows at a change of theme, and SWT then takes a virtual row that is still empty for filled.
     */
    static void leaveRowsUnstyled(Display display) {
        display.addFilter(SWT.Skin, event -> {
            if (event.widget instanceof TableItem || event.widget instanceof TreeItem) {
                event.widget.setData(UNSTYLED_KEY, true);
            }
        });
    }

    static void switchTo(IEclipseContext context, String name) {
        context.get(IThemeEngine.class).setTheme("org.thinwall.theme." + name, true);
        context.get(Session.class).announce(Session.Topic.VIEW);
    }
}
