package org.thinwall.faces.paper;

import java.util.List;
import org.thinwall.trace.Rule;

/** Lists the rules of this package. */
public final class PaperRules {
    private PaperRules() {}

    /** In the order of the paper's sections. */
    public static List<Rule> all() {
        return Rule.declaredIn(
                Candidates.class,
                Separation.class,
                Transitions.class,
                InnerFaces.class,
                InnerProtrusions.class,
                OuterFaces.class,
                OuterSkin.class,
                Flanges.class,
                OuterProtrusions.class);
    }
}
