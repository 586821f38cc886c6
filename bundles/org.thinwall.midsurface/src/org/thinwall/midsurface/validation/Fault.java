package org.thinwall.midsurface.validation;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Figure;

/**
 * A defect of a mid-surface, and the point where it is.
 *
 * @param cause the failed check that found it
 */
public record Fault(Kind kind, Vec3 place, String remark, List<Figure> outline, Optional<Cause> cause) {
    /**
     * Makes a fault that names no cause.
     *
     * @deprecated the trace cannot explain such a fault; give the failed check to the full constructor
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // An inlined call would still name no cause.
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
