package org.thinwall.mesh;

import java.io.IOException;
import java.util.List;
import org.thinwall.mesh.choices.ChoiceSteps;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** What the stages that mesh have in common. Whatever they make passes through the gate. */
abstract class MeshStage implements Stage {
    @Override
    public List<Setting<?>> settings() {
        return ownSettings();
    }

    @Override
    public List<Rule> rules() {
        return ownRules();
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public boolean isOptional() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        try {
            ChoiceSteps finishing = new ChoiceSteps(context);
            MeshResult mesh = finish(mesh(context, MeshSettings.of(context)), finishing, context);
            finishing.addSets(mesh);
            return mesh;
        } catch (IOException e) {
            MeshResult failed = StudyFactory.eINSTANCE.createMeshResult();
            failed.setStatus(Status.FAILED);
            failed.setReason(e.getMessage());
            return failed;
        }
    }

    /** Stages override this and {@link #ownRules}, so that their released public signatures stay as they are. */
    List<Setting<?>> ownSettings() {
        return List.of();
    }

    List<Rule> ownRules() {
        return List.of();
    }

    /** Brings in the analyst's choices, and takes the mesh through the gate. */
    MeshResult finish(MeshResult mesh, ChoiceSteps finishing, StageContext context) throws IOException {
        finishing.checkFaceChoices(mesh);
        Gate.check(mesh, context);
        return mesh;
    }

    abstract MeshResult mesh(StageContext context, MeshSettings settings) throws IOException;
}
