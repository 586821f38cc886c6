package org.thinwall.kernel;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bytedeco.javacpp.Loader;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.model.study.Part;

/** Reads CAD files into the model. */
public final class Kernel {
    private Kernel() {}

    /** Loads the native libraries now, so that a faulty installation is not taken for a faulty file. */
    public static void load() {
        Loader.load(Occt.class);
    }

    /**
     * The distinct solids of a CAD file, as parts with no results yet.
     *
     * @param progress told of each phase as it begins
     */
    public static List<Part> read(Path file, Consumer<String> progress) throws UnreadableException {
        try (CadFile open = CadFile.open(file, progress)) {
            return open.parts(progress);
        }
    }

    /**
     * The content of a CAD file as AP242, with its products, placements and unit.
     *
     * @param styles one for each face of each distinct solid, in their order
     */
    public static byte[] annotate(byte[] source, List<FaceStyle> styles) throws UnreadableException {
        return annotate(source, Reading.SOLIDS, styles);
    }

    /** The same for a file that was read in another way. */
    public static byte[] annotate(byte[] source, Reading reading, List<FaceStyle> styles) throws UnreadableException {
        try (CadFile open = CadFile.open(source, reading)) {
            return open.annotate(styles);
        }
    }
}
