package org.thinwall.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.analysis.tuning.Tuning;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Outcome;
import org.thinwall.marks.Score;
import org.thinwall.model.Texts;

/** Prints a score. */
final class ScoreText {
    private static final int RULES = 10;
    private static final Score NONE = new Score(List.of());

    private final Score score;
    private final PrintWriter out;

    ScoreText(Score score, PrintWriter out) {
        this.score = score;
        this.out = out;
    }

    void print() {
        counts("Accuracy by part", score.byPart(), Score::accuracy);
        counts("Accuracy by type", score.byType(), Score::accuracy);
        confusion();
        list("Fixed", Outcome.Verdict.FIXED);
        list("Broke", Outcome.Verdict.BROKE);
        list("Still wrong", Outcome.Verdict.STILL_WRONG);
        list("Orphans", Outcome.Verdict.ORPHAN);
        section(
                "Rules behind the most errors",
                score.byRule().entrySet().stream()
                        .limit(RULES)
                        .map(rule -> List.of(
                                rule.getKey(),
                                rule.getValue().size() + " wrong of "
                                        + score.decidedBy(rule.getKey()).size(),
                                commonestError(rule.getValue())))
                        .toList(),
                false);
        out.println(score.accuracy() + "; fixed " + count(Outcome.Verdict.FIXED) + ", broke "
                + count(Outcome.Verdict.BROKE) + ", still wrong " + count(Outcome.Verdict.STILL_WRONG) + ", orphans "
                + count(Outcome.Verdict.ORPHAN));
    }

    /** Prints what tuning changed, taking this for the score after it. */
    void print(Tuning tuning) {
        section(
                "Settings",
                tuning.changes().stream()
                        .map(change -> List.of(change.name(), change.before() + " -> " + change.after()))
                        .toList(),
                false);
        list("Mends", tuning.mended());
        list("Breaks", tuning.broken());
        list(
                "Still wrong",
                score.wrong().where(outcome -> !tuning.broken().outcomes().contains(outcome)));
        Map<String, Score> before = tuning.before().byPart();
        Map<String, Score> after = score.byPart();
        tuning.leftOut()
                .ifPresent(leftOut -> section(
                        "By part: before, tuned on all parts, and tuned on the other parts",
                        leftOut.byPart().entrySet().stream()
                                .map(part -> List.of(
                                        part.getKey(),
                                        before.getOrDefault(part.getKey(), NONE).accuracy(),
                                        after.getOrDefault(part.getKey(), NONE).accuracy(),
                                        part.getValue().accuracy()))
                                .toList(),
                        false));
        out.println(tuning.summary());
    }

    private static String commonestError(Score errors) {
        Map<String, Long> kinds = errors.outcomes().stream()
                .collect(Collectors.groupingBy(
                        error -> error.expected() + " taken for "
                                + error.answer().text(),
                        TreeMap::new,
                        Collectors.counting()));
        Map.Entry<String, Long> most = Collections.max(kinds.entrySet(), Map.Entry.comparingByValue());
        return most.getValue() + " x " + most.getKey();
    }

    private int count(Outcome.Verdict verdict) {
        return score.with(verdict).size();
    }

    private void counts(String title, Map<String, Score> groups, Function<Score, String> text) {
        section(
                title,
                groups.entrySet().stream()
                        .map(group -> List.of(group.getKey(), text.apply(group.getValue())))
                        .toList(),
                false);
    }

    private void confusion() {
        List<String> types = score.types();
        List<List<String>> rows = new ArrayList<>();
        for (String marked : types) {
            rows.add(Stream.concat(
                            Stream.of((rows.size() + 1) + " " + marked),
                            types.stream()
                                    .map(given -> score.confusing(marked, given).size())
                                    .map(count -> count == 0 ? "." : count.toString()))
                    .toList());
        }
        if (!rows.isEmpty()) {
            rows.add(
                    0,
                    IntStream.rangeClosed(0, types.size())
                            .mapToObj(i -> i == 0 ? "" : String.valueOf(i))
                            .toList());
        }
        section("Confusion matrix (rows: marked; columns: found)", rows, true);
    }

    private void list(String title, Outcome.Verdict verdict) {
        list(title, score.with(verdict));
    }

    private void list(String title, Score some) {
        section(
                title,
                some.outcomes().stream()
                        .map(outcome -> List.of(outcome.partName(), Marks.place(outcome.mark()), outcome.summary()))
                        .toList(),
                false);
    }

    /** Lines the columns up. One with no rows is left out. */
    private void section(String title, List<List<String>> rows, boolean numbers) {
        if (rows.isEmpty()) {
            return;
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        out.println(title);
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> String.format(
                            "  %" + (numbers && column > 0 ? "" : "-") + Math.max(2, widths[column]) + "s",
                            Texts.line(row.get(column))))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        out.println();
    }
}
