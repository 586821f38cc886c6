package org.thinwall.stage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import org.thinwall.geometry.Vec3;

/**
 * What the CAD file and the analyst ask of a mesh. Faces are given by their ids.
 *
 * @param names the faces that have each name
 * @param keptFaces those that are not to be suppressed
 * @param sizes the greatest size of the elements on some faces
 * @param patches in the order in which they were chosen
 * @param orphans the choices whose face is gone, in words
 */
public record MeshChoices(
        Map<String, SortedSet<Integer>> names,
        Set<Integer> keptFaces,
        Map<Integer, Double> sizes,
        List<OnPatch> patches,
        List<String> orphans) {
    /**
     * A choice for the patch of the mid-surface at a point.
     *
     * @param thickness empty if the patch is to be left out
     */
    public record OnPatch(Vec3 point, OptionalDouble thickness) {}

    /** Those for the part that a context is about. */
    public static MeshChoices of(StageContext context) {
        return context.find(MeshChoices.class)
                .orElseGet(() -> new MeshChoices(Map.of(), Set.of(), Map.of(), List.of(), List.of()));
    }
}
