package org.thinwall.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/**
 * What to analyse, and how.
 *
 * @param only the stages to run, with those that they need; empty for all
 * @param settings the settings that differ from their defaults, by name
 * @param marks those that the study is to have, from any study of the part; if blank, those in the file itself
 * @param surface a mid-surface to validate in place of building one
 */
public record Job(Path file, List<String> only, Map<String, String> settings, Review marks, Optional<Path> surface) {
    /** The setting that feeds the marks into the run. */
    public static final String USE_MARKS = "useMarks";

    /** Stands among the names of stages for all that are not slow. */
    public static final String QUICK = "quick";

    public Job(Path file, List<String> only, Map<String, String> settings) {
        this(file, only, settings, Reviews.blank(List.of()), Optional.empty());
    }

    /** The same stages as a study had, with other settings. */
    public static Job again(Study study, Map<String, String> settings) {
        List<String> stages = study.getParts().get(0).getResults().stream()
                .map(StageResult::getStage)
                .toList();
        return new Job(Path.of(study.getSource().replace('\0', ' ')), stages, settings);
    }

    /** The same with one more stage. */
    public Job with(String stage) {
        return new Job(file, Stream.concat(only.stream(), Stream.of(stage)).toList(), settings, marks, surface);
    }

    /** The same with marks. */
    public Job with(Review review) {
        return new Job(file, only, settings, review, surface);
    }

    /** The stages that are not slow, with the default settings. */
    public static Job quick(Path file) {
        return new Job(file, List.of(QUICK), Map.of());
    }

    /** All stages, with the default settings. */
    public static Job of(Path file) {
        return new Job(file, List.of(), Map.of());
    }

    /** The same with a mid-surface from a file. */
    public Job validating(Path given) {
        return new Job(file, only, settings, marks, Optional.of(given));
    }
}
