package org.thinwall.kernel.local;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CadFile;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Split;
import org.thinwall.trace.Figure;

/** Operations on the pieces that a {@link Split} has joined last. They change only the faces that they touch. */
public abstract class LocalOperations {
    /** An edge that a cut has made too short, and whether it has been collapsed. */
    public record ShortEdge(Ruling ends, boolean collapsed) {}

    private static final AtomicReference<LocalOperations> KERNEL = new AtomicReference<>();

    /** {@link Split} and {@link CadFile} install the kernel's own, which keeps these operations out of their API. */
    public static void install(LocalOperations operations) {
        KERNEL.compareAndSet(null, operations);
    }

    /** There must be a file or a split already. */
    public static LocalOperations kernel() {
        return Objects.requireNonNull(KERNEL.get());
    }

    /**
     * Splits some pieces further, and gives up after some seconds. The given split stays as it is, so that closing the
     * result rolls the cut back. The other pieces become the first cells, in their order.
     */
    public abstract Split split(Split before, List<Integer> pieces, List<? extends CuttingFace> faces, double seconds)
            throws CutException;

    /** The edges of a cell or, if it has very many, those near a point. */
    public abstract List<Figure> outline(Split split, int cell, Vec3 near) throws CutException;

    /** The decisions that joining and collapsing have taken since this was last asked. */
    public abstract Journal takeJournal(Split split);

    /** The decisions by which a solid of a file was repaired in reading, in the coordinates of its part. */
    public abstract Journal repairs(CadFile file, int solid, Vec3 origin);

    /** Collapses the edges under a length that the part does not have, each only if its pieces stay valid. */
    public abstract List<ShortEdge> collapseEdges(Split split, double shortest) throws CutException;
}
