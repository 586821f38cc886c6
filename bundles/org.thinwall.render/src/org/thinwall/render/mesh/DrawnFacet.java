package org.thinwall.render.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.render.Look;

/**
 * One side of a solid element, or a whole shell element.
 *
 * @param side its index among the faces of the element's shape
 */
public record DrawnFacet(Mesh.Element element, int side) {
    /** The facets of some elements that no other of those elements covers. */
    public static Collection<DrawnFacet> skinOf(Stream<Mesh.Element> elements) {
        Map<Set<Integer>, DrawnFacet> free = new LinkedHashMap<>();
        elements.forEach(element -> {
            for (int side = 0; side < element.shape().faces().size(); side++) {
                DrawnFacet facet = new DrawnFacet(element, side);
                free.compute(Set.copyOf(facet.corners()), (key, other) -> other == null ? facet : null);
            }
        });
        return free.values();
    }

    /** The elements that a section plane leaves: those whose centre it does not cut away. */
    public static Stream<Mesh.Element> keptBy(Optional<Look.Section> section, Mesh mesh) {
        return mesh.elements().stream()
                .filter(element -> section.filter(
                                cut -> Vec3.mean(mesh.corners(element)).dot(cut.normal()) > cut.offset())
                        .isEmpty());
    }

    /** Its corner nodes, anticlockwise seen from outside. */
    public List<Integer> corners() {
        return element.shape().faces().get(side).stream()
                .map(element.nodes()::get)
                .toList();
    }

    /** The nodes around it: each corner and then, if the element is quadratic, the mid-side node that follows. */
    List<Integer> boundary() {
        List<Integer> corners = element.shape().faces().get(side);
        List<Integer> nodes = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            nodes.add(element.nodes().get(corners.get(i)));
            if (element.isQuadratic()) {
                int next = corners.get((i + 1) % corners.size());
                nodes.add(element.nodes().get(element.shape().middleOf(corners.get(i), next)));
            }
        }
        return nodes;
    }

    /** The value at its centre of a field that is given at the nodes, by the element's shape functions. */
    Vec3 atCentre(IntFunction<Vec3> field) {
        List<Integer> corners = corners();
        Vec3 ofCorners = Vec3.mean(corners.stream().map(field::apply).toList());
        if (!element.isQuadratic()) {
            return ofCorners;
        }
        Vec3 ofMiddles = Vec3.mean(boundary().stream()
                .filter(node -> !corners.contains(node))
                .map(field::apply)
                .toList());
        return ofCorners.towards(ofMiddles, corners.size() == 3 ? 4.0 / 3 : 2);
    }
}
