package org.thinwall.review;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;

/** The faces that were marked last. A mark clears the selection, and a note or the next face then goes by these. */
@Creatable
@Singleton
public final class LastMarked {
    private final Session session;
    private Optional<Solid> solid = Optional.empty();
    private List<Subject> faces = List.of();

    @Inject
    public LastMarked(Session session) {
        this.session = session;
    }

    /** Takes the selection away, so that the next key cannot overwrite its marks. */
    void takeSelection() {
        solid = session.run().map(Run::solid);
        faces = session.selection();
        session.select(List.of());
    }

    /** What is selected or, if nothing is, what was marked last on this part. */
    List<Subject> orSelection() {
        return session.selection().isEmpty() && solid.equals(session.run().map(Run::solid))
                ? faces
                : session.selection();
    }
}
