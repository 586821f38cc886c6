package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.marks.Choices;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.ChoiceEdits;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The named sets and the choices for the mesh, beside the details that the mesher has suppressed. */
public final class ChoicesPart {
    /**
     * A named set, or one wish on any number of faces or on a patch.
     *
     * @param choices none if it is a name from the CAD file
     */
    private record Row(String wish, String place, List<Integer> faces, List<MeshChoice> choices) {}

    private final Session session;
    private final Rows<Row> rows;
    private final Button remove;

    @Inject
    public ChoicesPart(Composite parent, Session session, ChoiceEdits edits, ViewOptions view, FindingTables findings) {
        this.session = session;
        Composite column = Widgets.column(parent);
        Composite bar = Widgets.wrappingRow(column);
        addButton(bar, edits, ChoiceEdits.Edit.NAME, "Name…", "Put the selected faces into a named set (F2)");
        addButton(bar, edits, ChoiceEdits.Edit.REFINE, "Refine…", "Give the selected faces smaller elements");
        addButton(bar, edits, ChoiceEdits.Edit.KEEP, "Keep", "Keep the selected detail or faces from being suppressed");
        addButton(
                bar,
                edits,
                ChoiceEdits.Edit.THICKNESS,
                "Thickness…",
                "Override the thickness of the selected patch of the mid-surface or the shell mesh");
        addButton(
                bar, edits, ChoiceEdits.Edit.LEAVE_OUT, "Leave out", "Leave the selected patch out of the shell mesh");
        SashForm tables = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        rows = new Rows<Row>(Widgets.column(tables), "choices")
                .column("Choice", 16, Row::wish)
                .column("On", 20, Row::place)
                .column(
                        "From",
                        10,
                        row -> row.choices().isEmpty()
                                ? "the CAD file"
                                : row.choices().get(0).getAuthor())
                .onSelect(this::select)
                .onOpen(row -> view.flyTo(subjects(row)));
        remove = Widgets.button(
                bar,
                "Remove",
                "Take the selected row's choice back",
                () -> rows.selected().ifPresent(row -> edits.remove(row.choices())));
        findings.add(Widgets.column(tables), "suppressed", part -> FindingTable.ofKinds(part, "suppressed"))
                .text("Suppressed detail", 20, Finding::getCategory)
                .measure("Width mm", "width")
                .text("Faces", 12, detail -> FindingTable.some(detail.getFaces()));
        session.on(column, this::refresh, Session.Topic.MARKS);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private void addButton(Composite bar, ChoiceEdits edits, ChoiceEdits.Edit edit, String text, String tip) {
        Button button = Widgets.button(bar, text, tip, () -> edits.make(edit));
        session.on(button, () -> button.setEnabled(edits.canMake(edit)), Session.Topic.SELECTION);
    }

    private void refresh() {
        List<Row> all = new ArrayList<>();
        session.run()
                .ifPresent(run -> Choices.names(run.part(), StudyFactory.eINSTANCE.createPartReview())
                        .forEach((name, faces) ->
                                all.add(onFaces("named '" + name + "'", List.copyOf(faces), List.of()))));
        session.marks().getChoices().stream()
                .collect(Collectors.groupingBy(ChoicesPart::rowKey, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> all.add(row(alike)));
        rows.update(all);
        remove.setEnabled(false);
    }

    /** Choices on faces share a row if they wish the same. One on a patch, or an orphan, has a row of its own. */
    private static List<String> rowKey(MeshChoice choice) {
        return List.of(Choices.wish(choice), choice.getFace() == 0 ? Choices.place(choice) : "");
    }

    private static Row row(List<MeshChoice> alike) {
        MeshChoice first = alike.get(0);
        return first.getFace() == 0
                ? new Row(Choices.wish(first), Choices.place(first), List.of(), alike)
                : onFaces(
                        Choices.wish(first),
                        alike.stream().map(MeshChoice::getFace).sorted().toList(),
                        alike);
    }

    private static Row onFaces(String wish, List<Integer> faces, List<MeshChoice> choices) {
        return new Row(wish, (faces.size() == 1 ? "face " : "faces ") + FindingTable.some(faces), faces, choices);
    }

    private void select(Row row) {
        remove.setEnabled(!row.choices().isEmpty());
        session.select(subjects(row));
    }

    private static List<Subject> subjects(Row row) {
        return row.faces().stream().map(Subject::face).toList();
    }
}
