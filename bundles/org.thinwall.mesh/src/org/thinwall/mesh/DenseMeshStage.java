package org.thinwall.mesh;

import java.io.IOException;
import java.util.List;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.solid.Tetrahedra;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.StageContext;

/** Fills the part with Gmsh's tetrahedra, as large as its walls are thick: the reference of Sun et al., 3.1. */
public final class DenseMeshStage extends MeshStage {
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
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        return Tetrahedra.of(context.require(Original.class).body(), settings.wall(), settings.quadratic())
                .result(List.of("solid"));
    }
}
