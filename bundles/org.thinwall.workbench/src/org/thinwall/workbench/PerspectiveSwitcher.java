package org.thinwall.workbench;

import jakarta.annotation.PostConstruct;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.osgi.service.event.EventHandler;
import org.thinwall.workbench.widgets.Widgets;

/** A named button for each perspective, in the toolbar. */
public final class PerspectiveSwitcher {
    private static final int ACTIVE = 0x1C71D8;

    @PostConstruct
    public void create(Composite parent, MWindow window, EModelService models, IEventBroker events) {
        ToolBar bar = Widgets.named("perspectives", new ToolBar(parent, SWT.FLAT | SWT.RIGHT));
        Map<String, ToolItem> items = new HashMap<>();
        for (MPerspective perspective : models.findElements(window, null, MPerspective.class, null)) {
            String id = perspective.getElementId();
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setText("  " + perspective.getLabel() + "  ");
            item.setToolTipText(perspective.getTooltip());
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    Perspectives.show(window, id);
                }
            });
            items.put(id, item);
        }
        Runnable follow = () -> Optional.ofNullable(models.getActivePerspective(window))
                .ifPresent(active -> items.forEach((id, item) -> mark(item, id.equals(active.getElementId()))));
        EventHandler handler = event -> follow.run();
        events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT, handler);
        // A theme takes the colours off the buttons, just after it has been announced.
        EventHandler recolour = event -> bar.getDisplay().asyncExec(() -> {
            if (!bar.isDisposed()) {
                follow.run();
            }
        });
        events.subscribe(IThemeEngine.Events.THEME_CHANGED, recolour);
        bar.addListener(SWT.Dispose, event -> {
            events.unsubscribe(handler);
            events.unsubscribe(recolour);
        });
        follow.run();
    }

    /** In the dark theme, a pressed button looks almost like the others. */
    private static void mark(ToolItem item, boolean active) {
        item.setSelection(active);
        item.setBackground(active ? new Color(Widgets.colour(ACTIVE)) : null);
        item.setForeground(active ? new Color(255, 255, 255) : null);
    }
}
