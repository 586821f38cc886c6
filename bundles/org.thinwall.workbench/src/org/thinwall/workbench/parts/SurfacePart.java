package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.trace.Unit;
import org.thinwall.workbench.Exports;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Builds or validates a mid-surface, and lists its patches, its counts and the terms of the equations. */
public final class SurfacePart {
    private static final String STAGE = "midsurface";

    private final Session session;
    private final Loader loader;
    private final Tasks tasks;
    private final ViewOptions view;
    private final Button build;

    @Inject
    public SurfacePart(
            Composite parent, Session session, Loader loader, Tasks tasks, ViewOptions view, FindingTables findings) {
        this.session = session;
        this.loader = loader;
        this.tasks = tasks;
        this.view = view;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 4);
        build = Widgets.button(
                row, "Build and show", "Build the mid-surface if that is still to do, and show it", this::build);
        Button validate = Widgets.button(
                row, "Validate a file…", "Check a mid-surface from any tool against this part", this::validate);
        StageCaption.add(row, session, STAGE, "The mid-surface has not been built yet.");
        Button save = Widgets.button(row, "Save surface…", "Save the mid-surface as STEP", this::save);
        SashForm tables = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        findings.add(Widgets.column(tables), "patches", part -> FindingTable.ofKinds(part, "patch"))
                .text("Surface", 9, Finding::getCategory)
                .measure("Thickness mm", "thickness")
                .text("Faces", 10, patch -> FindingTable.some(patch.getFaces()));
        Rows<Comparison> counts = new Rows<Comparison>(Widgets.column(tables), "counts")
                .column("Count", 22, Comparison::getName)
                .column("Predicted", 9, count -> Unit.COUNT.format(Math.rint(count.getPredicted())))
                .column("Actual", 9, count -> Unit.COUNT.format(Math.rint(count.getActual())));
        findings.add(Widgets.column(tables), "equation terms", SurfacePart::termsAndNotes)
                .text("Term", 8, Finding::getCategory)
                .text("Value", 7, SurfacePart::value)
                .text("Remark", 20, term -> FindingTable.list(term.getRemarks()));
        session.on(
                column,
                () -> {
                    List.of(build, validate)
                            .forEach(button -> button.setEnabled(session.run().isPresent()));
                    save.setEnabled(isBuilt());
                    counts.show(session.run()
                            .flatMap(run -> Parts.result(run.part(), MidsurfaceResult.class))
                            .<List<Comparison>>map(MidsurfaceResult::getChecks)
                            .orElse(List.of()));
                },
                Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        build.setFocus();
    }

    private static List<Finding> termsAndNotes(Part part) {
        return Stream.of("term", "note")
                .flatMap(kind -> FindingTable.ofKinds(part, kind).stream())
                .toList();
    }

    /** A note, which says why counts must or need not agree, has none. */
    private static String value(Finding term) {
        return term.getMeasures().isEmpty() ? "" : Unit.COUNT.format(Parts.measure(term, "count"));
    }

    private boolean isBuilt() {
        return session.run()
                .filter(run -> ShapeFile.MIDSURFACE.exists(run.part()))
                .isPresent();
    }

    private void show() {
        view.setColouring(Colouring.SURFACE);
    }

    private void build() {
        if (isBuilt()) {
            show();
        } else {
            loader.extend(STAGE, job -> new Job(job.file(), job.only(), job.settings()).with(job.marks()), this::show);
        }
    }

    private void validate() {
        Choosers.toOpen(build.getShell(), "Validate Mid-surface", Choosers.cadPatterns())
                .ifPresent(file -> loader.extend(STAGE, job -> job.validating(file), this::show));
    }

    private void save() {
        session.run()
                .ifPresent(run -> Exports.chooseStep(session, build.getShell(), "Save Mid-surface", STAGE)
                        .ifPresent(path -> tasks.write(path, file -> ShapeFile.MIDSURFACE.write(run.part(), file))));
    }
}
