package org.thinwall.mesh.solid;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.Mesh;

/**
 * Polygons that are repeated in layers.
 *
 * @param polygons those of the first layer, anticlockwise about the way that they go
 * @param columns for each of their nodes, that node and its fellows in the later layers
 */
record Stack(List<List<Integer>> polygons, Map<Integer, List<Integer>> columns, int group) {
    int layers() {
        return columns.values().iterator().next().size() - 1;
    }

    List<Integer> column(int node) {
        return Objects.requireNonNull(columns.get(node));
    }

    List<Integer> at(List<Integer> nodes, int layer) {
        return nodes.stream().map(node -> column(node).get(layer)).toList();
    }

    /** The edges that only one polygon has. */
    List<List<Integer>> border() {
        Set<List<Integer>> edges =
                polygons.stream().flatMap(Skin::edges).collect(Collectors.toCollection(LinkedHashSet::new));
        return edges.stream()
                .filter(edge -> !edges.contains(Skin.reversed(edge)))
                .toList();
    }

    List<Mesh.Element> elements() {
        return IntStream.range(0, layers())
                .boxed()
                .flatMap(layer -> polygons.stream()
                        .map(polygon -> new Mesh.Element(
                                polygon.size() == 3 ? ElementShape.PRISM : ElementShape.HEXAHEDRON,
                                Stream.concat(at(polygon, layer).stream(), at(polygon, layer + 1).stream())
                                        .toList(),
                                group,
                                0)))
                .toList();
    }

    /** Bends the edges of the inner layers like those of the two ends. */
    void bend(Draft draft) {
        int layers = layers();
        polygons.stream().flatMap(Skin::edges).forEach(edge -> {
            Vec3 start = draft.bulge(edge.get(0), edge.get(1));
            Vec3 end = draft.bulge(at(edge, layers).get(0), at(edge, layers).get(1));
            for (int layer = 1; layer < layers; layer++) {
                Vec3 bulge = start.towards(end, (double) layer / layers);
                draft.bend(at(edge, layer).get(0), at(edge, layer).get(1), middle -> middle.plus(bulge));
            }
        });
    }
}
