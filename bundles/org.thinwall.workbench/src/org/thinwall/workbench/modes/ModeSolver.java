package org.thinwall.workbench.modes;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.StageFailure;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.export.modal.Solution;
import org.thinwall.export.modal.Tetrahedra;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.stage.WorkFolder;
import org.thinwall.workbench.MeshKind;
import org.thinwall.workbench.Meshing;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.widgets.Widgets;

/**
 * Meshes if need be, solves, and then solves the tetrahedra. Each of those is a task of its own, so cancelling keeps
 * what has been found.
 */
final class ModeSolver {
    private final Session session;
    private final Meshing meshing;
    private final Tasks tasks;
    private final Consumer<Spectrum> listener;

    /** The listener hears of the answer each time that it has grown, on the display's thread. */
    ModeSolver(Session session, Meshing meshing, Tasks tasks, Consumer<Spectrum> listener) {
        this.session = session;
        this.meshing = meshing;
        this.tasks = tasks;
        this.listener = listener;
    }

    void start(MeshKind kind, ModalAnalysis analysis, boolean compare) {
        meshing.require(kind, () -> {
            Run run = session.run().orElseThrow();
            tasks.start("Finding the modes", progress -> {
                Solution ours = solve(analysis, run.part(), kind.stage(), progress);
                return () -> {
                    listener.accept(new Spectrum(ours));
                    if (compare) {
                        solveDense(run, analysis.withoutShapes(), ours);
                    }
                };
            });
        });
    }

    private void solveDense(Run run, ModalAnalysis analysis, Solution ours) {
        tasks.start("Comparing with dense tetrahedra", progress -> {
            Part meshed = mesher(run, progress).mesh(Tetrahedra.settingsFrom(run.changedSettings()));
            Spectrum spectrum = new Spectrum(
                    ours, Optional.of(solve(analysis, meshed, Tetrahedra.STAGE, progress)), Optional.empty());
            return () -> {
                listener.accept(spectrum);
                solveMatching(run, analysis, spectrum, meshed);
            };
        });
    }

    private void solveMatching(Run run, ModalAnalysis analysis, Spectrum known, Part dense) {
        int unknowns = known.ours().mesh().degreesOfFreedom();
        tasks.start("Comparing with tetrahedra of the same cost", progress -> {
            Part meshed = Tetrahedra.matching(unknowns, dense, mesher(run, progress));
            Solution matching = solve(analysis, meshed, Tetrahedra.STAGE, progress);
            return () -> {
                listener.accept(new Spectrum(known.ours(), known.dense(), Optional.of(matching)));
                Tetrahedra.mismatch(meshed, unknowns).ifPresent(warning -> session.tell(warning + "."));
            };
        });
    }

    private Tetrahedra.Mesher mesher(Run run, Consumer<String> progress) {
        return settings -> {
            Job job = new Job(run.path(), List.of(Tetrahedra.STAGE), settings)
                    .with(run.file().review());
            return tasks.withWorker(worker -> worker.repeat(run.file(), job, progress))
                    .study()
                    .getParts()
                    .get(run.index());
        };
    }

    private Solution solve(ModalAnalysis analysis, Part part, String stage, Consumer<String> progress)
            throws IOException {
        Mesh mesh = ModalAnalysis.soundMesh(part, stage)
                .orElseThrow(() -> new StageFailure("there is no mesh to solve: "
                        + Parts.result(part, stage).map(Parts::outcome).orElse(stage + " has not run")));
        try (WorkFolder folder = WorkFolder.create()) {
            return tasks.interruptibly(() -> {
                progress.accept("solving " + Widgets.count(mesh.degreesOfFreedom()) + " degrees of freedom");
                return analysis.solve(mesh, folder.path(), "part");
            });
        }
    }
}
