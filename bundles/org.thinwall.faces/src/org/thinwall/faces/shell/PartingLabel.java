package org.thinwall.faces.shell;

/**
 * The label of an edge between inner and outer faces: a candidate transition edge (4.1.3), the parting line (4.1.5), or
 * the outline of a window.
 */
public enum PartingLabel {
    CANDIDATE_TRANSITION(0xEE99AA),
    PARTING_LINE(0x111111),
    WINDOW(0xAA4499);

    private final int rgb;

    PartingLabel(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
