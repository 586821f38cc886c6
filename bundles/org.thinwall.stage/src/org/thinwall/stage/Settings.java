package org.thinwall.stage;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values of the settings for one run. For one thread. */
public final class Settings {
    private final Map<String, String> changes;
    private final Map<String, Object> values = new HashMap<>();

    private Settings(Map<String, String> changes) {
        this.changes = Map.copyOf(changes);
    }

    /**
     * The defaults, with some changes by name.
     *
     * @throws IllegalArgumentException with a message for users, if a name is unknown or a value is not allowed
     */
    public static Settings of(List<Setting<?>> known, Map<String, String> changes) {
        Map<String, String> named = withOwnNames(known, changes);
        Settings settings = new Settings(named);
        named.forEach((name, text) -> {
            Setting<?> setting = find(known, name);
            try {
                settings.values.put(name, setting.parse(text));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(name + " must be " + e.getMessage() + ", not '" + text + "'", e);
            }
        });
        return settings;
    }

    /**
     * Some changes under the names that the settings give themselves, in whatever case they were written. Of two
     * changes to one setting, the later holds.
     *
     * @throws IllegalArgumentException with a message for users, if a name is unknown
     */
    public static Map<String, String> withOwnNames(List<Setting<?>> known, Map<String, String> changes) {
        Map<String, String> named = new LinkedHashMap<>();
        changes.forEach((name, text) -> named.put(find(known, name).name(), text));
        return named;
    }

    @SuppressWarnings("unchecked") // Only the setting itself makes the value under its name.
    public <T> T get(Setting<T> setting) {
        return (T) values.computeIfAbsent(setting.name(), name -> setting.parse(text(setting)));
    }

    /** The value as it was written. */
    public String text(Setting<?> setting) {
        return changes.getOrDefault(setting.name(), setting.defaultText()).strip();
    }

    private static Setting<?> find(List<Setting<?>> known, String name) {
        return known.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no setting '" + name + "'"
                        + nearest(name, known)
                                .map(other -> "; the nearest is " + other)
                                .orElse("")
                        + "; 'thinwall settings' lists them"));
    }

    /** The name that has the largest share of its pairs of letters in common with another. */
    private static Optional<String> nearest(String name, List<Setting<?>> known) {
        Set<String> own = letterPairs(name);
        return known.stream()
                .map(Setting::name)
                .max(Comparator.comparingDouble(other -> (double) letterPairs(other).stream()
                                .filter(own::contains)
                                .count()
                        / (own.size() + other.length())));
    }

    private static Set<String> letterPairs(String name) {
        String plain = " " + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "") + " ";
        return IntStream.range(1, plain.length())
                .mapToObj(i -> plain.substring(i - 1, i + 1))
                .collect(Collectors.toSet());
    }
}
