package org.thinwall.workbench;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.FrameworkUtil;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.Review;

/** Unsaved marks, in a file for each workbench. One that outlives its process is left from a crash. */
final class Drafts {
    /** The marks that were made on a file, the folder that was under review, and where they are stored. */
    record Draft(Path store, Path file, Optional<Path> folder, Review review) {
        void delete() {
            if (!store.toFile().delete()) {
                ILog.of(Drafts.class).warn("Cannot delete " + store);
            }
        }
    }

    private static final String ENDING = ".draft";

    private final Path folder =
            Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class)).toPath();
    private final Path own = folder.resolve(nameFor(ProcessHandle.current()));

    /** Writes the addresses of the file and of any folder on one line, and then the marks as XMI. */
    void keep(Path file, Optional<Path> reviewed, Review review) throws FileException {
        String addresses = Stream.concat(Stream.of(file), reviewed.stream())
                .map(path -> path.toUri().toASCIIString())
                .collect(Collectors.joining(" "));
        AtomicFile.write(own, out -> {
            out.write((addresses + "\n").getBytes(StandardCharsets.US_ASCII));
            out.write(Xmi.write(EcoreUtil.copy(review)));
        });
    }

    void drop() throws IOException {
        Files.deleteIfExists(own);
    }

    List<Draft> abandoned() {
        return Stream.ofNullable(folder.toFile().list((in, name) -> name.matches("\\d{1,18}-\\d+\\" + ENDING)))
                .flatMap(Stream::of)
                .filter(name -> ProcessHandle.of(Long.parseLong(name.replaceFirst("-.*", "")))
                        .map(Drafts::nameFor)
                        .filter(name::equals)
                        .isEmpty())
                .sorted()
                .flatMap(name -> read(folder.resolve(name)).stream())
                .toList();
    }

    /** A process id comes round again, so its start is part of the name. */
    private static String nameFor(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::toEpochMilli).orElse(0L) + ENDING;
    }

    private static Optional<Draft> read(Path store) {
        try {
            String text = Files.readString(store);
            int end = text.indexOf('\n') + 1;
            List<Path> paths = Stream.of(text.substring(0, end).strip().split(" ", -1))
                    .map(URI::create)
                    .map(Path::of)
                    .toList();
            return Optional.of(new Draft(
                    store,
                    paths.get(0),
                    paths.stream().skip(1).findFirst(),
                    StudyFile.review(text.substring(end).getBytes(StandardCharsets.UTF_8))));
        } catch (IOException | IllegalArgumentException e) {
            ILog.of(Drafts.class).warn("Cannot read the unsaved marks in " + store, e);
            return Optional.empty();
        }
    }
}
