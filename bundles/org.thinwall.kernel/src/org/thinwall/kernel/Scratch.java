package org.thinwall.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A temporary file through which a STEP text passes to or from OpenCascade. */
final class Scratch implements AutoCloseable {
    private final Path file;

    Scratch() throws IOException {
        file = Files.createTempFile("thinwall", ".step");
    }

    Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }

    /** What the kernel writes to a path that it is given. */
    static byte[] written(Consumer<String> writer) throws CutException {
        try (Scratch scratch = new Scratch()) {
            Path written = CutException.from(() -> {
                writer.accept(scratch.file().toString());
                return scratch.file();
            });
            return Files.readAllBytes(written);
        } catch (IOException e) {
            throw new CutException(e);
        }
    }
}
