package org.thinwall.workbench.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Places;
import org.thinwall.render.Look;
import org.thinwall.render.Subjects;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Numbers;
import org.thinwall.workbench.widgets.Widgets;

/**
 * Chooses the section plane, slides it through the part, and shows where it lies in the coordinates of the file. It
 * always cuts away the side that faced the viewer.
 */
final class SectionControls {
    private static final List<String> CHOICES =
            List.of("No section", "Section across X", "Section across Y", "Section across Z", "Section facing me");
    private static final int STEPS = 1000;

    /** In millimetres: the plane is drawn this much deeper than it is said to be, which keeps it off a face there. */
    private static final double CLEARANCE = 1e-3;

    private final Session session;
    private final ViewOptions options;
    private final Combo choice;
    private final Composite line;
    private final Scale slider;
    private final Text position;

    /** The direction along which the position is counted. */
    private Vec3 axis = Vec3.Z;

    /** 1 if the side that the axis points to is cut away, and -1 if the other is. */
    private int side = 1;

    /** The choice goes into a row, and the position into a line of its own, which shows while there is a section. */
    SectionControls(Composite row, Composite column, Session session, ViewOptions options) {
        this.session = session;
        this.options = options;
        choice = Widgets.named("section", Widgets.choice(row, CHOICES));
        choice.setToolTipText("Cut the part open");
        line = Widgets.row(column, 2);
        slider = Widgets.named("section place", Widgets.wide(new Scale(line, SWT.HORIZONTAL)));
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 200);
        slider.setPageIncrement(STEPS / 20);
        slider.setSelection(STEPS / 2);
        slider.setToolTipText("Where the section plane lies");
        position = Widgets.named("section position", Widgets.numberField(line, 14));
        position.setToolTipText("The position of the section plane. Type a number and Enter to move it there");
        choice.addListener(SWT.Selection, event -> choose());
        slider.addListener(SWT.Selection, event -> slide());
        position.addListener(SWT.DefaultSelection, event -> enter());
        session.on(choice, this::refresh, Session.Topic.VIEW);
    }

    private void refresh() {
        boolean cut = options.section().isPresent();
        Widgets.setShown(line, cut);
        if (!cut) {
            choice.select(0);
        }
    }

    private void choose() {
        if (choice.getSelectionIndex() == 0 || session.run().isEmpty()) {
            options.setSection(Optional.empty());
            return;
        }
        Vec3 back = options.camera().back();
        axis = List.of(Vec3.X, Vec3.Y, Vec3.Z, back).get(choice.getSelectionIndex() - 1);
        side = axis.dot(back) < 0 ? -1 : 1;
        slide();
    }

    private void slide() {
        DoubleSummaryStatistics range = range();
        double offset = range.getMax() - (range.getMax() - range.getMin()) * slider.getSelection() / STEPS;
        place(Math.rint(100 * (side * offset + origin())) / 100);
    }

    private void enter() {
        try {
            double inFile = Numbers.parse("the position", position.getText().replaceAll("^.*=|mm\\s*$", ""));
            DoubleSummaryStatistics range = range();
            double share = (range.getMax() - side * (inFile - origin())) / (range.getMax() - range.getMin());
            slider.setSelection((int) Math.rint(STEPS * share));
            place(inFile);
        } catch (IllegalArgumentException e) {
            Dialogs.complain(e.getMessage());
        }
    }

    private void place(double inFile) {
        if (Double.isFinite(inFile)) {
            String name = List.of("X = ", "Y = ", "Z = ", "").get(choice.getSelectionIndex() - 1);
            position.setText(name + Numbers.text(inFile) + " mm");
            options.setSection(Optional.of(new Look.Section(axis.times(side), side * (inFile - origin()) - CLEARANCE)));
        }
    }

    /** How far the part reaches along the normal of the plane. */
    private DoubleSummaryStatistics range() {
        return Subjects.points(session.run().orElseThrow().solid()).stream()
                .mapToDouble(axis.times(side)::dot)
                .summaryStatistics();
    }

    /** Where the part's own origin lies along the axis. */
    private double origin() {
        return Places.origin(session.run().orElseThrow().part()).dot(axis);
    }
}
