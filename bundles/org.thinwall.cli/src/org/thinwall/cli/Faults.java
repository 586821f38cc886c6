package org.thinwall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.thinwall.analysis.Version;

/** Tells the user what went wrong, in one line. */
final class Faults {
    private Faults() {}

    /** Tells of bad input, and returns the status for it. */
    static int refuse(PrintWriter err, @Nullable String message) {
        err.println("thinwall: " + String.valueOf(message).replaceAll("\\p{Cntrl}+", " "));
        return Exit.BAD_INPUT;
    }

    /** Tells of any exception, and returns the status for it. The stack trace of a bug goes into the log. */
    static int report(PrintWriter err, Exception fault) {
        if (fault instanceof CancellationException) {
            return Exit.INTERRUPTED;
        }
        if (fault instanceof IOException || fault instanceof IllegalArgumentException) {
            return refuse(err, fault.getMessage());
        }
        refuse(
                err,
                "an internal error: " + fault
                        + log(fault).map(file -> "; the details are in " + file).orElse(""));
        return Exit.STAGE_FAILED;
    }

    private static Optional<Path> log(Exception fault) {
        Path folder = Optional.ofNullable(System.getenv("XDG_STATE_HOME"))
                .filter(home -> !home.isEmpty())
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".local", "state"))
                .resolve("thinwall");
        StringWriter text = new StringWriter();
        fault.printStackTrace(new PrintWriter(text));
        try {
            return Optional.of(Files.writeString(
                    Files.createDirectories(folder).resolve("commands.log"),
                    Instant.now() + " " + Version.details() + "\n" + text,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
