package org.thinwall.workbench;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.thinwall.marks.Choices;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.MeshChoiceKind;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.Status;

/** Keeps the meshes in step with the user's settings and choices, and meshes only if they are not. */
@Creatable
public final class Meshing {
    private final Session session;
    private final Loader loader;

    @Inject
    public Meshing(Session session, Loader loader) {
        this.session = session;
        this.loader = loader;
    }

    /** Whether the part has a mesh that was made before the last change of its names or choices. */
    public boolean isOutdated() {
        if (meshed().isEmpty()) {
            return false;
        }
        Part part = session.run().orElseThrow().part();
        return !part.getAppliedChoices().equals(Choices.inWords(session.marks())) || lacksSets(part);
    }

    /** A mesh in a study of the first format has no sets, even if the CAD file names faces. */
    private boolean lacksSets(Part part) {
        return !Choices.names(part, session.marks()).isEmpty()
                && part.getResults().stream()
                        .anyMatch(result -> result instanceof MeshResult mesh
                                && mesh.getStatus() != Status.FAILED
                                && !mesh.getBlocks().isEmpty()
                                && mesh.getSets().isEmpty());
    }

    /** Does something with an up-to-date mesh: at once if there is one, and else once it has been made. */
    public void require(MeshKind kind, Runnable then) {
        session.run().ifPresent(run -> require(kind, run.changedSettings(), then));
    }

    /** The same for a mesh with these settings in place of the defaults. */
    public void require(MeshKind kind, Map<String, String> settings, Runnable then) {
        Run run = session.run().orElseThrow();
        Review given = session.review();
        // A name may be given, or a choice undone, while the stages run.
        Runnable check = () -> {
            if (!given.equals(session.review()) && isOutdated()) {
                require(kind, then);
            } else {
                then.run();
            }
        };
        if (!settings.equals(run.changedSettings())) {
            loader.addStage(kind.stage(), settings, check);
        } else if (Mesh.of(run.part(), kind.stage()).isEmpty() || isOutdated()) {
            loader.addStage(kind.stage(), check);
        } else {
            then.run();
        }
    }

    /** Makes an edit of the marks, and meshes again if that has changed any choice but a name, which moves no node. */
    public void follow(Runnable edit) {
        List<String> before = mends();
        edit.run();
        if (!mends().equals(before)) {
            meshed().ifPresent(kind -> require(kind, () -> {}));
        }
    }

    private List<String> mends() {
        return session.marks().getChoices().stream()
                .filter(choice -> choice.getKind() != MeshChoiceKind.NAME)
                .map(Choices::describe)
                .toList();
    }

    /** Either of the meshes whose stage has run. Running one again runs both. */
    private Optional<MeshKind> meshed() {
        return session.run()
                .flatMap(run -> Stream.of(MeshKind.values())
                        .filter(kind -> Parts.result(run.part(), kind.stage()).isPresent())
                        .findFirst());
    }
}
