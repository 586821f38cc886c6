package org.thinwall.faces.shell;

/** The part that a face plays in a shell, whichever side it is on. */
public enum Role {
    /** One side of the wall or bottom. */
    SKIN(0xEEDD88),
    /** It crosses the wall from the inner to the outer skin. It is yet to be told whether on the rim or in a window. */
    LINK(0xFFAABB),
    RIM(0xC4183C),
    WINDOW(0x4D4D4D),
    FLANGE(0xCC79A7),
    PROTRUSION(0x44BB99);

    private final int rgb;

    Role(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
