package org.thinwall.workbench;

import java.util.List;
import org.thinwall.trace.Subject;

/**
 * Where the user is in a run.
 *
 * @param moment the number of the event that has just happened, or {@code Trace.ROOT}
 */
record Place(List<Subject> selection, int moment, Arrival arrival) {
    /** How the user came here. */
    enum Arrival {
        /** By opening a run, or by stepping. */
        STEP,
        /** By choosing an event. */
        JUMP,
        /** By picking something, which leaves the moment as it was. */
        PICK
    }
}
