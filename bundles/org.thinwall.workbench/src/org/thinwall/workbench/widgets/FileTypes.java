package org.thinwall.workbench.widgets;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The types that a save dialog offers. The first is the one that it proposes.
 *
 * @param extension gives a type's extension, in lower case and with its dot
 * @param <T> the enum of the formats
 */
public record FileTypes<T>(List<T> all, Function<T, String> title, Function<T, String> extension) {
    /**
     * A file to write, whose name ends in the extension of its type.
     *
     * @param <T> the enum of the formats
     */
    public record Target<T>(Path file, T type) {}

    /**
     * Settles what to write, from the name in the dialog and the type that is chosen in it. GTK leaves the proposed
     * extension in the name when another type is chosen, so that one gives way. Any other known extension has been
     * typed by the user, and wins.
     */
    public Target<T> resolve(String name, T chosen) {
        T named = all.stream()
                .filter(type -> name.toLowerCase(Locale.ROOT).endsWith(extension.apply(type)))
                .max(Comparator.comparingInt(type -> extension.apply(type).length()))
                .orElse(null);
        if (named == null) {
            return new Target<>(Path.of(name + extension.apply(chosen)), chosen);
        }
        String ending = extension.apply(named);
        if (ending.equals(extension.apply(chosen))) {
            return new Target<>(Path.of(name), chosen);
        }
        if (named.equals(all.get(0))) {
            String stem = name.substring(0, name.length() - ending.length());
            return new Target<>(Path.of(stem + extension.apply(chosen)), chosen);
        }
        return new Target<>(Path.of(name), named);
    }
}
