package org.thinwall.analysis;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.thinwall.marks.Choices;
import org.thinwall.model.Places;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.MeshChoiceKind;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.stage.MeshChoices;

/** Turns the stored choices of a part into what its stages are given: ids of faces, and points of the part. */
final class ChoicesForStages {
    private ChoicesForStages() {}

    static MeshChoices of(Part part, PartReview review) {
        Set<Integer> kept = new TreeSet<>();
        Choices.ofKind(review, MeshChoiceKind.KEEP).forEach(choice -> kept.add(choice.getFace()));
        Map<Integer, Double> sizes = new TreeMap<>();
        Choices.ofKind(review, MeshChoiceKind.SIZE).forEach(choice -> sizes.put(choice.getFace(), choice.getLength()));
        return new MeshChoices(
                Choices.names(part, review),
                kept,
                sizes,
                review.getChoices().stream()
                        .filter(Choices::isOnPatch)
                        .map(choice -> onPatch(part, choice))
                        .toList(),
                review.getChoices().stream()
                        .filter(Choices::isOrphan)
                        .map(choice ->
                                Choices.wish(choice) + " at " + choice.getKey().getCentroid())
                        .toList());
    }

    private static MeshChoices.OnPatch onPatch(Part part, MeshChoice choice) {
        return new MeshChoices.OnPatch(
                choice.getPoint().minus(Places.origin(part)),
                choice.getKind() == MeshChoiceKind.THICKNESS
                        ? OptionalDouble.of(choice.getLength())
                        : OptionalDouble.empty());
    }
}
