package org.thinwall.faces.paper;

import java.util.List;
import org.thinwall.trace.Rule;

/** Lists the rules of this package. */
public final class PaperRules {
    private PaperRules() {}

    /** In the order of the paper's sections. */
    public static List<Rule> all() {
        return Rule.declaredIn(
                CandidateFaces.class,
                InnerOuterSeparation.class,
                TransitionFaces.class,
                InnerFaces.class,
                InnerProtrusions.class,
                OuterFaces.class,
                OuterWallsAndBottoms.class,
                FlangeFinder.class,
                OuterProtrusions.class);
    }
}
