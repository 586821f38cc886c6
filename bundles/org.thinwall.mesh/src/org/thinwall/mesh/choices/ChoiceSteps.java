package org.thinwall.mesh.choices;

import java.io.IOException;
import java.util.List;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.MeshChoices;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** The steps by which names and choices enter a finished mesh. */
public final class ChoiceSteps {
    private final StageContext context;
    private final MeshChoices choices;

    public ChoiceSteps(StageContext context) {
        this.context = context;
        choices = MeshChoices.of(context);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(PatchChoices.class, NamedSets.class, FaceChoices.class);
    }

    /** Whether {@link #mendPatches} has anything to do for a shell mesh. */
    public boolean hasPatchChoices() {
        return !choices.patches().isEmpty();
    }

    /** A new shell mesh that follows the choices. Fails with a message for users if nothing is left of it. */
    public MeshResult mendPatches(MeshResult measured) throws IOException {
        PatchChoices patches = new PatchChoices(new Mesh(measured), context);
        MeshResult mended = context.trace().stepFor("Mend the patches", () -> patches.apply(choices.patches()));
        patches.misses().forEach(miss -> warn(mended, miss));
        if (mended.getBlocks().isEmpty()) {
            throw new IOException("all its patches are left out");
        }
        return mended;
    }

    /** Gives a mesh a set for each name. */
    public void addSets(MeshResult result) {
        if (!choices.names().isEmpty() && !result.getBlocks().isEmpty()) {
            Mesh mesh = new Mesh(result);
            NamedSets sets = new NamedSets(mesh, skinOf(mesh), context.solid(), context.trace());
            context.trace()
                    .step(
                            "Named sets",
                            () -> choices.names()
                                    .forEach((name, faces) -> result.getSets().add(sets.of(name, faces))));
        }
    }

    /** Makes a mesh partial for each choice on a face that it does not follow, or whose face is gone. */
    public void checkFaceChoices(MeshResult result) {
        if (!(choices.keptFaces().isEmpty() && choices.sizes().isEmpty())
                && !result.getBlocks().isEmpty()) {
            context.trace()
                    .stepFor("Check the choices", () -> new FaceChoices(context).check(skinOf(new Mesh(result))))
                    .forEach(reason -> warn(result, reason));
        }
        choices.orphans().forEach(orphan -> warn(result, "the face of a choice is gone: " + orphan));
    }

    private MeshSkin skinOf(Mesh mesh) {
        return new MeshSkin(mesh, context.solid(), GivenSurface.isThePart(context) ? 0 : context.meanWall());
    }

    private static void warn(MeshResult result, String reason) {
        result.setStatus(result.getStatus() == Status.FAILED ? Status.FAILED : Status.PARTIAL);
        result.setReason(result.getReason() == null ? reason : result.getReason() + "; " + reason);
    }
}
