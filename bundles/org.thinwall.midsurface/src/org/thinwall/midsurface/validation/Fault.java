package org.thinwall.midsurface.validation;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Figure;

/**
 * Something that is wrong with a mid-surface, and where.
 *
 * @param cause the failed check that found it
 */
public record Fault(Kind kind, Vec3 place, String remark, List<Figure> outline, Optional<Cause> cause) {
    /** One that names no cause. */
    public Fault(Kind kind, Vec3 place, String remark, List<Figure> outline) {
        this(kind, place, remark, outline, Optional.empty());
    }

    Fault(Cause cause, Kind kind, Vec3 place, String remark, List<Figure> outline) {
        this(kind, place, remark, outline, Optional.of(cause));
    }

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
