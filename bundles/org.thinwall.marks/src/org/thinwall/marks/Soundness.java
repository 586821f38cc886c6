package org.thinwall.marks;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.FaceKey;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;

/** Tells whether a review from a file can be relied on. */
public final class Soundness {
    private Soundness() {}

    /** Whether each mark and choice has all that its kind needs. */
    public static boolean isWhole(Review review) {
        return Reviews.marks(review).allMatch(Soundness::isWhole)
                && Choices.all(review).allMatch(Soundness::isWhole);
    }

    /** Whether it has one entry for each part, and marks only faces that the part has. */
    public static boolean fits(Review review, List<Part> parts) {
        return review.getParts().size() == parts.size()
                && IntStream.range(0, parts.size())
                        .allMatch(i -> fits(
                                review.getParts().get(i),
                                parts.get(i).getSolid().getFaces().size()));
    }

    private static boolean fits(PartReview review, int faces) {
        return review.getMarks().stream().allMatch(mark -> mark.getFace() <= faces)
                && review.getChoices().stream().allMatch(choice -> choice.getFace() <= faces);
    }

    private static boolean isWhole(MeshChoice choice) {
        boolean placed = Choices.isOnPatch(choice)
                ? choice.getPoint() != null && choice.getKey() == null && choice.getFace() == 0
                : isWhole(choice.getKey()) && choice.getFace() >= 0;
        boolean complete =
                switch (choice.getKind()) {
                    case NAME -> choice.getName() != null && !choice.getName().isBlank();
                    case SIZE, THICKNESS -> Chooser.isLength(choice.getLength());
                    case KEEP, LEAVE_OUT -> true;
                };
        return placed && complete && choice.getAuthor() != null && choice.getTime() != null && isTime(choice.getTime());
    }

    private static boolean isWhole(@Nullable FaceKey key) {
        return key != null
                && Stream.of(key.getCentroid(), key.getLow(), key.getHigh(), key.getNormal())
                        .allMatch(Objects::nonNull);
    }

    private static boolean isWhole(Mark mark) {
        FaceKey key = mark.getKey();
        boolean placed = Marks.topic(mark) == Topic.OPENING
                ? key == null && mark.getFace() == 0
                : isWhole(key) && mark.getFace() >= 0;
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
