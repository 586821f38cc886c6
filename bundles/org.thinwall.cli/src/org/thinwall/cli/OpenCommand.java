package org.thinwall.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.exchange.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks the arguments of {@code open}. The launcher then starts the workbench itself, since that needs OSGi. */
@Command(name = "open", description = "Opens the workbench on a CAD file or a study.")
final class OpenCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A CAD file, a study, or a folder to review.")
    Optional<Path> file = Optional.empty();

    @Option(names = "--at", paramLabel = "EVENT", description = "Starts at this event, counted from 1.")
    int event;

    @Option(names = "--part", paramLabel = "N", description = "Starts on this solid. The default is 1.")
    int part;

    @Override
    public Integer call() throws FileException {
        if (file.isPresent() && !Files.isDirectory(file.get())) {
            try (InputStream in = Files.newInputStream(file.get())) {
                if (in.read() < 0) {
                    throw new IOException("it is empty");
                }
            } catch (IOException e) {
                throw FileException.reading(file.get(), e);
            }
        }
        return Exit.DONE;
    }
}
