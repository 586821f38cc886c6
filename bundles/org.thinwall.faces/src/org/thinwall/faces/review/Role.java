package org.thinwall.faces.review;

import org.thinwall.trace.Label;

/** The part that a face plays in a shell, whichever side it is on. */
enum Role {
    /** One side of the wall or bottom. */
    SKIN(0x77AADD),
    /** It crosses the wall from the inner to the outer skin. It is yet to be told whether on the rim or in a window. */
    LINK(0xFFAABB),
    RIM(0xC4183C),
    WINDOW(0x4D4D4D),
    FLANGE(0xCC79A7),
    PROTRUSION(0x44BB99);

    private final Label label;

    Role(int rgb) {
        label = Label.of("role", this, rgb);
    }

    Label label() {
        return label;
    }
}
