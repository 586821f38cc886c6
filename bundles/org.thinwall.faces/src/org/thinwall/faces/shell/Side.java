package org.thinwall.faces.shell;

import org.thinwall.trace.Label;

/** Which side of the parting line a face lies on. A through hole lies on neither. */
public enum Side {
    CANDIDATE_INNER(0xA6CEE3),
    CANDIDATE_WALL(0xF7EBA0),
    CANDIDATE_OUTER(0xFDBF6F),
    INNER(0x4477AA),
    OUTER(0xEE7733);

    private final Label label;

    Side(int rgb) {
        label = Label.of("side", this, rgb);
    }

    Label label() {
        return label;
    }

    /** Inner for outer, and outer for inner. */
    public Side other() {
        return this == INNER ? OUTER : INNER;
    }
}
