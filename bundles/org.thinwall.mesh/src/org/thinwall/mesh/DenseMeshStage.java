package org.thinwall.mesh;

import java.io.IOException;
import java.util.List;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.choices.ChoiceSteps;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.mesh.solid.GmshTetrahedra;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Unit;

/** Fills the part with Gmsh's tetrahedra. At the size of the mean wall they are the reference of Sun et al., 3.1. */
public final class DenseMeshStage extends MeshStage {
    private static final Threshold SIZE =
            Threshold.multiple("denseMeshSize", 1, "mean walls", "The size of the tetrahedra of the stage dense-mesh.");
    /** A cube of the size holds about six tetrahedra. */
    private static final double MAX_CUBES = 2e6;

    @Override
    public String name() {
        return "dense-mesh";
    }

    @Override
    public String title() {
        return "Dense mesh";
    }

    @Override
    public List<String> needs() {
        return List.of();
    }

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(SIZE);
    }

    /** A reference takes no choices. */
    @Override
    MeshResult finish(MeshResult mesh, ChoiceSteps finishing, StageContext context) {
        Gate.check(mesh, context);
        return mesh;
    }

    @Override
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        double size = context.settings().get(SIZE).value() * context.meanWall();
        if (context.solid().getVolume() > MAX_CUBES * size * size * size) {
            throw new IOException(
                    "a size of " + Unit.MILLIMETRES.format(size) + " would give over ten million elements");
        }
        return GmshTetrahedra.of(context.require(Original.class).body(), size, settings.quadratic())
                .result(List.of("solid"));
    }
}
