package org.thinwall.kernel;

import java.util.List;
import org.thinwall.geometry.Slice;

/** Cuts one exact solid. A stage can require it from its context. */
@FunctionalInterface
public interface Cutter {
    /** Cuts with all slices in one call, and gives up after some seconds. The caller closes the result. */
    Split split(List<Slice> slices, double seconds) throws CutException;
}
