package org.thinwall.marks;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.model.study.FaceKey;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.ReviewState;
import org.thinwall.model.study.StudyFactory;

/** Makes reviews, and carries them from one study to another. */
public final class Reviews {
    private Reviews() {}

    /** One in which no part has been seen. */
    public static Review blank(List<Part> parts) {
        Review review = StudyFactory.eINSTANCE.createReview();
        for (Part part : parts) {
            PartReview blank = StudyFactory.eINSTANCE.createPartReview();
            blank.setName(part.getName());
            review.getParts().add(blank);
        }
        return review;
    }

    public static Stream<Mark> marks(Review review) {
        return review.getParts().stream().flatMap(part -> part.getMarks().stream());
    }

    /** Whether it holds neither a mark nor a choice for the mesh. */
    public static boolean isBlank(Review review) {
        return marks(review).findAny().isEmpty()
                && Choices.all(review).findAny().isEmpty();
    }

    /** The state of all parts together. */
    public static ReviewState state(Review review) {
        Set<ReviewState> states =
                review.getParts().stream().map(PartReview::getState).collect(Collectors.toSet());
        return states.size() > 1
                ? ReviewState.IN_REVIEW
                : states.stream().findFirst().orElse(ReviewState.NOT_SEEN);
    }

    /** The same marks and choices on other parts, each on the face that has its geometry or else as an orphan. */
    public static Review carry(Review old, List<Part> parts) {
        Review review = blank(parts);
        List<FaceKeys> keys = isBlank(old)
                ? List.of()
                : parts.stream().map(part -> new FaceKeys(part.getSolid())).toList();
        for (PartReview from : old.getParts()) {
            if (from.getMarks().isEmpty() && from.getChoices().isEmpty()) {
                continue;
            }
            int heir = parts.size() == 1 ? 0 : heir(from, old.getParts().indexOf(from), parts, keys);
            PartReview to = review.getParts().get(heir);
            from.getChoices().forEach(choice -> to.getChoices().add(placed(choice, keys.get(heir))));
            Choices.dropOverruled(to);
            if (!from.getMarks().isEmpty()) {
                to.setState(from.getState());
                from.getMarks().forEach(mark -> to.getMarks().add(placed(mark, keys.get(heir))));
                orphanRivals(to);
                settle(to, parts.get(heir).getSolid().getFaces().size());
            }
        }
        return review;
    }

    /**
     * Adds to one review the marks and choices that another has gained since both were the same. All three are of the
     * same parts. Where both have marked a face, the later mark holds.
     */
    public static Review merge(Review base, Review mine, Review theirs) {
        Review merged = EcoreUtil.copy(mine);
        Set<String> known =
                Stream.concat(marks(base), marks(mine)).map(Reviews::stamp).collect(Collectors.toSet());
        Set<List<Object>> chosen = Stream.concat(Choices.all(base), Choices.all(mine))
                .map(Choices::stamp)
                .collect(Collectors.toSet());
        for (int i = 0; i < merged.getParts().size(); i++) {
            PartReview to = merged.getParts().get(i);
            PartReview from = theirs.getParts().get(i);
            from.getChoices().stream()
                    .filter(choice -> !chosen.contains(Choices.stamp(choice)))
                    .forEach(choice -> to.getChoices().add(EcoreUtil.copy(choice)));
            Choices.dropOverruled(to);
            List<Mark> gained = from.getMarks().stream()
                    .filter(mark -> !known.contains(stamp(mark)))
                    .toList();
            if (!gained.isEmpty()) {
                to.getMarks().addAll(EcoreUtil.copyAll(gained));
                to.getMarks().removeAll(outranked(to));
                to.setState(to.getState() == ReviewState.APPROVED ? to.getState() : from.getState());
            }
        }
        return merged;
    }

    /** The id of the face that a mark has in another review, which it was carried or copied to. */
    public static Optional<Integer> faceOf(Mark mark, PartReview review) {
        return review.getMarks().stream()
                .filter(other -> mark.getKey() != null
                        && other.getFace() > 0
                        && other.getKey().getArea() == mark.getKey().getArea()
                        && other.getKey().getCentroid().equals(mark.getKey().getCentroid()))
                .map(Mark::getFace)
                .findFirst();
    }

    /** A part stays approved only while each of its faces has a mark on its type. */
    static void settle(PartReview review, int faces) {
        if (review.getState() != ReviewState.APPROVED
                || Marks.byFace(review, Topic.TYPE).size() < faces) {
            review.setState(ReviewState.IN_REVIEW);
        }
    }

    /** The part that has most of the marked faces; failing that the one with the same name, or the same place. */
    private static int heir(PartReview old, int index, List<Part> parts, List<FaceKeys> keys) {
        List<FaceKey> wanted = Stream.concat(
                        old.getMarks().stream().map(Mark::getKey),
                        old.getChoices().stream().map(MeshChoice::getKey))
                .filter(Objects::nonNull)
                .toList();
        ToLongFunction<Integer> found = part ->
                wanted.stream().filter(key -> keys.get(part).find(key) > 0).count();
        return IntStream.range(0, parts.size())
                .boxed()
                .max(Comparator.comparingLong(found)
                        .thenComparing(part -> Objects.equals(parts.get(part).getName(), old.getName()))
                        .thenComparing(part -> part == index))
                .orElseThrow();
    }

    private static Mark placed(Mark old, FaceKeys keys) {
        Mark mark = EcoreUtil.copy(old);
        mark.setFace(old.getKey() == null ? 0 : keys.find(old.getKey()));
        return mark;
    }

    private static MeshChoice placed(MeshChoice old, FaceKeys keys) {
        MeshChoice choice = EcoreUtil.copy(old);
        choice.setFace(old.getKey() == null ? 0 : keys.find(old.getKey()));
        return choice;
    }

    /** Two marks meet on one face if that was marked again in another form while the first was an orphan. */
    private static void orphanRivals(PartReview review) {
        outranked(review).forEach(mark -> mark.setFace(0));
    }

    /** Those with a rival on their face and topic that is later, or that was not made by approval as they were. */
    private static Set<Mark> outranked(PartReview review) {
        Set<List<Object>> taken = new HashSet<>();
        return review.getMarks().stream()
                .filter(mark -> !Marks.isOrphan(mark))
                .sorted(Comparator.comparing(Mark::isByApproval)
                        .thenComparing(mark -> Instant.parse(mark.getTime()), Comparator.reverseOrder()))
                .filter(mark -> !taken.add(List.of(mark.getFace(), Marks.topic(mark))))
                .collect(Collectors.toSet());
    }

    private static String stamp(Mark mark) {
        return String.join(
                "\n",
                mark.getTime(),
                mark.getAuthor(),
                mark.getKind().getLiteral(),
                mark.getNote(),
                mark.getKey() == null
                        ? ""
                        : mark.getKey().getCentroid() + " " + mark.getKey().getArea());
    }
}
