package org.thinwall.faces.shell;

import org.thinwall.model.study.Concavity;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Subject;

/**
 * The shell's transition type, bottom type and wall type (the paper's figures 2 and 3), as far as they are decided.
 * Each is a label on the part.
 */
public final class ShellKind {
    private static final int GREY = 0x999999;

    private final Labels<TransitionType> transition;
    private final Labels<Concavity> bottom;
    private final Labels<Concavity> wall;

    ShellKind(Recorder trace) {
        transition = trace.labels("transition type", type -> GREY);
        bottom = trace.labels("bottom type", type -> GREY);
        wall = trace.labels("wall type", type -> GREY);
    }

    public TransitionType transition() {
        return transition.of(Subject.PART).orElse(TransitionType.SIMPLE);
    }

    public Concavity bottom() {
        return bottom.of(Subject.PART).orElse(Concavity.NON_CONCAVE);
    }

    public Concavity wall() {
        return wall.of(Subject.PART).orElse(Concavity.NON_CONCAVE);
    }

    public void setTransition(TransitionType type) {
        transition.assign(Subject.PART, type);
    }

    public void setBottom(boolean concave) {
        bottom.assign(Subject.PART, concave ? Concavity.CONCAVE : Concavity.NON_CONCAVE);
    }

    public void setWall(boolean concave) {
        wall.assign(Subject.PART, concave ? Concavity.CONCAVE : Concavity.NON_CONCAVE);
    }
}
