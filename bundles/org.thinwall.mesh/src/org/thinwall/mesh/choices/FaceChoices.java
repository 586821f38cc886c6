package org.thinwall.mesh.choices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thinwall.mesh.space.LocalSizes;
import org.thinwall.model.Boundaries;
import org.thinwall.model.brep.Face;
import org.thinwall.stage.MeshChoices;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** What is asked of the mesh on single faces: that it keep them, be finer on them, or follow their outline. */
public final class FaceChoices {
    private static final Rule IS_KEPT = Rule.ours(
            "mesh.choice.keep", "A face that the analyst keeps has elements on it. Else the mesh is partial.");
    private static final Rule IS_REFINED = Rule.ours(
            "mesh.choice.size",
            "On a face that the analyst has given an element size, the elements have about that size or less. Else "
                    + "the mesh is partial.");

    /** The mean edge on a face may be this many times the size, since rows must fit and diagonals are longer. */
    private static final double SIZE_SLACK = 1.5;

    private static final double MAX_CELLS = 2e6;

    /** In walls: no kept face makes the elements smaller than this. */
    private static final double FINEST_KEEPING = 0.2;

    private final StageContext context;
    private final MeshChoices choices;

    public FaceChoices(StageContext context) {
        this.context = context;
        choices = MeshChoices.of(context);
    }

    public Set<Integer> keptFaces() {
        return choices.keptFaces();
    }

    /**
     * The named faces, whose outlines a solid mesh follows even where they are flush. A file that names most of its
     * faces only numbers them, and gives none.
     */
    public Set<Integer> outlinedFaces() {
        Set<Integer> named =
                choices.names().values().stream().flatMap(Collection::stream).collect(Collectors.toSet());
        return 2 * named.size() > context.solid().getFaces().size() ? Set.of() : named;
    }

    /**
     * The sizes that the analyst has given, and those that resolve the kept faces. Fails with a message for users if
     * the mesh would be too large. A size holds through a wall of the given thickness.
     */
    public LocalSizes sizes(double wall) throws IOException {
        Map<Integer, Double> sizes = new TreeMap<>(choices.sizes());
        for (int id : choices.keptFaces()) {
            sizes.merge(id, Math.max(resolvingSize(face(id)), FINEST_KEEPING * wall), Math::min);
        }
        for (Map.Entry<Integer, Double> size : sizes.entrySet()) {
            if (face(size.getKey()).getArea() > MAX_CELLS * size.getValue() * size.getValue()) {
                throw new IOException("a size of " + Unit.MILLIMETRES.format(size.getValue()) + " on face "
                        + size.getKey() + " would give over two million elements");
            }
        }
        return new LocalSizes(context.solid(), sizes, wall);
    }

    /** Returns a reason for each choice that a mesh does not follow. */
    List<String> check(MeshSkin skin) {
        List<String> reasons = new ArrayList<>();
        for (int face : choices.keptFaces()) {
            if (!context.trace()
                    .check(IS_KEPT, Subject.face(face))
                    .above("sides of elements on it", skin.on(face).size(), Limit.count(0))
                    .passes()) {
                reasons.add("face " + face + " is to be kept, but has no element on it");
            }
        }
        choices.sizes().forEach((face, size) -> {
            double mean = skin.on(face).stream()
                    .mapToDouble(SkinSide::edgeLength)
                    .average()
                    .orElse(0);
            if (!context.trace()
                    .check(IS_REFINED, Subject.face(face))
                    .measured("size asked for", size, Unit.MILLIMETRES)
                    .above("sides of elements on it", skin.on(face).size(), Limit.count(0))
                    .atMost("mean edge length", mean, Limit.length(SIZE_SLACK * size))
                    .passes()) {
                reasons.add("face " + face + " is to have elements of " + Unit.MILLIMETRES.format(size) + ", but has "
                        + (mean == 0 ? "none" : "them of " + Unit.MILLIMETRES.format(mean)));
            }
        });
        return reasons;
    }

    /** Two elements along its shortest edge, and four round a closed one. */
    private static double resolvingSize(Face face) {
        return Boundaries.edges(face)
                .mapToDouble(edge -> edge.getLength() / (edge.getStart().equals(edge.getEnd()) ? 4 : 2))
                .min()
                .orElse(Double.MAX_VALUE);
    }

    private Face face(int id) {
        return context.solid().getFaces().get(id - 1);
    }
}
