package org.thinwall.trace;

/** A decision that has been recorded. Hand it on, to name it as the cause of a label or of a finding. */
public final class Cause {
    private final int event;
    private final boolean passed;

    Cause(int event, boolean passed) {
        this.event = event;
        this.passed = passed;
    }

    /** Whether all the conditions of the rule held. */
    public boolean passed() {
        return passed;
    }

    int event() {
        return event;
    }
}
