package org.thinwall.analysis;

import java.util.Set;

/**
 * Where a worker takes up a job.
 *
 * @param part the index of the first part to work on
 * @param crashedCalls the numbers of the kernel's calls that have crashed earlier workers on that part
 */
record Restart(int part, Set<Integer> crashedCalls) {
    static final Restart BEGINNING = new Restart(0, Set.of());

    Set<Integer> crashedCallsOn(int index) {
        return index == part ? crashedCalls : Set.of();
    }
}
