package org.thinwall.exchange;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes a file beside its place and then moves it there, so that nobody finds half of it. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Creates the file's folder too, if it is missing. */
    public static void write(Path file, Content content) throws FileException {
        write(
                file,
                file.resolveSibling(".thinwall-" + ProcessHandle.current().pid() + "-"
                        + Thread.currentThread().getId()),
                content);
    }

    /** The same through a draft that nobody else is writing. It is on the disk before it takes the file's place. */
    static void write(Path file, Path draft, Content content) throws FileException {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(draft.toAbsolutePath().getParent()));
            draft.toFile().deleteOnExit();
            Files.deleteIfExists(draft);
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            if (Files.isRegularFile(file)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileException.writing(file, e);
        } finally {
            draft.toFile().delete();
        }
    }
}
