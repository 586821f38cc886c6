package org.thinwall.analysis.tuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.marks.Outcome;
import org.thinwall.marks.Score;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Mark;

/**
 * What tuning found.
 *
 * @param settings all that then differ from their defaults, apart from those that only some of the studies have
 * @param leftOut each study's score with the settings tuned on the others; empty if there is only one
 */
public record Tuning(
        Map<String, String> settings,
        List<Parts.SettingChange> changes,
        Score before,
        Score after,
        Optional<Score> leftOut) {
    public Score mended() {
        Set<List<Object>> wasWrong = wrongBefore();
        return after.judged().where(outcome -> !outcome.isWrong() && wasWrong.contains(key(outcome)));
    }

    public Score broken() {
        Set<List<Object>> wasWrong = wrongBefore();
        return after.wrong().where(outcome -> !wasWrong.contains(key(outcome)));
    }

    public String summary() {
        if (changes.isEmpty()) {
            return "No setting that was tried fits the marks better: " + before.accuracy() + ".";
        }
        return "Tuned: " + after.accuracy() + "; mends " + mended().size() + ", breaks "
                + broken().size() + ". "
                + leftOut.map(score -> "With each part left out in turn: " + score.accuracy() + ".")
                        .orElse("One study cannot show overfitting.");
    }

    private Set<List<Object>> wrongBefore() {
        return before.wrong().outcomes().stream().map(Tuning::key).collect(Collectors.toSet());
    }

    /** Each score holds copies of the marks. */
    private static List<Object> key(Outcome outcome) {
        Mark mark = outcome.mark();
        return List.of(outcome.partName(), mark.getFace(), mark.getKind());
    }
}
