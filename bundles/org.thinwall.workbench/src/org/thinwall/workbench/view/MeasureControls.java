package org.thinwall.workbench.view;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** The button that turns clicks into measurements, and the line of readings under it. */
final class MeasureControls {
    private final ViewOptions options;
    private final Button toggle;
    private final Caption readings;

    MeasureControls(Composite row, Composite column, Session session, ViewOptions options) {
        this.options = options;
        toggle = Widgets.named("Measure", new Button(row, SWT.TOGGLE));
        toggle.setText("Measure");
        toggle.setToolTipText("Click points to measure a wall, a distance or an angle (Ctrl+M)");
        toggle.addListener(SWT.Selection, event -> options.setMeasuring(toggle.getSelection()));
        readings = Widgets.named("readings", new Caption(column, SWT.NONE).bold());
        session.on(toggle, () -> toggle.setEnabled(session.run().isPresent()), Session.Topic.RUN);
        session.on(toggle, this::refresh, Session.Topic.VIEW);
    }

    private void refresh() {
        boolean measuring = options.measurement().isPresent();
        toggle.setSelection(measuring);
        String text = options.measurement()
                .filter(measurement -> !measurement.isEmpty())
                .map(measurement -> String.join("   ·   ", measurement.readings()))
                .orElse("Click a point for the wall there, and a second for the distance and the angle.");
        readings.show(text);
        readings.setToolTipText(text);
        Widgets.setShown(readings, measuring);
    }
}
