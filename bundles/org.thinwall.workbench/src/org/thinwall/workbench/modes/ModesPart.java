package org.thinwall.workbench.modes;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.marks.Choices;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.Status;
import org.thinwall.workbench.MeshKind;
import org.thinwall.workbench.Meshing;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.Vibration;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.BarChart;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Finds the lowest modes of the part's mesh, lists and charts them, and has the 3D view show the chosen one. */
public final class ModesPart {
    private static final String FREE = "nothing";
    private static final int USUAL_COUNT = 10;
    private static final int MOST_MODES = 200;

    /** The position of the slider that stands for the full swing. */
    private static final int FULL_SWING = 50;

    /** The numbers in the three rows of one placement. */
    private static final int MATRIX = 12;

    private final Session session;
    private final ViewOptions view;
    private final Meshing meshing;
    private final Tasks tasks;
    private final Combo mesh;
    private final MaterialFields material;
    private final Combo fixed;
    private final Spinner count;
    private final Button compare;
    private final Button solve;
    private final Caption summary;
    private final Button animate;
    private final Scale swing;
    private final Rows<Integer> table;
    private final BarChart chart;
    private Optional<Spectrum> spectrum = Optional.empty();

    /** What the spectrum is the answer to, what it cost, and any warnings. */
    private String description = "";

    private int mode;

    @Inject
    public ModesPart(Composite parent, Session session, Meshing meshing, Tasks tasks, ViewOptions view) {
        this.session = session;
        this.view = view;
        this.meshing = meshing;
        this.tasks = tasks;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.wrappingRow(column);
        mesh = Widgets.named(
                "solved mesh",
                Widgets.choice(
                        row, Stream.of(MeshKind.values()).map(MeshKind::title).toList()));
        material = new MaterialFields(row);
        fixed = Widgets.labelled(
                row,
                "Fix",
                "The named set that is held fixed. F2 names the selected faces",
                pair -> Widgets.choice(pair, List.of(FREE)));
        count = Widgets.labelled(
                row, "Modes", "The number of elastic modes", pair -> Widgets.counter(pair, USUAL_COUNT, MOST_MODES));
        compare = Widgets.checkBox(
                row, "Compare", "Solve Gmsh's tetrahedra too: dense, and with as many unknowns. That takes far longer");
        solve = Widgets.button(
                row, "Solve", "Mesh if that is still to do, and find the modes with CalculiX", this::solve);
        Composite second = Widgets.row(column, 3);
        summary = Widgets.named("modes summary", new Caption(second, SWT.WRAP));
        animate = Widgets.checkBox(second, "Animate", "Let the shape swing");
        animate.setSelection(true);
        animate.addListener(SWT.Selection, event -> show(mode));
        swing = Widgets.named("swing", new Scale(second, SWT.HORIZONTAL));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(swing);
        swing.setMaximum(3 * FULL_SWING);
        swing.setSelection(FULL_SWING);
        swing.setToolTipText("How far the shape is deformed");
        swing.addListener(SWT.Selection, event -> show(mode));
        SashForm results = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        table = table(Widgets.column(results)).onSelect(this::show);
        chart = new BarChart(Widgets.column(results), "modes chart");
        chart.onChoice(this::show);
        session.on(column, this::listNames, Session.Topic.MARKS);
        session.on(column, this::followRun, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        solve.setFocus();
    }

    private Rows<Integer> table(Composite column) {
        return new Rows<Integer>(column, "modes")
                .column("Mode", 5, index -> String.valueOf(index + 1))
                .column("Hz", 9, index -> cell(known -> Optional.of(Spectrum.hertz(known.ours(), index))))
                .column("Dense Hz", 9, index -> cell(known -> known.dense().map(dense -> Spectrum.hertz(dense, index))))
                .column("Difference", 9, index -> cell(known -> Optional.of(known.difference(known.ours(), index))))
                .column("Gmsh Hz", 9, index -> cell(known -> known.matching().map(gmsh -> Spectrum.hertz(gmsh, index))))
                .column(
                        "Difference",
                        9,
                        index -> cell(known -> known.matching().map(gmsh -> known.difference(gmsh, index))));
    }

    private String cell(Function<Spectrum, Optional<String>> text) {
        return spectrum.flatMap(text).orElse("");
    }

    private void listNames() {
        String chosen = fixed.getSelectionIndex() > 0 ? fixed.getText() : "";
        List<String> names = session.run()
                .map(run ->
                        List.copyOf(Choices.names(run.part(), session.marks()).keySet()))
                .orElse(List.of());
        fixed.setItems(Stream.concat(Stream.of(FREE), names.stream()).toArray(String[]::new));
        fixed.select(names.indexOf(chosen) + 1);
        fixed.requestLayout();
    }

    /** The modes belong to a mesh, and go when another run takes its place. */
    private void followRun() {
        solve.setEnabled(session.run().isPresent());
        compare.setEnabled(
                session.run().filter(run -> !run.part().isMidsurface()).isPresent());
        spectrum = spectrum.filter(known -> session.run()
                .filter(run -> run.part().equals(known.ours().mesh().stored().eContainer()))
                .isPresent());
        refresh();
    }

    private void solve() {
        List<String> held = fixed.getSelectionIndex() > 0 ? List.of(fixed.getText()) : List.of();
        try {
            ModalAnalysis analysis = new ModalAnalysis(material.material(), count.getSelection(), held, true);
            String asked = material.name() + (held.isEmpty() ? ", free. " : ", " + held.get(0) + " fixed. ");
            new ModeSolver(session, meshing, tasks, found -> answer(asked, analysis, found))
                    .start(
                            List.of(MeshKind.values()).get(mesh.getSelectionIndex()),
                            analysis,
                            compare.isEnabled() && compare.getSelection());
        } catch (IllegalArgumentException e) {
            Dialogs.complain(e.getMessage());
        }
    }

    private void answer(String asked, ModalAnalysis analysis, Spectrum found) {
        if (!chart.isDisposed()) {
            description =
                    asked + found.costs() + warnings(analysis, found.ours().mesh());
            spectrum = Optional.of(found);
            refresh();
            if (found.dense().isEmpty()) {
                show(0);
            }
        }
    }

    private void refresh() {
        table.update(spectrum.map(Spectrum::modes).orElse(List.of()));
        spectrum.ifPresentOrElse(known -> known.drawOn(chart), () -> chart.show("", List.of(), List.of()));
        summary.show(spectrum.isPresent() ? description : "The modes have not been found yet.");
        animate.setEnabled(spectrum.isPresent());
        swing.setEnabled(spectrum.isPresent());
        table.mark(index -> index == mode);
    }

    private String warnings(ModalAnalysis analysis, Mesh solved) {
        Run run = session.run().orElseThrow();
        boolean isAlone = run.study().getParts().size() == 1 && Places.placementsInFile(run.part()).length <= MATRIX;
        List<String> warnings = new ArrayList<>(analysis.approximations(solved));
        if (solved.stored().getStatus() != Status.OK) {
            warnings.add(Parts.outcome(solved.stored()));
        }
        if (!isAlone) {
            warnings.add("only this solid is solved, apart from the others");
        }
        return warnings.stream().map(warning -> " Warning: " + warning + ".").collect(Collectors.joining());
    }

    private void show(int chosen) {
        mode = chosen;
        table.mark(index -> index == mode);
        chart.mark(mode);
        spectrum.ifPresent(known -> view.showMode(
                new Vibration(known.ours(), mode, (double) swing.getSelection() / FULL_SWING, animate.getSelection())));
    }
}
