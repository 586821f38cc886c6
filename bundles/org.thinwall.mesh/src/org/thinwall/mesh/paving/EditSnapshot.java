package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** The elements round some nodes, as they were before a trial edit, so that the edit can be taken back. */
final class EditSnapshot {
    private record Saved(
            Node node, Vec3 point, double strayed, boolean isCorner, List<Triangle> star, List<Node> creases) {}

    private final List<Node> inner;
    private final Map<Triangle, Optional<Triangle>> mates = new LinkedHashMap<>();
    private final List<Saved> saved = new ArrayList<>();
    private final double cost;

    /** An edit may move the inner nodes, and change the triangles at them. */
    EditSnapshot(List<Node> inner) {
        this.inner = inner;
        for (Node node : inner) {
            for (Triangle triangle : node.star) {
                mates.put(triangle, Optional.ofNullable(triangle.mate));
                if (triangle.mate != null) {
                    mates.put(triangle.mate, Optional.of(triangle));
                }
            }
        }
        Set<Node> nodes = new HashSet<>();
        mates.keySet().forEach(triangle -> nodes.addAll(triangle.corners()));
        for (Node node : nodes) {
            saved.add(new Saved(
                    node, node.point, node.strayed, node.isCorner, List.copyOf(node.star), List.copyOf(node.creases)));
        }
        cost = ElementCost.ofAll(mates.keySet());
    }

    double cost() {
        return cost;
    }

    int singles() {
        return (int) mates.values().stream().filter(Optional::isEmpty).count();
    }

    /** The inner nodes that are left, and one that the edit has added or kept. */
    List<Node> nodes(Node made) {
        return Stream.concat(Stream.of(made), inner.stream())
                .filter(Node::isAlive)
                .distinct()
                .toList();
    }

    /** The triangles that cover it now. */
    Set<Triangle> triangles(Node made) {
        Set<Triangle> triangles = new LinkedHashSet<>();
        nodes(made).forEach(node -> triangles.addAll(node.star));
        mates.keySet().stream()
                .filter(triangle -> triangle.a.star.contains(triangle))
                .forEach(triangles::add);
        return triangles;
    }

    void restore(Node made) {
        made.star.clear();
        made.creases.clear();
        for (Saved old : saved) {
            old.node.point = old.point;
            old.node.strayed = old.strayed;
            old.node.isCorner = old.isCorner;
            old.node.star.clear();
            old.node.star.addAll(old.star);
            old.node.creases.clear();
            old.node.creases.addAll(old.creases);
        }
        mates.forEach((triangle, mate) -> triangle.mate = mate.orElse(null));
    }
}
