package org.thinwall.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/**
 * What to analyse, and how.
 *
 * @param only the stages to run, with those that they need; empty for all
 * @param settings the settings that differ from their defaults, by name
 */
public record Job(Path file, List<String> only, Map<String, String> settings) {
    /** The same stages as a study had, with other settings. */
    public static Job again(Study study, Map<String, String> settings) {
        List<String> stages = study.getParts().get(0).getResults().stream()
                .map(StageResult::getStage)
                .toList();
        return new Job(Path.of(study.getSource().replace('\0', ' ')), stages, settings);
    }

    /** All stages, with the default settings. */
    public static Job of(Path file) {
        return new Job(file, List.of(), Map.of());
    }
}
