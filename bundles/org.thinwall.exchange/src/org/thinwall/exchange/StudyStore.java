package org.thinwall.exchange;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.Review;

/**
 * Saves studies so that no mark is lost: one writer at a time, each on top of what the last one left, and with a
 * backup.
 */
public final class StudyStore {
    /** Makes the study that is to be saved. */
    @FunctionalInterface
    public interface Update {
        /** Takes the marks that are in the file now, which are blank if there is no file. */
        StudyFile from(Review stored) throws IOException;
    }

    /** One for each folder. A lock on a file keeps out other processes only. */
    private static final Map<Path, Object> TURNS = new ConcurrentHashMap<>();

    private StudyStore() {}

    /** The marks in a study that may not exist yet. One that is there but cannot be read is not to be replaced. */
    public static Review marksIn(Path file) throws FileException {
        if (!Files.exists(file)) {
            return Reviews.blank(List.of());
        }
        try {
            return StudyFile.readReview(file);
        } catch (FileException e) {
            throw FileException.writing(
                    file,
                    "it may hold marks, but " + e.reason() + "; move it away"
                            + (Files.exists(backupOf(file))
                                    ? ", or put " + backupOf(file).getFileName() + " in its place"
                                    : ""));
        }
    }

    /** Replaces a study. The one before is kept as a backup, unless neither has marks. Returns what was saved. */
    public static StudyFile save(Path named, Update update) throws IOException {
        Path file = Files.exists(named) ? named.toRealPath() : named;
        synchronized (TURNS.computeIfAbsent(folderOf(file), unused -> new Object())) {
            return replace(file, update);
        }
    }

    private static Path folderOf(Path file) throws FileException {
        try {
            return Files.createDirectories(
                            Objects.requireNonNull(file.toAbsolutePath().getParent()))
                    .toRealPath();
        } catch (IOException e) {
            throw FileException.writing(file, e);
        }
    }

    private static StudyFile replace(Path file, Update update) throws IOException {
        try (FileChannel lock = lock(file)) {
            try {
                Review stored = marksIn(file);
                StudyFile study = update.from(stored);
                if (Files.exists(file) && !(Reviews.isBlank(stored) && Reviews.isBlank(study.review()))) {
                    AtomicFile.write(backupOf(file), beside(file, "new"), out -> Files.copy(file, out));
                }
                AtomicFile.write(file, beside(file, "new"), study::writeTo);
                return study;
            } finally {
                // The byte tells whoever waits on this lock that its file is gone.
                Files.deleteIfExists(beside(file, "lock"));
                lock.write(ByteBuffer.allocate(1));
            }
        }
    }

    private static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + StudyFile.BACKUP);
    }

    private static FileChannel lock(Path file) throws FileException {
        try {
            while (true) {
                FileChannel channel = FileChannel.open(
                        beside(file, "lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        LinkOption.NOFOLLOW_LINKS);
                if (channel.lock().isValid() && channel.size() == 0) {
                    return channel;
                }
                channel.close();
                // One that came with a copied folder would never go by itself.
                if (beside(file, "lock").toFile().length() > 0) {
                    Files.deleteIfExists(beside(file, "lock"));
                }
            }
        } catch (IOException e) {
            throw FileException.writing(file, e);
        }
    }

    private static Path beside(Path file, String use) {
        return file.resolveSibling("." + file.getFileName() + "." + use);
    }
}
