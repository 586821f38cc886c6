package org.thinwall.exchange;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A file could not be read or written. The message is one line that names the file and the cause. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    private FileException(String verb, Path file, String cause) {
        super(("cannot " + verb + " " + file + ": " + cause).replaceAll("\\p{Cntrl}+", " "));
        reason = cause;
    }

    /** The cause alone, as a clause. */
    public String reason() {
        return reason;
    }

    public static FileException writing(Path file, String cause) {
        return new FileException("write", file, cause);
    }

    public static FileException reading(Path file, String cause) {
        return new FileException("read", file, cause);
    }

    public static FileException reading(Path file, IOException cause) {
        return reading(file, Files.isDirectory(file) ? "it is a folder" : explain(cause));
    }

    public static FileException writing(Path file, IOException cause) {
        return new FileException("write", file, explain(cause));
    }

    private static String explain(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileSystemException system) {
            return Objects.toString(system.getReason(), system.getFile() + " is in the way");
        }
        return Objects.toString(cause.getMessage(), cause.toString());
    }
}
