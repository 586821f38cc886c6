package org.thinwall.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.bytedeco.javacpp.Loader;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StudyFactory;

/** Reads CAD files into the model. */
public final class Kernel {
    private static final String STEP_MAGIC = "ISO-10303-21";
    /** Comments may come before the first keyword, so this many bytes are searched for it. */
    private static final int HEAD = 1 << 16;

    private Kernel() {}

    /** Loads the native libraries now, so that a faulty installation is not taken for a faulty file. */
    public static void load() {
        Loader.load(Occt.class);
    }

    /**
     * The distinct solids of a STEP file, as parts with no results yet. One read runs at a time, since OpenCascade
     * keeps a file's unit in a global variable.
     *
     * @param progress told of each phase as it begins
     */
    public static synchronized List<Part> read(Path file, Consumer<String> progress) throws UnreadableException {
        requireStep(file);
        progress.accept("Reading");
        try (Occt document = new Occt(file.toAbsolutePath().toString())) {
            progress.accept("Tessellating");
            List<Part> parts = new ArrayList<>();
            for (int i = 0; i < document.solidCount(); i++) {
                Part part = StudyFactory.eINSTANCE.createPart();
                part.setName(document.name(i).replaceAll("\\p{Cntrl}", " ").strip());
                part.setSolid(new SolidDecoder(document.describe(i)).solid());
                parts.add(part);
            }
            return parts;
        } catch (RuntimeException e) {
            throw new UnreadableException(Objects.toString(e.getMessage(), e.toString()));
        }
    }

    private static void requireStep(Path file) throws UnreadableException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
            if (head.isBlank()) {
                throw new UnreadableException("it is empty");
            }
            if (!head.contains(STEP_MAGIC)) {
                throw new UnreadableException("it is not a STEP file");
            }
        } catch (IOException e) {
            throw new UnreadableException("it cannot be opened (" + e.getMessage() + ")");
        }
    }
}
