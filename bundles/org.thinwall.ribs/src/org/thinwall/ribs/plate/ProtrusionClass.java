package org.thinwall.ribs.plate;

/** The class of the protrusion that a face belongs to. The colours are from Paul Tol's sets. */
public enum ProtrusionClass {
    RIB(0x44BB44),
    /** A fillet between ribs. */
    JUNCTION(0x114422),
    TUBE(0xAA4499),
    COLUMN(0xFFAABB),
    BLOCK(0x999933),
    OTHER(0x44AA99);

    private final int rgb;

    ProtrusionClass(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
