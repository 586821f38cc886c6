package org.thinwall.workbench;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.thinwall.explain.Causes;
import org.thinwall.model.study.Finding;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.view.ViewOptions;

/** Goes from a result to the decision behind it: in the debugger, with the 3D view on what that decision saw. */
@Creatable
public final class CauseJump {
    private final Session session;
    private final ViewOptions view;
    private final MWindow window;

    @Inject
    public CauseJump(Session session, ViewOptions view, MWindow window) {
        this.session = session;
        this.view = view;
        this.window = window;
    }

    public void from(Subject subject) {
        session.run().ifPresent(run -> go(subject, run.provenance().of(subject)));
    }

    public void from(Finding finding) {
        session.run().ifPresent(run -> go(Subjects.of(finding), run.provenance().of(finding)));
    }

    private void go(Subject subject, Causes causes) {
        if (causes.first().isPresent()) {
            Perspectives.show(window, Perspectives.DEBUG);
            session.visit(List.of(subject), causes.first().orElseThrow());
        } else {
            session.select(List.of(subject));
            session.tell(causes.basis().sentence());
        }
        view.reveal(subject);
        if (!isElement(subject) && causes.first().filter(this::isOnWholePart).isPresent()) {
            view.fit();
        }
    }

    private static boolean isElement(Subject subject) {
        return List.of(MeshExhibit.ELEMENT, MeshExhibit.SHELL_ELEMENT).contains(subject.kind());
    }

    /** Such a check, as that of the volume, has no place to close in on. */
    private boolean isOnWholePart(int event) {
        return session.run().orElseThrow().trace().event(event) instanceof Event.Decision decision
                && decision.subjects().equals(List.of(Subject.PART))
                && decision.figures().isEmpty();
    }
}
