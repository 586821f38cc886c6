package org.thinwall.analysis;

import java.util.List;
import org.thinwall.kernel.local.Journal;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** The rules by which the kernel repairs a solid as it reads it. They are asked in {@code native/repair}. */
final class Repairs {
    static final List<Rule> RULES = List.of(
            Rule.ours("input.left-out", "Faces that belong to no solid, and bodies of triangles, are left out."),
            Rule.ours(
                    "input.sew",
                    "Loose faces are sewn together with ever wider tolerances, until no free edge is left. "
                            + "If some always are, the finest tolerance that leaves the fewest is used."),
            Rule.ours(
                    "input.heal.faces",
                    "The invalid faces of a solid are healed on their own, "
                            + "if that hardly changes their area and makes the solid valid."),
            Rule.ours(
                    "input.heal.solid",
                    "Otherwise the whole solid is healed with ever coarser precisions, until it is valid with nearly "
                            + "the same volume. If it never is, it is used as it was read."),
            Rule.ours("input.fuse", "If the settings ask for it, solids that share a face or overlap are joined."),
            Rule.ours(
                    "input.tessellate",
                    "A face is cut into strips between its edges if OpenCascade gives it no triangles, "
                            + "or if their area is over 15% off and that of the strips is not."));

    private Repairs() {}

    /** Puts the kernel's decisions into the trace, in a step of their own. */
    static List<Cause> record(Journal journal, Recorder trace) {
        return journal.isEmpty()
                ? List.of()
                : trace.stepFor("Repairs in reading", () -> journal.replay(trace, List.of(Subject.PART), RULES));
    }
}
