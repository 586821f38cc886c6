package org.thinwall.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Chooser;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Patch;
import picocli.CommandLine.Option;

/** The edits of {@code mark} that are choices for the mesh. At most one is given. */
class ChoiceEdit {
    @Option(names = "--name", paramLabel = "NAME", description = "Adds the faces to the named set of every mesh.")
    Optional<String> name = Optional.empty();

    @Option(names = "--unname", paramLabel = "NAME", description = "Takes a name from all faces that were given it.")
    Optional<String> unname = Optional.empty();

    @Option(names = "--keep", description = "The meshes are not to suppress the faces.")
    boolean keep;

    @Option(names = "--size", paramLabel = "MM", description = "The size of the elements on the faces.")
    Optional<Double> size = Optional.empty();

    @Option(names = "--thickness", paramLabel = "MM", description = "The thickness of the patches in a shell mesh.")
    Optional<Double> thickness = Optional.empty();

    @Option(names = "--leave-out", description = "A shell mesh is to leave out the patches.")
    boolean leaveOut;

    @Option(names = "--forget", paramLabel = "N", description = "Removes a choice, by its number in --list.")
    Optional<Integer> forget = Optional.empty();

    boolean isOnPatches() {
        return thickness.isPresent() || leaveOut;
    }

    boolean isRemoval() {
        return unname.isPresent() || forget.isPresent();
    }

    boolean isChoice() {
        return name.isPresent() || keep || size.isPresent() || isOnPatches() || isRemoval();
    }

    /** Returns the choices that were removed. */
    List<MeshChoice> remove(Chooser chooser, PartReview review, Path file) {
        if (unname.isPresent()) {
            return chooser.unname(unname.get());
        }
        int number = forget.orElseThrow();
        if (review.getChoices().isEmpty()) {
            throw new IllegalArgumentException("that part has no choices in " + file);
        }
        Inputs.requireWithin("choice", number, review.getChoices().size(), file);
        return chooser.remove(List.of(review.getChoices().get(number - 1)));
    }

    List<MeshChoice> onFaces(Chooser chooser, List<Integer> faces) {
        if (name.isPresent()) {
            return chooser.name(faces, name.get());
        }
        return keep ? chooser.keep(faces) : chooser.refine(faces, size.orElseThrow());
    }

    List<MeshChoice> onPatches(Chooser chooser, Part part, List<Integer> patches, Path file) {
        List<MeshChoice> made = new ArrayList<>();
        for (int patch : patches) {
            Vec3 point = pointOn(part, patch, file);
            made.addAll(leaveOut ? chooser.leaveOut(point) : chooser.setThickness(point, thickness.orElseThrow()));
        }
        return made;
    }

    /** The patches are those of the shell mesh if there is one, and else those of the mid-surface. */
    private static Vec3 pointOn(Part part, int patch, Path file) {
        Optional<Mesh> mesh = Mesh.of(part, MeshOptions.SHELL);
        if (mesh.isPresent()) {
            Inputs.requireWithin("patch", patch, mesh.get().stored().getGroups().size(), file);
            return Choices.pointOn(mesh.get(), patch - 1);
        }
        List<Patch> patches = Parts.result(part, MidsurfaceResult.class)
                .map(surface -> Parts.findings(surface, Patch.class))
                .filter(found -> !found.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " has no patches; 'thinwall mesh --shell' makes a study that has"));
        Inputs.requireWithin("patch", patch, patches.size(), file);
        return Choices.pointOn(patches.get(patch - 1));
    }
}
