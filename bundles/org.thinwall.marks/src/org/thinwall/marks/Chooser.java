package org.thinwall.marks;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Places;
import org.thinwall.model.Texts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.sets.FaceNames;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.MeshChoiceKind;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.StudyFactory;

/**
 * Records the analyst's choices for the mesh, in the copy that a {@link Marker} edits. Each method returns the choices
 * that it has made or removed, and throws an {@link IllegalArgumentException} with a message for users on bad input.
 */
public final class Chooser {
    /** In millimetres: the range of a thickness or an element size. */
    private static final double SHORTEST = 1e-4;

    private static final double LONGEST = 1e6;

    private final PartReview edited;
    private final Part part;
    private final String author;
    private final String time;

    Chooser(PartReview edited, Part part, String author, String time) {
        this.edited = edited;
        this.part = part;
        this.author = author;
        this.time = time;
    }

    /** Adds faces to the set with a name, which is any text. A face may be in several sets. */
    public List<MeshChoice> name(Collection<Integer> faces, String name) {
        String text = Texts.line(name).strip();
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a name must not be blank");
        }
        List<MeshChoice> made = onFaces(MeshChoiceKind.NAME, faces);
        made.forEach(choice -> choice.setName(text));
        return add(made);
    }

    /** Takes a name from all faces that the analyst gave it to. */
    public List<MeshChoice> unname(String name) {
        String text = Texts.line(name).strip();
        List<MeshChoice> removed = removeIf(choice -> text.equals(choice.getName()));
        if (removed.isEmpty()) {
            throw new IllegalArgumentException(
                    FaceNames.given(part.getSolid()).containsValue(text)
                            ? "the name '" + text + "' is in the CAD file, and can only be changed there"
                            : "no face has the name '" + text + "'");
        }
        return removed;
    }

    /** Keeps the meshers from suppressing some faces. */
    public List<MeshChoice> keep(Collection<Integer> faces) {
        return add(onFaces(MeshChoiceKind.KEEP, faces));
    }

    /** Asks for elements of at most a size on some faces. */
    public List<MeshChoice> refine(Collection<Integer> faces, double size) {
        requireLength("an element size", size);
        List<MeshChoice> made = onFaces(MeshChoiceKind.SIZE, faces);
        made.forEach(choice -> choice.setLength(size));
        return add(made);
    }

    /** Overrides the thickness of the patch at a point of the part, such as one from {@link Choices#pointOn}. */
    public List<MeshChoice> setThickness(Vec3 point, double thickness) {
        requireLength("a thickness", thickness);
        MeshChoice choice = onPatch(MeshChoiceKind.THICKNESS, point);
        choice.setLength(thickness);
        return add(List.of(choice));
    }

    /** Leaves the patch at a point out of the shell mesh. */
    public List<MeshChoice> leaveOut(Vec3 point) {
        return add(List.of(onPatch(MeshChoiceKind.LEAVE_OUT, point)));
    }

    /** Removes all choices on some faces. */
    public List<MeshChoice> clear(Collection<Integer> faces) {
        return removeIf(choice -> faces.contains(choice.getFace()));
    }

    /** Removes the copies of some choices of the original review. */
    public List<MeshChoice> remove(Collection<MeshChoice> originals) {
        return removeIf(choice -> originals.stream().anyMatch(original -> EcoreUtil.equals(choice, original)));
    }

    static boolean isLength(double length) {
        return length >= SHORTEST && length <= LONGEST;
    }

    private static void requireLength(String what, double length) {
        if (!isLength(length)) {
            throw new IllegalArgumentException(what + " must be from 0.0001 to 1,000,000 mm, not " + length);
        }
    }

    private List<MeshChoice> removeIf(Predicate<MeshChoice> test) {
        List<MeshChoice> removed = edited.getChoices().stream().filter(test).toList();
        edited.getChoices().removeAll(removed);
        return removed;
    }

    private List<MeshChoice> add(List<MeshChoice> made) {
        edited.getChoices().addAll(made);
        Choices.dropOverruled(edited);
        return made;
    }

    private List<MeshChoice> onFaces(MeshChoiceKind kind, Collection<Integer> faces) {
        return faces.stream().distinct().map(face -> onFace(kind, face)).toList();
    }

    private MeshChoice onFace(MeshChoiceKind kind, int id) {
        List<Face> faces = part.getSolid().getFaces();
        if (id < 1 || id > faces.size()) {
            throw new IllegalArgumentException("there is no face " + id + "; they run from 1 to " + faces.size());
        }
        MeshChoice choice = choice(kind);
        choice.setFace(id);
        choice.setKey(FaceKeys.of(faces.get(id - 1)));
        return choice;
    }

    private MeshChoice onPatch(MeshChoiceKind kind, Vec3 point) {
        MeshChoice choice = choice(kind);
        choice.setPoint(Places.inFile(part, point));
        return choice;
    }

    private MeshChoice choice(MeshChoiceKind kind) {
        MeshChoice choice = StudyFactory.eINSTANCE.createMeshChoice();
        choice.setKind(kind);
        choice.setAuthor(author);
        choice.setTime(time);
        return choice;
    }
}
