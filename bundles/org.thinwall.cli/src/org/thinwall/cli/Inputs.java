package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thinwall.exchange.FileException;

/** The files that {@code analyze} was given, and the folder that each is written to. */
final class Inputs {
    private static final Pattern CAD_FILE = Pattern.compile("(?i).+\\.(step|stp|p21)");

    private final Set<String> taken = new HashSet<>();

    /** A file itself, or the CAD files in a folder by name. */
    static List<Path> expand(Path given) throws FileException {
        if (!Files.isDirectory(given)) {
            return List.of(given);
        }
        List<Path> files;
        try (Stream<Path> listed = Files.list(given)) {
            files = listed.filter(file ->
                            CAD_FILE.matcher(file.getFileName().toString()).matches() && !Files.isDirectory(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileException.reading(given, "the folder cannot be listed");
        }
        if (files.isEmpty()) {
            throw FileException.reading(given, "the folder holds no .step or .stp file");
        }
        return files;
    }

    /** The file's name without its extension, numbered if an earlier input had that name. */
    String folderFor(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("(?<=[^.])\\.[^.]*$", "");
        String folder = stem;
        for (int n = 2; !taken.add(folder); n++) {
            folder = stem + "-" + n;
        }
        return folder;
    }

    /** The name of a file of the solid with this index, from 0. Those of later solids are numbered. */
    static String fileFor(String stem, int index, String extension) {
        return stem + (index == 0 ? "" : "-" + (index + 1)) + extension;
    }
}
