package org.thinwall.kernel;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.KernelCalls;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** Faces that have split each other into fragments, which share their edges. */
public final class Trim implements AutoCloseable {
    /**
     * The fragments as the faces of a model that has no volume and no probes.
     *
     * @param blanks for each face, the index of the blank that it is part of
     * @param areaBefore that of all blanks, in which what coincides counts twice
     */
    public record Fragments(Solid surface, List<Integer> blanks, double areaBefore) {}

    private final Occt.Trim trim;

    Trim(Occt.Trim trim) {
        this.trim = trim;
    }

    /** The faces in a CAD file, joined wherever they touch, and tessellated finely enough for a wall. */
    public static Trim read(Path file, double wall) throws UnreadableException {
        return read(file, wall, Double.POSITIVE_INFINITY, Vec3.ZERO);
    }

    /** The same in coordinates that count from a point of the file. It gives up joining them after some seconds. */
    public static Trim read(Path file, double wall, double seconds, Vec3 origin) throws UnreadableException {
        try (Occt.Vec3 point = Natives.set(new Occt.Vec3(), origin)) {
            return new Trim(CadData.of(file)
                    .read((path, format) -> KernelCalls.make(() -> new Occt.Trim(path, format, point, wall, seconds))));
        }
    }

    public Fragments fragments() throws CutException {
        try (Occt.Fragments fragments = CutException.from(trim::fragments)) {
            return new Fragments(
                    SolidBuilder.copyOf(fragments.surface()),
                    Natives.integers(fragments.patches()),
                    fragments.areaBefore());
        }
    }

    /** Drops all other fragments, and joins those of one blank where nothing else meets them. */
    public Fragments keep(Collection<Face> kept) throws CutException {
        CutException.from(() -> {
            trim.keep(kept.stream().mapToInt(Face::getId).toArray());
            return kept;
        });
        return fragments();
    }

    /** The exact geometry of the fragments. The caller closes it. */
    public Body body() throws CutException {
        return CutException.from(() -> new Body(new Occt.Body(trim)));
    }

    /** The text of a STEP file that holds them. */
    public byte[] step() throws CutException {
        return Scratch.written(trim::writeStep);
    }

    @Override
    public void close() {
        trim.close();
    }
}
