package org.thinwall.analysis.tuning;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Answers;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Score;
import org.thinwall.marks.Topic;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.SettingValue;
import org.thinwall.model.study.StageResult;

/** Runs one study's solids with other settings, and puts its marks to the results. */
final class Trials {
    private final String name;
    private final StudyFile study;
    private final Map<String, String> start;
    private final Analyzer analyzer;
    private final List<Answers> stored;
    private final Map<Map<String, String>, Optional<Integer>> errors = new HashMap<>();

    /** Takes the settings that overrule the study's own from the start. */
    Trials(String name, StudyFile study, Map<String, String> given, Analyzer analyzer) {
        this.name = name;
        this.study = study;
        this.analyzer = analyzer;
        start = Parts.ownSettings(study.study());
        start.putAll(given);
        start.remove(Job.USE_MARKS);
        stored = answers(study);
    }

    /** The settings of the stages that the marks bear on, with the values that they start from. */
    List<SettingValue> settings() throws IOException {
        StudyFile first = run(Map.of());
        List<String> stages = first.study().getParts().get(0).getResults().stream()
                .map(StageResult::getStage)
                .toList();
        return first.study().getSettings().stream()
                .filter(setting -> stages.contains(String.valueOf(setting.getStage())))
                .toList();
    }

    Map<String, String> start() {
        return start;
    }

    Score score(Map<String, String> changes) throws IOException {
        return Score.of(name, study.review(), stored, answers(run(changes)));
    }

    /** The number of wrong answers. If the settings are out of range or make a stage fail, all count as wrong. */
    int errors(Map<String, String> changes) throws IOException {
        Optional<Integer> known = errors.get(changes);
        if (known == null) {
            try {
                known = Optional.of(score(changes).wrong().size());
            } catch (StageFailure | IllegalArgumentException e) {
                known = Optional.empty();
            }
            errors.put(Map.copyOf(changes), known);
        }
        return known.orElseGet(() -> 1 + (int) Reviews.marks(study.review()).count());
    }

    private StudyFile run(Map<String, String> changes) throws IOException {
        Map<String, String> settings = new HashMap<>(start);
        settings.putAll(changes);
        boolean ribs = Reviews.marks(study.review()).anyMatch(mark -> Marks.topic(mark) == Topic.RIB);
        Job job = new Job(Job.again(study.study(), settings).file(), List.of(ribs ? "ribs" : "faces"), settings);
        StudyFile result = analyzer.repeat(study, job, activity -> {});
        for (Part part : result.study().getParts()) {
            if (Parts.hasFailed(part)) {
                throw new StageFailure(name + ": " + Parts.outcomes(part));
            }
        }
        return result;
    }

    private static List<Answers> answers(StudyFile study) {
        return IntStream.range(0, study.study().getParts().size())
                .mapToObj(study::answers)
                .toList();
    }
}
