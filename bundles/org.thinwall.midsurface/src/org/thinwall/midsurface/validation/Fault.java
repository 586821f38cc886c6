package org.thinwall.midsurface.validation;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Figure;

/**
 * Something that is wrong with a mid-surface, and where.
 *
 * @param cause the failed check that found it
 */
public record Fault(Cause cause, Kind kind, Vec3 place, String remark, List<Figure> outline) {
    /** The ways in which a surface can be wrong. */
    public enum Kind {
        MISSING_FACE,
        GAP,
        OVERLAP,
        LOST_HOLE,
        OFF_CENTRE,
        /** A prediction that is exact for the solid fails, and no other fault accounts for it. */
        WRONG_COUNT
    }
}
