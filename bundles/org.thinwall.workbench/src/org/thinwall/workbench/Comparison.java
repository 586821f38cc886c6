package org.thinwall.workbench;

import java.util.List;
import org.thinwall.trace.query.Difference;

/** An earlier run beside the one that is shown. */
public record Comparison(String title, Run earlier, Difference difference, List<Difference.Changed> changed) {
    /** Takes a while, so call it off the display's thread. */
    static Comparison of(String title, Run earlier, Run shown) {
        Difference difference = new Difference(earlier.trace(), shown.trace());
        return new Comparison(title, earlier, difference, difference.changed());
    }
}
