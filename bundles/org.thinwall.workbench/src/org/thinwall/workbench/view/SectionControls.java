package org.thinwall.workbench.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.thinwall.geometry.Vec3;
import org.thinwall.render.Look;
import org.thinwall.render.Subjects;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Widgets;

/** Chooses the section plane, and slides it through the part. It always cuts away the side that faced the viewer. */
final class SectionControls {
    private static final List<String> CHOICES =
            List.of("No section", "Section across X", "Section across Y", "Section across Z", "Section facing me");
    private static final int STEPS = 1000;

    private final Session session;
    private final ViewOptions options;
    private final Combo choice;
    private final Scale slider;
    private Vec3 normal = Vec3.Z;

    SectionControls(Composite row, Session session, ViewOptions options) {
        this.session = session;
        this.options = options;
        choice = Widgets.named("section", new Combo(row, SWT.READ_ONLY));
        choice.setItems(CHOICES.toArray(String[]::new));
        choice.setToolTipText("Cut the part open");
        slider = Widgets.named("section place", Widgets.wide(new Scale(row, SWT.HORIZONTAL)));
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 200);
        slider.setPageIncrement(STEPS / 20);
        slider.setSelection(STEPS / 2);
        slider.setToolTipText("Where the section plane lies");
        choice.addListener(SWT.Selection, event -> choose());
        slider.addListener(SWT.Selection, event -> place());
        session.on(
                choice,
                () -> {
                    slider.setEnabled(options.section().isPresent());
                    if (options.section().isEmpty()) {
                        choice.select(0);
                    }
                },
                Session.Topic.VIEW);
    }

    private void choose() {
        Vec3 back = options.camera().back();
        Vec3 axis = List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, back).get(choice.getSelectionIndex());
        normal = axis.dot(back) < 0 ? axis.negated() : axis;
        place();
    }

    private void place() {
        options.setSection(session.run()
                .filter(run -> choice.getSelectionIndex() > 0)
                .map(run -> {
                    DoubleSummaryStatistics range = Subjects.points(run.solid()).stream()
                            .mapToDouble(normal::dot)
                            .summaryStatistics();
                    // Half a step keeps the plane off a face in the middle of a symmetric part.
                    double share = (slider.getSelection() + 0.5) / (STEPS + 1.3);
                    return new Look.Section(normal, range.getMax() - share * (range.getMax() - range.getMin()));
                }));
    }
}
