package org.thinwall.faces.shell;

/** What an edge between inner and outer faces is. */
public enum Seam {
    CANDIDATE_TRANSITION(0xEE99AA),
    PARTING_LINE(0x111111),
    WINDOW(0xAA4499);

    private final int rgb;

    Seam(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
