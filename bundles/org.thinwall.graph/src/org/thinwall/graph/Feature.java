package org.thinwall.graph;

import org.thinwall.trace.Label;

/** The label that the graph gives to a blend or hole face. */
enum Feature {
    EDGE_BLEND(0x88CCEE),
    VERTEX_BLEND(0x332288),
    BLIND_HOLE(0xDDCC77),
    THROUGH_HOLE(0x555555);

    private final Label label;

    Feature(int rgb) {
        label = Label.of("feature", this, rgb);
    }

    Label label() {
        return label;
    }
}
