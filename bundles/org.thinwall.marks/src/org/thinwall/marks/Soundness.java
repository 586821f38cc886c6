package org.thinwall.marks;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.FaceKey;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;

/** Tells whether a review from a file can be relied on. */
public final class Soundness {
    private Soundness() {}

    /** Whether each mark has all that its kind needs. */
    public static boolean isWhole(Review review) {
        return Reviews.marks(review).allMatch(Soundness::isWhole);
    }

    /** Whether it has one entry for each part, and marks only faces that the part has. */
    public static boolean fits(Review review, List<Part> parts) {
        return review.getParts().size() == parts.size()
                && IntStream.range(0, parts.size())
                        .allMatch(i -> review.getParts().get(i).getMarks().stream()
                                .allMatch(mark -> mark.getFace()
                                        <= parts.get(i).getSolid().getFaces().size()));
    }

    private static boolean isWhole(Mark mark) {
        FaceKey key = mark.getKey();
        boolean placed = Marks.topic(mark) == Topic.OPENING
                ? key == null && mark.getFace() == 0
                : key != null
                        && mark.getFace() >= 0
                        && Stream.of(key.getCentroid(), key.getLow(), key.getHigh(), key.getNormal())
                                .allMatch(Objects::nonNull);
        return placed
                && Stream.of(mark.getNote(), mark.getAuthor(), mark.getTime(), mark.getSaid(), mark.getRule())
                        .allMatch(Objects::nonNull)
                && isTime(mark.getTime())
                && (Marks.topic(mark) != Topic.TYPE
                        || FaceTypes.names().stream().anyMatch(name -> name.equals(mark.getType())));
    }

    private static boolean isTime(String text) {
        try {
            return Instant.parse(text).isAfter(Instant.MIN);
        } catch (DateTimeException e) {
            return false;
        }
    }
}
