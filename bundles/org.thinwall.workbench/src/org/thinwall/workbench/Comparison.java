package org.thinwall.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.StageResult;
import org.thinwall.trace.query.Difference;

/** An earlier run beside the one that is shown. */
public record Comparison(String title, Run earlier, Difference difference, List<Difference.Changed> changed) {
    /** Takes a while, so call it off the display's thread. */
    static Comparison of(String title, Run earlier, Run shown) {
        return of(title, earlier, earlier.end(), shown);
    }

    /** The same with the earlier run up to an event. */
    static Comparison of(String title, Run earlier, int earlierEnd, Run shown) {
        Difference difference = new Difference(earlier.trace(), earlierEnd, shown.trace());
        return new Comparison(title, earlier, difference, difference.changed());
    }

    /** The changes by what they are from and to, the most common first, such as "12 inner-wall → inner-bottom". */
    public List<String> totals() {
        return changed.stream()
                .collect(Collectors.groupingBy(
                        change -> orNone(change.before()) + " → " + orNone(change.after()),
                        TreeMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(total -> total.getValue() + " " + total.getKey())
                .toList();
    }

    /** The kinds of finding of which a stage now has more or fewer, such as "pair: 20 → 28". */
    public List<String> recounts(Run shown) {
        List<String> recounts = new ArrayList<>();
        for (StageResult stage : shown.part().getResults()) {
            earlier.part().getResults().stream()
                    .filter(before -> before.getStage().equals(stage.getStage()))
                    .forEach(before -> recounts.addAll(recounts(before, stage)));
        }
        return recounts;
    }

    private static List<String> recounts(StageResult before, StageResult after) {
        return Stream.concat(before.getFindings().stream(), after.getFindings().stream())
                .map(Finding::getKind)
                .distinct()
                .filter(kind -> count(before, kind) != count(after, kind))
                .map(kind -> kind + ": " + count(before, kind) + " → " + count(after, kind))
                .toList();
    }

    private static long count(StageResult stage, String kind) {
        return stage.getFindings().stream()
                .filter(finding -> finding.getKind().equals(kind))
                .count();
    }

    private static String orNone(String labels) {
        return labels.isEmpty() ? "no label" : labels.replace(", ", " + ");
    }
}
