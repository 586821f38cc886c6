package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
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

    private final Occt.Trimming trimming;

    Trim(Occt.Trimming trimming) {
        this.trimming = trimming;
    }

    /** The faces in a CAD file, joined wherever they touch, and tessellated finely enough for a wall. */
    public static Trim read(Path file, double wall) throws UnreadableException {
        return read(file, wall, Double.POSITIVE_INFINITY, Vec3.ZERO);
    }

    /** The same in coordinates that count from a point of the file. It gives up joining them after some seconds. */
    public static Trim read(Path file, double wall, double seconds, Vec3 origin) throws UnreadableException {
        return new Trim(CadData.of(file)
                .read((path, format) ->
                        new Occt.Trimming(path, format, wall, seconds, origin.x(), origin.y(), origin.z())));
    }

    public Fragments fragments() throws CutException {
        DoubleBuffer in = DoubleBuffer.wrap(CutException.from(trimming::describe));
        double areaBefore = in.get();
        List<Integer> blanks =
                Stream.generate(() -> (int) in.get()).limit((int) in.get()).toList();
        return new Fragments(new SolidDecoder(in).solid(), blanks, areaBefore);
    }

    /** Drops all other fragments, and joins those of one blank where nothing else meets them. */
    public Fragments keep(Collection<Face> kept) throws CutException {
        CutException.from(() -> {
            trimming.keep(kept.stream().mapToInt(face -> face.getId() - 1).toArray());
            return kept;
        });
        return fragments();
    }

    /** The exact geometry of the fragments. The caller closes it. */
    public Body body() throws CutException {
        return CutException.from(() -> new Body(new Occt.Exact(trimming)));
    }

    /** The text of a STEP file that holds them. */
    public byte[] step() throws CutException {
        return Scratch.written(trimming::write);
    }

    @Override
    public void close() {
        trimming.close();
    }
}
