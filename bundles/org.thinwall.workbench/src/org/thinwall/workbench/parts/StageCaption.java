package org.thinwall.workbench.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.Parts;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** Says how a slow stage has fared on the part that is shown. */
final class StageCaption {
    private StageCaption() {}

    static void add(Composite row, Session session, String stage, String untilThen) {
        Caption caption = Widgets.named(stage + " summary", new Caption(row, SWT.WRAP));
        session.on(
                caption,
                () -> caption.show(session.run()
                        .flatMap(run -> Parts.result(run.part(), stage))
                        .map(Parts::outcome)
                        .orElse(untilThen)),
                Session.Topic.RUN);
    }
}
