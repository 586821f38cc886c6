package org.thinwall.mesh;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.mesh.choices.ChoiceSteps;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.mesh.gate.ShellGate;
import org.thinwall.mesh.shell.ShellMesher;
import org.thinwall.mesh.shell.SurfaceMesher;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.midsurface.MidsurfaceStage;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** Meshes the mid-surface with shells: the exact one if it is valid, and else one that is found from the solid. */
public final class ShellMeshStage extends MeshStage {
    @Override
    public String name() {
        return "shell-mesh";
    }

    @Override
    public String title() {
        return "Shell mesh";
    }

    @Override
    public List<String> needs() {
        return List.of(MidsurfaceStage.NAME);
    }

    @Override
    public boolean canSpare(String stage) {
        return true;
    }

    @Override
    public boolean takesSurface() {
        return true;
    }

    /** All meshes share the gate and the choices. Their settings and rules are listed once, with this last stage. */
    @Override
    List<Setting<?>> ownSettings() {
        return Stream.concat(ShellMesher.settings().stream(), Gate.settings().stream())
                .toList();
    }

    @Override
    List<Rule> ownRules() {
        return Stream.of(ShellMesher.rules(), ChoiceSteps.rules(), Gate.rules())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        return GivenSurface.isThePart(context)
                ? new SurfaceMesher(context, settings).mesh()
                : new ShellMesher(context, settings).mesh();
    }

    @Override
    MeshResult finish(MeshResult measured, ChoiceSteps finishing, StageContext context) throws IOException {
        MeshResult mesh = finishing.hasPatchChoices() ? finishing.mendPatches(measured) : measured;
        finishing.checkFaceChoices(mesh);
        if (GivenSurface.isThePart(context)) {
            new ShellGate(mesh, context).checkOnSurface(measured);
        } else if (finishing.hasPatchChoices()) {
            new ShellGate(mesh, context).checkMended(measured);
        } else {
            Gate.check(mesh, context);
        }
        return mesh;
    }
}
