package org.thinwall.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.StudyFactory;

/** Some outcomes, and the ways of counting them. Each count is a score again, so it leads to its faces. */
public record Score(List<Outcome> outcomes) {
    /** Puts the marks of a study to today's answers. Both lists have one entry for each part of their run. */
    public static Score of(String study, Review review, List<Answers> stored, List<Answers> today) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int part = 0; part < stored.size(); part++) {
            Review one = StudyFactory.eINSTANCE.createReview();
            one.getParts().add(EcoreUtil.copy(review.getParts().get(part)));
            List<Mark> marks = one.getParts().get(0).getMarks();
            List<PartReview> moved = Reviews.carry(
                            one, today.stream().map(Answers::part).toList())
                    .getParts();
            for (int heir = 0; heir < moved.size(); heir++) {
                for (int i = 0; i < moved.get(heir).getMarks().size(); i++) {
                    outcomes.add(Outcome.of(
                            study,
                            part,
                            marks.get(i),
                            stored.get(part),
                            moved.get(heir).getMarks().get(i),
                            today.get(heir)));
                }
            }
        }
        return new Score(outcomes);
    }

    public Score plus(Score other) {
        return new Score(
                Stream.concat(outcomes.stream(), other.outcomes.stream()).toList());
    }

    public Score where(Predicate<Outcome> test) {
        return new Score(outcomes.stream().filter(test).toList());
    }

    public Score with(Outcome.Verdict verdict) {
        return where(outcome -> outcome.verdict() == verdict);
    }

    public Score wrong() {
        return where(Outcome::isWrong);
    }

    /** Without the orphans. */
    public Score judged() {
        return where(outcome -> outcome.verdict() != Outcome.Verdict.ORPHAN);
    }

    public int size() {
        return outcomes.size();
    }

    /** As "9 of 10 right (90.0%)". It is rounded down, so that 100% means all. */
    public String accuracy() {
        int all = judged().size();
        int right = all - wrong().size();
        return all == 0
                ? "no marks"
                : String.format(
                        Locale.ROOT, "%,d of %,d right (%.1f%%)", right, all, Math.floor(1000.0 * right / all) / 10);
    }

    public Map<String, Score> byPart() {
        return by(Outcome::partName);
    }

    /** By what the marks say: the face types in their order, then ribs and the opening. */
    public Map<String, Score> byType() {
        List<Outcome> sorted = judged().outcomes.stream()
                .sorted(Comparator.comparing((Outcome outcome) -> Marks.topic(outcome.mark()))
                        .thenComparing(outcome -> FaceTypes.names().indexOf(outcome.expected())))
                .toList();
        return new Score(sorted)
                .by(outcome -> Marks.topic(outcome.mark()) == Topic.OPENING ? "opening" : outcome.expected());
    }

    /** The errors by the rule that decided, the rule with most first. */
    public Map<String, Score> byRule() {
        Map<String, Score> rules = new LinkedHashMap<>();
        wrong().by(Score::ruleOf).entrySet().stream()
                .sorted(Comparator.comparingInt(rule -> -rule.getValue().size()))
                .forEach(rule -> rules.put(rule.getKey(), rule.getValue()));
        return rules;
    }

    /** The marks, right or wrong, whose answer one of the rules of {@link #byRule} decided. */
    public Score decidedBy(String rule) {
        return judged().where(outcome -> ruleOf(outcome).equals(rule));
    }

    private static String ruleOf(Outcome outcome) {
        return outcome.answer().rule().isEmpty() ? "no rule" : outcome.answer().rule();
    }

    /** The rows and the columns of the confusion matrix: the face types that are marked or given. */
    public List<String> types() {
        return FaceTypes.names().stream()
                .filter(type -> ofTypes().outcomes.stream()
                        .anyMatch(outcome -> outcome.expected().equals(type)
                                || outcome.answer().text().equals(type)))
                .toList();
    }

    /** One cell of the confusion matrix. */
    public Score confusing(String marked, String given) {
        return ofTypes()
                .where(outcome -> outcome.expected().equals(marked)
                        && outcome.answer().text().equals(given));
    }

    private Score ofTypes() {
        return judged().where(outcome -> Marks.topic(outcome.mark()) == Topic.TYPE);
    }

    private Map<String, Score> by(Function<Outcome, String> key) {
        return outcomes.stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Score::new)));
    }
}
