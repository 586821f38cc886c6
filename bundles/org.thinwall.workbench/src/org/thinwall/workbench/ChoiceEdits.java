package org.thinwall.workbench;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Chooser;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Review;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.view.Colouring;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Numbers;

/** Names the selection, or makes a choice for the mesh on it. Each edit asks for what it needs, and can be undone. */
@Creatable
public final class ChoiceEdits {
    /** The edits. The last two are made on patches, and the others on faces. */
    public enum Edit {
        NAME,
        REFINE,
        KEEP,
        THICKNESS,
        LEAVE_OUT
    }

    private final Session session;
    private final Marking marking;
    private final Meshing meshing;
    private final ViewOptions view;

    @Inject
    public ChoiceEdits(Session session, Marking marking, Meshing meshing, ViewOptions view) {
        this.session = session;
        this.marking = marking;
        this.meshing = meshing;
        this.view = view;
    }

    /** Whether the selection holds what an edit is made on. */
    public boolean canMake(Edit edit) {
        return switch (edit) {
            case NAME, REFINE, KEEP -> !faces().isEmpty();
            case THICKNESS, LEAVE_OUT -> !patches().isEmpty();
        };
    }

    public void make(Edit edit) {
        List<Integer> faces = faces();
        String onFaces = Event.describe(faces.stream().map(Subject::face).toList());
        String onPatches = Event.describe(patches());
        List<Vec3> points =
                patches().stream().flatMap(patch -> pointOn(patch).stream()).toList();
        switch (edit) {
            case NAME ->
                Dialogs.ask("Name Selection", "The name of the set that " + onFaces + " shall be in:", "")
                        .ifPresent(name -> apply("naming " + onFaces, chooser -> chooser.name(faces, name)));
            case REFINE ->
                Dialogs.ask("Refine Mesh", "The size of the elements on " + onFaces + ", in mm:", "")
                        .ifPresent(size -> apply(
                                "refining " + onFaces,
                                chooser -> chooser.refine(faces, Numbers.parse("the size", size))));
            case KEEP -> apply("keeping " + onFaces, chooser -> chooser.keep(faces));
            case THICKNESS ->
                Dialogs.ask("Set Thickness", "The thickness of " + onPatches + " in the shell mesh, in mm:", "")
                        .ifPresent(thickness -> setThickness(onPatches, points, thickness));
            case LEAVE_OUT -> apply("leaving out " + onPatches, chooser -> points.forEach(chooser::leaveOut));
        }
    }

    public void remove(List<MeshChoice> choices) {
        apply("removing a choice", chooser -> chooser.remove(choices));
    }

    private void setThickness(String patches, List<Vec3> points, String text) {
        boolean made = apply(
                "the thickness of " + patches,
                chooser -> points.forEach(point -> chooser.setThickness(point, Numbers.parse("the thickness", text))));
        if (made && shellMesh().isPresent()) {
            view.showMesh(MeshKind.SHELL.stage(), Colouring.MESH_THICKNESS);
        }
    }

    /** False if the edit was refused. */
    private boolean apply(String title, Consumer<Chooser> edit) {
        Review before = session.review();
        meshing.follow(() -> marking.edit(title, marker -> edit.accept(marker.chooser())));
        boolean made = !session.review().equals(before);
        if (made && session.activity().isEmpty()) {
            session.tell("Done: " + title + ". The Choices view lists it, and Ctrl+Z undoes it.");
        }
        return made;
    }

    private List<Integer> faces() {
        return session.run().stream()
                .flatMap(run -> Subjects.faces(run.part(), session.selection()).stream())
                .map(Face::getId)
                .distinct()
                .toList();
    }

    /** Those of the mid-surface, and those of the shell mesh. */
    private List<Subject> patches() {
        return session.selection().stream()
                .filter(subject -> List.of("patch", MeshExhibit.SHELL_PATCH).contains(subject.kind()))
                .toList();
    }

    private Optional<Vec3> pointOn(Subject patch) {
        return patch.kind().equals(MeshExhibit.SHELL_PATCH)
                ? shellMesh().map(mesh -> Choices.pointOn(mesh, patch.id() - 1))
                : session.run()
                        .flatMap(run -> Subjects.finding(run.part(), patch))
                        .map(Patch.class::cast)
                        .map(Choices::pointOn);
    }

    private Optional<Mesh> shellMesh() {
        return session.run().flatMap(run -> Mesh.of(run.part(), MeshKind.SHELL.stage()));
    }
}
