package org.thinwall.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thinwall.model.Parts;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/**
 * What a user has put into a study, apart from the marks.
 *
 * @param stages the stages that have run
 * @param settings those that differ from their defaults, which includes the rejected and forced pairs
 */
record Work(List<String> stages, Map<String, String> settings) {
    static final Work NONE = new Work(List.of(), Map.of());

    static Work of(Study study) {
        return new Work(
                study.getParts().stream()
                        .flatMap(part -> part.getResults().stream())
                        .map(StageResult::getStage)
                        .distinct()
                        .toList(),
                Parts.ownSettings(study));
    }

    /** The stages and settings that are here and not in the other, as phrases for the user. */
    List<String> missingFrom(Work other) {
        List<String> phrases = new ArrayList<>();
        List<String> built =
                stages.stream().filter(stage -> !other.stages.contains(stage)).toList();
        if (!built.isEmpty()) {
            phrases.add((built.size() == 1 ? "the stage " : "the stages ") + String.join(", ", built));
        }
        settings.forEach((name, value) -> {
            if (!value.equals(other.settings.get(name))) {
                phrases.add("the setting " + name + " = " + value);
            }
        });
        return phrases;
    }

    /** The same, and the settings that have gone back to their defaults. */
    List<String> changesSince(Work earlier) {
        List<String> phrases = new ArrayList<>(missingFrom(earlier));
        earlier.settings.keySet().stream()
                .filter(name -> !settings.containsKey(name))
                .forEach(name -> phrases.add("the setting " + name + ", back at its default"));
        return phrases;
    }
}
