package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.render.MeshExhibit;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;
import org.thinwall.workbench.CauseJump;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.FileTypes;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Meshes the part, and shows a histogram of quality that leads to the worst elements. */
public final class MeshPart {
    private static final int BAR = 16;

    /** An element with its quality. */
    private record Rated(Subject subject, Mesh.Element element, double jacobian, double aspect) {}

    private final Session session;
    private final Loader loader;
    private final Tasks tasks;
    private final ViewOptions view;
    private final Button solid;
    private final Button save;
    private final Caption summary;
    private final Rows<Integer> histogram;
    private final Rows<Rated> elements;
    private String stage = "mesh";
    private Map<Integer, List<Rated>> bands = Map.of();

    @Inject
    public MeshPart(
            Composite parent,
            Session session,
            Loader loader,
            Tasks tasks,
            ViewOptions view,
            CauseJump jump,
            ContextMenus menus) {
        this.session = session;
        this.loader = loader;
        this.tasks = tasks;
        this.view = view;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 4);
        solid = Widgets.button(
                row, "Solid mesh", "Mesh the regions if that is still to do, and show the mesh", () -> mesh("mesh"));
        Widgets.button(
                row,
                "Shell mesh",
                "Mesh the mid-surface if that is still to do, and show the mesh",
                () -> mesh("shell-mesh"));
        summary = Widgets.named("mesh summary", new Caption(row, SWT.WRAP));
        save = Widgets.button(row, "Save mesh…", "Save the mesh for a solver", this::save);
        SashForm tables = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        histogram = new Rows<Integer>(Widgets.column(tables), "histogram")
                .column("Scaled Jacobian", 12, MeshExhibit::nameOfBand)
                .column("Elements", 8, band -> Widgets.count(within(band).size()))
                .column("", 20, this::bar)
                .withImage(band -> Optional.of(Widgets.swatch(MeshExhibit.colourOfBand(band))))
                .onSelect(this::list);
        elements = new Rows<Rated>(Widgets.column(tables), "elements")
                .column("Element", 8, one -> String.valueOf(one.subject().id()))
                .column("Shape", 10, one -> Label.nameOf(one.element().shape()))
                .column("Scaled Jacobian", 12, one -> Unit.RATIO.format(one.jacobian()))
                .column("Aspect ratio", 10, one -> Unit.RATIO.format(one.aspect()))
                .onSelect(one -> session.select(List.of(one.subject())))
                .onOpen(one -> jump.from(one.subject()));
        menus.attach(elements.table(), ContextMenus.Of.FINDING);
        session.on(column, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        solid.setFocus();
    }

    private Optional<Mesh> mesh() {
        return session.run().flatMap(run -> Mesh.of(run.part(), stage));
    }

    private void mesh(String chosen) {
        stage = chosen;
        refresh();
        if (bands.isEmpty()) {
            loader.addStage(chosen, () -> view.showMesh(chosen, Colouring.MESH));
        } else {
            view.showMesh(chosen, Colouring.MESH);
        }
    }

    private void refresh() {
        Optional<Mesh> mesh = mesh();
        bands = mesh.stream()
                .flatMap(MeshPart::rated)
                .sorted(Comparator.comparingDouble(Rated::jacobian))
                .collect(Collectors.groupingBy(one -> MeshExhibit.band(one.jacobian())));
        histogram.show(bands.keySet().stream().sorted().toList());
        elements.show(within(bands.keySet().stream().min(Integer::compare).orElse(0)));
        save.setEnabled(mesh.isPresent());
        summary.show(mesh.map(made -> Widgets.count(made.degreesOfFreedom()) + " degrees of freedom; ")
                        .orElse("")
                + session.run()
                        .flatMap(run -> Parts.result(run.part(), stage))
                        .map(Parts::outcome)
                        .orElse("The part has not been meshed yet."));
    }

    private static Stream<Rated> rated(Mesh mesh) {
        return IntStream.range(0, mesh.elements().size()).mapToObj(index -> {
            Mesh.Element element = mesh.elements().get(index);
            return new Rated(
                    MeshExhibit.element(mesh, index),
                    element,
                    mesh.scaledJacobian(element),
                    element.shape().aspectRatio(mesh.corners(element)));
        });
    }

    private List<Rated> within(int band) {
        return bands.getOrDefault(band, List.of());
    }

    private String bar(int band) {
        return "█".repeat((int) Math.ceil((double) BAR
                * within(band).size()
                / bands.values().stream().mapToInt(List::size).max().orElse(1)));
    }

    private void list(int band) {
        elements.show(within(band));
        session.select(List.of(within(band).get(0).subject()));
        view.showMesh(stage, Colouring.MESH_QUALITY);
    }

    private void save() {
        FileTypes<MeshFormat> types =
                new FileTypes<>(List.of(MeshFormat.values()), MeshFormat::title, MeshFormat::extension);
        mesh().ifPresent(mesh -> session.run()
                .flatMap(run -> Choosers.toSave(save.getShell(), "Save Mesh", run.path(), types))
                .ifPresent(target -> {
                    tasks.write(target.file(), file -> target.type().write(mesh, file));
                    target.type().loss(mesh).ifPresent(Dialogs::complain);
                }));
    }
}
