package org.thinwall.faces;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.stage.Corrections;
import org.thinwall.trace.Rule;

/** Lets the user's marks overrule the face types, so that the later stages work from the corrected ones. */
final class MarkedTypes {
    private static final Rule IS_CORRECTED =
            Rule.ours("faces.marked", "With useMarks on, a face that is marked with another type gets that type.");

    private MarkedTypes() {}

    /** Returns the ids of the faces that it changed. */
    static List<Integer> apply(ThinShell shell, Corrections corrections) {
        List<Integer> changed = new ArrayList<>();
        corrections.types().forEach((id, type) -> {
            FaceNode face = shell.faces().get(id - 1);
            if (shell.trace()
                    .check(IS_CORRECTED, face)
                    .isNot("has the marked type", shell.finalTypes().is(face, type))
                    .thenLabel(shell.finalTypes(), type)) {
                changed.add(id);
            }
        });
        return changed;
    }
}
