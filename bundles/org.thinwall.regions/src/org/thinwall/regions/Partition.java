package org.thinwall.regions;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thinwall.kernel.Split;
import org.thinwall.stage.Cutout;

/**
 * A part cut into valid pieces. It holds the kernel's memory until it is closed.
 *
 * @param owners for each piece, the region that it was cut for; empty for the residual
 */
record Partition(Split split, List<Optional<Cutout>> owners) implements AutoCloseable {
    /** Returns the indices of the pieces whose owner passes a test. */
    List<Integer> pieces(Predicate<Optional<Cutout>> test) {
        return IntStream.range(0, owners.size())
                .filter(piece -> test.test(owners.get(piece)))
                .boxed()
                .toList();
    }

    @Override
    public void close() {
        split.close();
    }
}
