package org.thinwall.stage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder, which is gone once it is closed or the process ends. */
public final class WorkFolder implements AutoCloseable {
    private final Path path;
    private final Runnable removal;

    /** Takes over a folder that exists. */
    public WorkFolder(Path path) {
        this.path = path;
        removal = AtExit.schedule(() -> remove(path));
    }

    public static WorkFolder create() throws IOException {
        return new WorkFolder(Files.createTempDirectory("thinwall"));
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        removal.run();
    }

    /** Follows no link, and leaves what cannot be removed. */
    private static void remove(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            Stream.ofNullable(path.toFile().listFiles()).flatMap(Stream::of).forEach(file -> remove(file.toPath()));
        }
        path.toFile().delete();
    }
}
