package org.thinwall.workbench;

import java.util.List;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** Lists the views of the perspective, closed ones too. */
public final class ViewsMenu {
    @AboutToShow
    public void fill(List<MMenuElement> items, MWindow window, EModelService models, EPartService parts) {
        MPerspective active = models.getActivePerspective(window);
        for (MPart part : models.findElements(active, null, MPart.class, null)) {
            MDirectMenuItem item = MenuAction.item(
                    models, "&" + part.getLabel(), () -> parts.showPart(part, EPartService.PartState.ACTIVATE));
            item.setIconURI(part.getIconURI());
            items.add(item);
        }
    }
}
