package org.thinwall.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CadFile;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Reading;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.model.Places;
import org.thinwall.model.study.Part;

/** The exact solids of the parts that are being worked on. A study's own CAD file is read only if a stage asks. */
final class Originals implements AutoCloseable {
    private byte[] source = new byte[0];
    private Reading reading = Reading.SOLIDS;
    private @Nullable CadFile open;

    /** Reads a file, and keeps it. */
    List<Part> read(Path file, Reading how, Consumer<String> progress) throws UnreadableException {
        close();
        open = CadFile.open(file, how, progress);
        return open.parts(progress);
    }

    /** Takes the content of the file that some parts were read from. */
    void replace(byte[] content, Reading how) {
        close();
        source = content;
        reading = how;
    }

    Original of(int solid, Vec3 origin) {
        return () -> file().body(solid, origin);
    }

    /** What the kernel decided as it repaired a part. The file is not read for a part that needed no repair. */
    Journal repairs(int solid, Part part) {
        if (part.getRepairs().isEmpty() && !part.isOpen()) {
            return new Journal(List.of());
        }
        CadFile file = file();
        return LocalOperations.kernel().repairs(file, solid, Places.origin(part));
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
        }
        open = null;
    }

    private CadFile file() {
        if (open != null) {
            return open;
        }
        try {
            open = CadFile.open(source, reading);
            return open;
        } catch (UnreadableException e) {
            throw new IllegalStateException("The CAD file of the study cannot be read: " + e.getMessage(), e);
        }
    }
}
