package org.thinwall.regions;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Check;
import org.thinwall.trace.Subject;

/** The failed decisions that kept each region from being cut out. They explain the finding if it is lost in the end. */
final class CutFailures {
    private final Map<Subject, Deque<Cause>> byRegion = new HashMap<>();

    /** Keeps a decision on some regions if it failed. Returns whether it passed. */
    boolean passes(Check check, Collection<Subject> regions) {
        Cause cause = check.decide();
        if (!cause.passed()) {
            regions.forEach(region -> byRegion.computeIfAbsent(region, unused -> new ArrayDeque<>())
                    .push(cause));
        }
        return cause.passed();
    }

    /** Returns the failed decisions on a region, the latest first. */
    List<Cause> of(Subject region) {
        return List.copyOf(byRegion.getOrDefault(region, new ArrayDeque<>()));
    }
}
