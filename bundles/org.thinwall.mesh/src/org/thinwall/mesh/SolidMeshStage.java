package org.thinwall.mesh;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.graph.GraphStage;
import org.thinwall.mesh.solid.SolidMesher;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** Meshes the solid: hexahedra and wedges through its walls, and tetrahedra in the rest. It needs no cut. */
public final class SolidMeshStage extends MeshStage {
    @Override
    public String name() {
        return "mesh";
    }

    @Override
    public String title() {
        return "Solid mesh";
    }

    @Override
    public List<String> needs() {
        return List.of(GraphStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(MeshSettings.ALL.stream(), SolidMesher.settings().stream())
                .toList();
    }

    @Override
    public List<Rule> rules() {
        return SolidMesher.rules();
    }

    @Override
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        return new SolidMesher(context, settings).mesh();
    }
}
