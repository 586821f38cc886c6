package org.thinwall.faces.shell;

/** Which side of the parting line a face lies on. A through hole lies on neither. */
public enum ShellSide {
    CANDIDATE_INNER(0xA6CEE3),
    CANDIDATE_WALL(0xF7EBA0),
    CANDIDATE_OUTER(0xFDBF6F),
    INNER(0x4477AA),
    OUTER(0xEE7733);

    private final int rgb;

    ShellSide(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }

    /** Inner for outer, and outer for inner. */
    public ShellSide other() {
        return this == INNER ? OUTER : INNER;
    }
}
