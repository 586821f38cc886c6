package org.thinwall.marks;

import java.util.Optional;
import java.util.regex.Pattern;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.RibResult;
import org.thinwall.trace.Trace;

/**
 * How one mark stands against today's algorithms.
 *
 * @param study the name of the study that holds the mark
 * @param part the index of its part there, from 0
 */
public record Outcome(String study, int part, Mark mark, Answer answer, Verdict verdict) {
    /** In degrees: directions this close are the same. */
    private static final double SAME_WAY = 5;

    /** Whether the algorithms agree with a mark, and whether that is new. */
    public enum Verdict {
        RIGHT,
        /** They disagreed when the mark was made, or in the stored run. */
        FIXED,
        /** They agreed when the mark was made, or in the stored run. */
        BROKE,
        STILL_WRONG,
        /** The face is gone, so the mark cannot be put to them. */
        ORPHAN
    }

    /** Takes the mark as it is stored, and the same mark on today's faces. */
    static Outcome of(String study, int part, Mark mark, Answers stored, Mark moved, Answers today) {
        if (Marks.isOrphan(mark) || Marks.isOrphan(moved)) {
            return new Outcome(study, part, mark, new Answer("", "", Trace.ROOT), Verdict.ORPHAN);
        }
        boolean atFirst = mark.getSaid().equals(Marks.expected(mark));
        boolean unasked = Marks.topic(mark) == Topic.RIB
                && Parts.result(stored.part(), RibResult.class).isEmpty();
        boolean before = unasked ? atFirst : agree(stored, mark);
        Verdict ifRight = atFirst && before ? Verdict.RIGHT : Verdict.FIXED;
        Verdict ifWrong = atFirst || before ? Verdict.BROKE : Verdict.STILL_WRONG;
        return new Outcome(
                study,
                part,
                mark,
                today.on(Marks.topic(mark), moved.getFace()),
                agree(today, moved) ? ifRight : ifWrong);
    }

    public boolean isWrong() {
        return verdict == Verdict.BROKE || verdict == Verdict.STILL_WRONG;
    }

    public String expected() {
        return Marks.expected(mark);
    }

    /** The study, with the number of the part if that is not the first. */
    public String partName() {
        return part == 0 ? study : study + ", part " + (part + 1);
    }

    /** What is right and what the algorithms say, in one line. */
    public String summary() {
        if (verdict == Verdict.ORPHAN) {
            return "was marked " + expected() + ", and is gone";
        }
        String rule = answer.rule().isEmpty() ? "" : " by " + answer.rule();
        return isWrong()
                ? "should be " + expected() + ", and is " + answer.text() + rule
                : "is " + answer.text() + rule;
    }

    private static boolean agree(Answers answers, Mark mark) {
        if (Marks.topic(mark) != Topic.OPENING) {
            return answers.on(Marks.topic(mark), mark.getFace()).text().equals(Marks.expected(mark));
        }
        return answers.openingDirection()
                .filter(found -> mark.getDirection() == null
                        ? direction(mark.getSaid())
                                .filter(wrong -> wrong.angleTo(found) <= SAME_WAY)
                                .isEmpty()
                        : mark.getDirection().angleTo(found) <= SAME_WAY)
                .isPresent();
    }

    /** The inverse of {@link Vec3#toString}. */
    private static Optional<Vec3> direction(String text) {
        double[] numbers = Pattern.compile("-?\\d+\\.\\d+")
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
        return numbers.length == 3 ? Optional.of(Vec3.at(numbers, 0)) : Optional.empty();
    }
}
