package org.thinwall.workbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Markdown pages of the manual. In a checkout and in a package, their folder lies beside that of the samples. */
final class Manual {
    private static final String ENDING = ".md";

    private final Path folder = Path.of(System.getProperty("thinwall.samples", "samples"))
            .toAbsolutePath()
            .resolveSibling("docs");

    /** The names of the pages, without their ending. */
    List<String> pages() {
        return Stream.ofNullable(folder.toFile().list((in, name) -> name.endsWith(ENDING)))
                .flatMap(Stream::of)
                .map(name -> name.substring(0, name.length() - ENDING.length()))
                .sorted()
                .toList();
    }

    /** The Markdown of a page or, if it cannot be read, a line that says so. */
    String read(String page) {
        try {
            return Files.readString(folder.resolve(page + ENDING));
        } catch (IOException e) {
            return "The manual's page " + page + ENDING + " cannot be read from `" + folder + "`.";
        }
    }

    String title(String page) {
        return read(page).lines().findFirst().orElse(page).replaceFirst("^#+ ", "");
    }
}
