package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RegionResult;
import org.thinwall.workbench.Exports;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Widgets;

/** Cuts the part into regions, lists them, and moves them apart in the 3D view. */
public final class RegionsPart {
    private static final String STAGE = "regions";
    private static final int STEPS = 100;

    private final Session session;
    private final Loader loader;
    private final Tasks tasks;
    private final ViewOptions view;
    private final Button cut;
    private final Button save;
    private final Scale slider;

    @Inject
    public RegionsPart(
            Composite parent, Session session, Loader loader, Tasks tasks, ViewOptions view, FindingTables findings) {
        this.tasks = tasks;
        this.session = session;
        this.loader = loader;
        this.view = view;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 4);
        cut = Widgets.button(
                row,
                "Cut and explode",
                "Cut the part if that is still to do, and show its regions apart",
                this::explode);
        slider = Widgets.named("explosion", Widgets.wide(new Scale(row, SWT.HORIZONTAL)));
        slider.setMaximum(STEPS);
        slider.setSelection((int) (STEPS * view.explosion()));
        slider.setToolTipText("How far apart the regions are drawn");
        slider.addListener(SWT.Selection, event -> view.explode((double) slider.getSelection() / STEPS));
        StageCaption.add(row, session, STAGE, "The part has not been cut yet.");
        save = Widgets.button(row, "Save STEP…", "Save the regions as solids", this::save);
        findings.add(column, "regions", RegionsPart::regions)
                .text("Kind", 12, Finding::getCategory)
                .text("Cut for", 12, region -> Objects.toString(region.getOrigin(), ""))
                .measure("Volume mm³", "volume")
                .text(
                        "Centroid",
                        25,
                        region -> Places.inFile(region, region.getCentroid()).toString());
        session.on(column, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        cut.setFocus();
    }

    private static List<Region> regions(Part part) {
        return Parts.result(part, RegionResult.class)
                .map(result -> Parts.findings(result, Region.class))
                .orElse(List.of());
    }

    private boolean isCut() {
        return session.run().filter(run -> ShapeFile.REGIONS.exists(run.part())).isPresent();
    }

    private void refresh() {
        cut.setEnabled(session.run().isPresent());
        slider.setEnabled(isCut());
        save.setEnabled(isCut());
    }

    private void explode() {
        Runnable show = () -> view.explode((double) slider.getSelection() / STEPS);
        if (isCut()) {
            show.run();
        } else {
            loader.addStage(STAGE, show);
        }
    }

    private void save() {
        session.run()
                .ifPresent(run -> Exports.chooseStep(session, save.getShell(), "Save Regions", STAGE)
                        .ifPresent(path -> tasks.write(path, file -> ShapeFile.REGIONS.write(run.part(), file))));
    }
}
