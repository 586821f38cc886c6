package org.thinwall.regions;

import java.util.List;
import org.thinwall.kernel.Split;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/**
 * The rules by which the kernel repairs the edges of a face that a cut has left invalid, in {@code piece_checker.cpp}.
 */
final class EdgeRepairs {
    private static final Rule GETS_NEW_PCURVE = Rule.ours(
            "regions.edge.pcurve",
            "If a cut leaves an edge whose pcurve does not span it, the edge is projected onto its face again.");
    private static final Rule GETS_WIDER_TOLERANCE = Rule.ours(
            "regions.edge.tolerance",
            "If a cut leaves an edge further from its face than its tolerance, but still close to it, "
                    + "the tolerance is widened to 1.5 times that distance.");

    private EdgeRepairs() {}

    /** Records the repairs since the last call, as decisions on the regions that were being cut. */
    static void record(Split split, List<Subject> regions, Recorder trace) {
        LocalOperations.kernel()
                .takeJournal(split)
                .replay(trace, regions, List.of(GETS_NEW_PCURVE, GETS_WIDER_TOLERANCE));
    }
}
