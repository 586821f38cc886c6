package org.thinwall.faces.shell;

import org.thinwall.model.study.FaceType;

/** The colours of the face types: blues and green inside, warm colours outside. From Okabe and Ito, and Paul Tol. */
final class TypeColours {
    private TypeColours() {}

    static int of(FaceType type) {
        return switch (type) {
            case TRANSITION -> 0xC4183C;
            case INNER_WALL -> 0x0072B2;
            case INNER_STEP_WALL -> 0x4B3FA8;
            case INNER_BOTTOM -> 0x88CCEE;
            case INNER_PROTRUSION -> 0x009E73;
            case OUTER_WALL -> 0xE69F00;
            case OUTER_BOTTOM -> 0x9C6B3F;
            case FLANGE -> 0xCC79A7;
            case OUTER_PROTRUSION -> 0xF0E442;
            case THROUGH_HOLE -> 0x4D4D4D;
        };
    }
}
