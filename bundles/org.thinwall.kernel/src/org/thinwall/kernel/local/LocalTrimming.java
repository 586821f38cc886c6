package org.thinwall.kernel.local;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.thinwall.kernel.Blank;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Trim;

/** Splits each untrimmed patch of a mid-surface with only the faces that it is meant to meet. */
public final class LocalTrimming {
    /**
     * What one untrimmed patch is split with.
     *
     * @param blanks the indices of other patches
     * @param faces the ids of faces of the solid
     */
    public record Partners(List<Integer> blanks, List<Integer> faces) {}

    /** The operation itself. */
    public interface Operation {
        /** Takes the partners of each patch, and gives up after some seconds. The caller closes the result. */
        Trim trim(Body solid, List<Blank> blanks, List<Partners> partners, double wall, double seconds)
                throws CutException;
    }

    private static final AtomicReference<Operation> KERNEL = new AtomicReference<>();

    private LocalTrimming() {}

    /** {@link Body} installs its own when it is loaded, which keeps the operation out of its API. */
    public static void install(Operation operation) {
        KERNEL.compareAndSet(null, operation);
    }

    /** There must be a body already. */
    public static Operation kernel() {
        return Objects.requireNonNull(KERNEL.get());
    }
}
