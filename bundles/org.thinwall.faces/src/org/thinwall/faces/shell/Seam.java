package org.thinwall.faces.shell;

import org.thinwall.trace.Label;

/** What an edge between inner and outer faces is. */
public enum Seam {
    CANDIDATE_TRANSITION(0xEE99AA),
    PARTING_LINE(0x111111),
    WINDOW(0xAA4499);

    private final Label label;

    Seam(int rgb) {
        label = Label.of("parting", this, rgb);
    }

    Label label() {
        return label;
    }
}
