package org.thinwall.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What to analyse, and how.
 *
 * @param only the stages to run, with those that they need; empty for all
 * @param settings the settings that differ from their defaults, by name
 */
public record Job(Path file, List<String> only, Map<String, String> settings) {
    /** All stages, with the default settings. */
    public static Job of(Path file) {
        return new Job(file, List.of(), Map.of());
    }
}
