package org.thinwall.model.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.NamedSet;

/**
 * A face of a solid element, or the back, the front or an edge of a shell.
 *
 * @param element its index in the mesh
 * @param side for a solid element, the index among {@link ElementShape#faces}; for a shell, {@link #BACK}, {@link
 *     #FRONT}, or {@link #FIRST_EDGE} and up
 */
public record ElementSide(int element, int side) {
    public static final int BACK = 0;
    /** The side to which the normal of a shell points. */
    public static final int FRONT = 1;

    public static final int FIRST_EDGE = 2;

    /** How many sides an element of a shape has. */
    public static int countOf(ElementShape shape) {
        return shape.isSolid() ? shape.faces().size() : FIRST_EDGE + shape.corners();
    }

    public static List<ElementSide> allOf(NamedSet set) {
        int[] pairs = set.getSides();
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new ElementSide(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    /** As {@link NamedSet#getSides} holds them. */
    public static int[] packed(List<ElementSide> sides) {
        return sides.stream()
                .flatMapToInt(side -> IntStream.of(side.element, side.side))
                .toArray();
    }

    public boolean exists(Mesh mesh) {
        return element >= 0
                && element < mesh.elements().size()
                && side >= 0
                && side < countOf(mesh.elements().get(element).shape());
    }

    public boolean isEdge(Mesh mesh) {
        return !mesh.isSolid() && side >= FIRST_EDGE;
    }

    /** The nodes at its corners, anticlockwise seen from outside. An edge has two. */
    public List<Integer> corners(Mesh mesh) {
        Mesh.Element owner = mesh.elements().get(element);
        return places(owner.shape()).stream().map(owner.nodes()::get).toList();
    }

    /** Its corners, and then the middles of its edges if the element is quadratic. */
    public List<Integer> nodes(Mesh mesh) {
        Mesh.Element owner = mesh.elements().get(element);
        List<Integer> places = places(owner.shape());
        List<Integer> nodes = new ArrayList<>(corners(mesh));
        int edges = places.size() == 2 ? 1 : places.size();
        for (int i = 0; owner.isQuadratic() && i < edges; i++) {
            nodes.add(owner.nodes().get(owner.shape().middleOf(places.get(i), places.get((i + 1) % places.size()))));
        }
        return nodes;
    }

    /** Where its corners stand among those of its element. */
    private List<Integer> places(ElementShape shape) {
        if (shape.isSolid()) {
            return shape.faces().get(side);
        }
        if (side >= FIRST_EDGE) {
            return shape.edges().get(side - FIRST_EDGE);
        }
        List<Integer> ring = new ArrayList<>(shape.faces().get(0));
        if (side == BACK) {
            Collections.reverse(ring);
        }
        return ring;
    }
}
