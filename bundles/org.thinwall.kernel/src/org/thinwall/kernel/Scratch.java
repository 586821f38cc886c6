package org.thinwall.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
}
