package org.thinwall.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.model.study.FaceType;

/** The names and the colours of the face types. */
public final class FaceTypes {
    /** Stands for the type of a face that has none. */
    public static final String NONE = "none";

    private FaceTypes() {}

    /** The names of the types, in their order, and then {@link #NONE}. */
    public static List<String> names() {
        return Stream.concat(FaceType.VALUES.stream().map(FaceType::getLiteral), Stream.of(NONE))
                .toList();
    }

    /** Blues and green inside, warm colours outside, as 0xRRGGBB. From Okabe and Ito, and Paul Tol. */
    public static int rgb(FaceType type) {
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

    /** The colour of the type with a name; grey for any other name. */
    public static int rgb(String name) {
        return named(name).map(FaceTypes::rgb).orElse(0xC9CCD1);
    }

    public static Optional<FaceType> named(@Nullable String name) {
        return Optional.ofNullable(FaceType.get(name));
    }
}
