package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.MeshExhibit;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;
import org.thinwall.workbench.CauseJump;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.MeshKind;
import org.thinwall.workbench.Meshing;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.BarChart;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.FileTypes;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Meshes the part, counts the elements by shape and by quality, and isolates those of one shape or one band. */
public final class MeshPart {
    /** An element with its quality. */
    private record Rated(Subject subject, Mesh.Element element, double jacobian, double aspect) {}

    /** The elements of one shape. */
    private record Tally(ElementShape shape, int count, double share) {}

    private final Session session;
    private final Meshing meshing;
    private final Tasks tasks;
    private final ViewOptions view;
    private final Button solid;
    private final MeshFields fields;
    private final Button save;
    private final Caption summary;
    private final Rows<Tally> shapes;
    private final BarChart histogram;
    private final Rows<Rated> elements;
    private MeshKind kind = MeshKind.SOLID;

    /** All elements, the worst first. */
    private List<Rated> rated = List.of();

    @Inject
    public MeshPart(
            Composite parent,
            Session session,
            Meshing meshing,
            Tasks tasks,
            ViewOptions view,
            CauseJump jump,
            ContextMenus menus) {
        this.session = session;
        this.meshing = meshing;
        this.tasks = tasks;
        this.view = view;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.wrappingRow(column);
        solid = addButton(row, MeshKind.SOLID);
        addButton(row, MeshKind.SHELL);
        fields = new MeshFields(row, session, () -> mesh(kind));
        Button showAll = Widgets.button(
                row, "Show all", "Show all elements again", () -> view.showMesh(kind.stage(), view.colouring()));
        save = Widgets.button(row, "Save mesh…", "Save the mesh for a solver", this::save);
        summary = Widgets.named("mesh summary", new Caption(column, SWT.WRAP));
        SashForm tables = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        shapes = new Rows<Tally>(Widgets.column(tables), "shapes")
                .column("Shape", 12, tally -> Label.nameOf(tally.shape()))
                .column("Count", 8, tally -> Widgets.count(tally.count()))
                .column("Volume", 8, tally -> String.format(Locale.ROOT, "%.1f%%", 100 * tally.share()))
                .onSelect(tally -> isolateShape(tally.shape()));
        histogram = new BarChart(Widgets.column(tables), "histogram");
        histogram.onChoice(this::isolateBand);
        elements = new Rows<Rated>(Widgets.column(tables), "elements")
                .column("Element", 8, one -> String.valueOf(one.subject().id()))
                .column("Shape", 10, one -> Label.nameOf(one.element().shape()))
                .column("Jacobian", 9, one -> Unit.RATIO.format(one.jacobian()))
                .column("Aspect", 9, one -> Unit.RATIO.format(one.aspect()))
                .onSelect(one -> session.select(List.of(one.subject())))
                .onOpen(one -> jump.from(one.subject()));
        tables.setWeights(25, 41, 34);
        menus.attach(elements.table(), ContextMenus.Of.FINDING);
        session.on(column, this::followRun, Session.Topic.RUN);
        session.on(column, this::summarise, Session.Topic.MARKS);
        session.on(column, () -> followIsolation(showAll), Session.Topic.VIEW);
    }

    @Focus
    public void focus() {
        solid.setFocus();
    }

    private Button addButton(Composite row, MeshKind chosen) {
        Button button = Widgets.button(
                row, chosen.title(), "Make this mesh if it is not up to date, and show it", () -> mesh(chosen));
        session.on(button, () -> button.setEnabled(session.run().isPresent()), Session.Topic.RUN);
        return button;
    }

    private Optional<Mesh> mesh() {
        return session.run().flatMap(run -> Mesh.of(run.part(), kind.stage()));
    }

    private void mesh(MeshKind chosen) {
        kind = chosen;
        refresh();
        try {
            session.run()
                    .ifPresent(run -> meshing.require(
                            chosen, fields.settings(run), () -> view.showMesh(chosen.stage(), Colouring.MESH)));
        } catch (IllegalArgumentException e) {
            Dialogs.complain(e.getMessage());
        }
    }

    /** Turns to the other mesh if the run has only that. */
    private void followRun() {
        kind = Stream.of(kind, MeshKind.SOLID, MeshKind.SHELL)
                .filter(one -> session.run()
                        .flatMap(run -> Parts.result(run.part(), one.stage()))
                        .isPresent())
                .findFirst()
                .orElse(kind);
        refresh();
    }

    private void refresh() {
        Optional<Mesh> mesh = mesh();
        rated = mesh.stream()
                .flatMap(MeshPart::rated)
                .sorted(Comparator.comparingDouble(Rated::jacobian))
                .toList();
        shapes.show(mesh.map(MeshPart::tallies).orElse(List.of()));
        histogram.show(
                "Elements by scaled Jacobian",
                List.of(),
                mesh.isEmpty()
                        ? List.of()
                        : IntStream.range(0, MeshExhibit.BANDS)
                                .mapToObj(this::bar)
                                .toList());
        elements.show(rated);
        save.setEnabled(mesh.isPresent());
        summarise();
    }

    private void summarise() {
        summary.show(mesh().map(made -> Widgets.count(made.elements().size()) + " elements, "
                                + Widgets.count(made.degreesOfFreedom()) + " degrees of freedom; ")
                        .orElse("")
                + session.run()
                        .flatMap(run -> Parts.result(run.part(), kind.stage()))
                        .map(result -> Parts.outcome(result)
                                + (meshing.isOutdated() ? ". It is older than the names and choices." : ""))
                        .orElse("The part has not been meshed yet."));
    }

    private void followIsolation(Button showAll) {
        if (showAll.getEnabled() && !view.isIsolating()) {
            histogram.mark(-1);
            shapes.mark(tally -> false);
            elements.show(rated);
        }
        showAll.setEnabled(view.isIsolating());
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

    private static List<Tally> tallies(Mesh mesh) {
        double whole = mesh.elements().stream().mapToDouble(mesh::volume).sum();
        return mesh.elements().stream()
                .collect(Collectors.groupingBy(
                        Mesh.Element::shape, TreeMap::new, Collectors.summarizingDouble(mesh::volume)))
                .entrySet()
                .stream()
                .map(shape -> new Tally(
                        shape.getKey(),
                        (int) shape.getValue().getCount(),
                        shape.getValue().getSum() / whole))
                .toList();
    }

    private BarChart.Group bar(int band) {
        int count = (int) rated.stream()
                .filter(one -> MeshExhibit.band(one.jacobian()) == band)
                .count();
        return new BarChart.Group(
                String.format(Locale.ROOT, "<%.1f", (band + 1.0) / MeshExhibit.BANDS)
                        .replace("<1.0", "≤1"),
                List.of(new BarChart.Bar(count, Widgets.count(count), MeshExhibit.colourOfBand(band))));
    }

    private void isolateBand(int band) {
        shapes.mark(tally -> false);
        histogram.mark(band);
        isolate(one -> MeshExhibit.band(one.jacobian()) == band);
    }

    private void isolateShape(ElementShape shape) {
        histogram.mark(-1);
        isolate(one -> one.element().shape() == shape);
    }

    /** Lists some elements, shows them alone, and selects the worst of them. */
    private void isolate(Predicate<Rated> test) {
        List<Rated> chosen = rated.stream().filter(test).toList();
        Set<Mesh.Element> shown = chosen.stream().map(Rated::element).collect(Collectors.toSet());
        elements.show(chosen);
        session.select(chosen.stream().limit(1).map(Rated::subject).toList());
        view.isolate(kind.stage(), shown::contains);
    }

    /** A mesh that is older than the names would lack their sets, so it is made again first. */
    private void save() {
        FileTypes<MeshFormat> types =
                new FileTypes<>(List.of(MeshFormat.values()), MeshFormat::title, MeshFormat::extension);
        MeshKind saved = kind;
        session.run()
                .flatMap(run -> Choosers.toSave(save.getShell(), "Save Mesh", run.path(), types))
                .ifPresent(target -> meshing.require(saved, () -> write(saved, target)));
    }

    private void write(MeshKind saved, FileTypes.Target<MeshFormat> target) {
        Part part = session.run().orElseThrow().part();
        Mesh.of(part, saved.stage())
                .ifPresentOrElse(
                        mesh -> {
                            tasks.write(target.file(), file -> target.type().write(mesh, file));
                            target.type().loss(mesh).ifPresent(Dialogs::complain);
                        },
                        () -> Dialogs.complain("there is no mesh to save: " + Parts.outcomes(part)));
    }
}
