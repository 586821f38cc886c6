package org.thinwall.midsurface.validation;

import java.util.Optional;
import org.thinwall.geometry.Vec3;

/**
 * What some rows of the table of counts mean for the verdict.
 *
 * @param place where the solid departs from what a prediction assumes, if it does
 */
public record CountNote(Topic topic, String remark, Optional<Vec3> place) {
    /** The rows that a note is about. */
    public enum Topic {
        SOLID_TO_SURFACE,
        SURFACE_TO_SOLID,
        INNER_LOOPS,
        VOLUME
    }
}
