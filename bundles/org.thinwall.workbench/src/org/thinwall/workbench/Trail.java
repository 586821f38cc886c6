package org.thinwall.workbench;

import java.util.ArrayDeque;
import java.util.Deque;

/** The places that Back and Forward lead to. */
final class Trail {
    private static final int KEPT = 200;

    private final Deque<Place> behind = new ArrayDeque<>();
    private final Deque<Place> ahead = new ArrayDeque<>();
    private boolean stepping;

    /** Notes a place that the user leaves. A row of steps counts as one move, so that Back undoes it at once. */
    void leave(Place place, boolean byStep) {
        if (!(stepping && byStep)) {
            behind.push(place);
        }
        if (behind.size() > KEPT) {
            behind.removeLast();
        }
        ahead.clear();
        stepping = byStep;
    }

    boolean leads(boolean forwards) {
        return !(forwards ? ahead : behind).isEmpty();
    }

    /** The place before or after the present one; that one itself if there is none. */
    Place walk(Place present, boolean forwards) {
        if (!leads(forwards)) {
            return present;
        }
        stepping = false;
        (forwards ? behind : ahead).push(present);
        return (forwards ? ahead : behind).pop();
    }

    void clear() {
        behind.clear();
        ahead.clear();
        stepping = false;
    }
}
