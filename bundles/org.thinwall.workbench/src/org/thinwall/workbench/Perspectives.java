package org.thinwall.workbench;

import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;

/** Goes from one perspective to another. */
public final class Perspectives {
    public static final String INSPECT = "org.thinwall.perspective.inspect";
    public static final String DEBUG = "org.thinwall.perspective.debug";
    public static final String REVIEW = "org.thinwall.perspective.review";

    private Perspectives() {}

    /** Does nothing if the bundle that brings it is not installed. */
    public static void show(MWindow window, String id) {
        EPartService parts = window.getContext().get(EPartService.class);
        if (parts.switchPerspective(id).isPresent()) {
            window.getContext()
                    .get(ViewOptions.class)
                    .setUsualColouring(id.equals(REVIEW) ? Colouring.FACE_TYPE : Colouring.LABELS);
            LifeCycle.showMainPart(parts, window.getContext().get(Session.class));
        }
    }
}
