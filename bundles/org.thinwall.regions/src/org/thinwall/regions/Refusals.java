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

/** The decisions that kept each region from being cut out. They are the causes of its failed cut, if it stays so. */
final class Refusals {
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

    /** The latest first. */
    List<Cause> of(Subject region) {
        return List.copyOf(byRegion.getOrDefault(region, new ArrayDeque<>()));
    }
}
