package org.thinwall.marks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Texts;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;
import org.thinwall.model.study.PartReview;

/** Questions asked of marks. */
public final class Marks {
    public static final String RIB = "rib";
    public static final String NO_RIB = "no rib";

    private Marks() {}

    public static Topic topic(Mark mark) {
        return Topic.of(mark.getKind());
    }

    /** Whether its face is gone. */
    public static boolean isOrphan(Mark mark) {
        return mark.getKey() != null && mark.getFace() == 0;
    }

    /** Whether it contradicts the algorithms. */
    public static boolean isFault(Mark mark) {
        return mark.getKind() != MarkKind.CONFIRMED;
    }

    public static List<Mark> orphans(PartReview review) {
        return review.getMarks().stream().filter(Marks::isOrphan).toList();
    }

    /** The marks on a topic by the ids of their faces, without the orphans. */
    public static Map<Integer, Mark> byFace(PartReview review, Topic topic) {
        Map<Integer, Mark> marks = new TreeMap<>();
        review.getMarks().stream()
                .filter(mark -> topic(mark) == topic && !isOrphan(mark))
                .forEach(mark -> marks.put(mark.getFace(), mark));
        return marks;
    }

    /** The face types that the marks give, by the ids of the faces. */
    public static Map<Integer, FaceType> types(PartReview review) {
        Map<Integer, FaceType> types = new TreeMap<>();
        byFace(review, Topic.TYPE)
                .forEach((face, mark) -> FaceTypes.named(mark.getType()).ifPresent(type -> types.put(face, type)));
        return types;
    }

    /** What it holds to be right, in the words of an {@link Answer}. */
    public static String expected(Mark mark) {
        return switch (mark.getKind()) {
            case TYPE, CONFIRMED -> mark.getType();
            case MISSED_RIB -> RIB;
            case FALSE_RIB -> NO_RIB;
            case WRONG_OPENING ->
                mark.getDirection() == null
                        ? "not " + mark.getSaid()
                        : mark.getDirection().toString();
        };
    }

    /** Its face, or where that was. */
    public static String place(Mark mark) {
        if (mark.getKey() == null) {
            return "the part";
        }
        return isOrphan(mark) ? "orphan at " + mark.getKey().getCentroid() : "face " + mark.getFace();
    }

    /** When it was made, in UTC. */
    public static String minute(Mark mark) {
        return mark.getTime().replaceFirst("T(..:..).*", " $1");
    }

    /** It all in one line. */
    public static String describe(Mark mark) {
        return Texts.line(
                place(mark) + ": " + mark.getKind() + ", " + expected(mark) + "; the algorithms said " + mark.getSaid()
                        + (mark.getRule().isEmpty() ? "" : " by " + mark.getRule()) + "; " + mark.getAuthor() + ", "
                        + mark.getTime()
                        + (mark.getNote().isEmpty() ? "" : ": " + mark.getNote()));
    }
}
