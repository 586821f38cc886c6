package org.thinwall.regions;

import java.util.List;
import java.util.Optional;
import org.thinwall.kernel.Split;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/**
 * A part cut into valid pieces. It holds the kernel's memory until it is closed.
 *
 * @param owners for each piece, the region that it was cut for; empty for the residual
 * @param lost the regions that could not be cut out
 * @param unswept those that were, but cannot be swept
 * @param trouble what the kernel said, if it gave up
 */
record Partition(
        Split split,
        List<Optional<Subject>> owners,
        List<Cutout> lost,
        List<Cutout> unswept,
        double sweptVolume,
        Optional<String> trouble)
        implements AutoCloseable {
    @Override
    public void close() {
        split.close();
    }
}
