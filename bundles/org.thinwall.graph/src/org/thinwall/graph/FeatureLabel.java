package org.thinwall.graph;

/** The label that the graph gives to a blend or hole face. */
enum FeatureLabel {
    EDGE_BLEND(0x88CCEE),
    VERTEX_BLEND(0x332288),
    BLIND_HOLE(0xDDCC77),
    THROUGH_HOLE(0x555555);

    private final int rgb;

    FeatureLabel(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
