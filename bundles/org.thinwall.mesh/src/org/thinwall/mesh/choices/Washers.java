package org.thinwall.mesh.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;

/** The ring of quadrilaterals round a hole is a group of its own in a shell mesh, but part of the patch around it. */
final class Washers {
    /** In degrees: a ring that turns further from the patch around it is a collar. */
    private static final double MAX_TURN = 35;

    private final Mesh mesh;
    private final Map<Set<Integer>, List<Mesh.Element>> users = new HashMap<>();
    private final Map<Integer, Integer> hosts = new HashMap<>();

    Washers(Mesh mesh) {
        this.mesh = mesh;
        for (Mesh.Element shell : mesh.elements()) {
            edges(shell)
                    .forEach(edge -> users.computeIfAbsent(edge, unused -> new ArrayList<>())
                            .add(shell));
        }
        mesh.elementsBy(Mesh.Element::group).forEach((group, indices) -> {
            Set<Optional<Integer>> beyond = indices.stream()
                    .map(index -> groupOppositeHole(mesh.elements().get(index)))
                    .collect(Collectors.toSet());
            if (beyond.size() == 1) {
                beyond.iterator().next().ifPresent(host -> hosts.put(group, host));
            }
        });
        // Two rings side by side, as in a short tube, are not each other's washers.
        Set<Integer> rings = Set.copyOf(hosts.keySet());
        hosts.values().removeIf(rings::contains);
    }

    /** The group of the patch that a shell is part of. */
    int patchOf(Mesh.Element shell) {
        return hosts.getOrDefault(shell.group(), shell.group());
    }

    /** For a quadrilateral with one free edge, the other group that continues it beyond the opposite edge. */
    private Optional<Integer> groupOppositeHole(Mesh.Element shell) {
        List<List<Mesh.Element>> around = edges(shell).stream()
                .map(edge -> users.getOrDefault(edge, List.of()))
                .toList();
        List<Integer> counts = around.stream().map(List::size).toList();
        if (!counts.stream().sorted().toList().equals(List.of(1, 2, 2, 2))) {
            return Optional.empty();
        }
        return around.get((counts.indexOf(1) + 2) % 4).stream()
                .filter(other -> other.group() != shell.group())
                .filter(other ->
                        ElementShape.area(mesh.corners(other)).angleToLine(ElementShape.area(mesh.corners(shell)))
                                < MAX_TURN)
                .map(Mesh.Element::group)
                .findFirst();
    }

    private static List<Set<Integer>> edges(Mesh.Element shell) {
        return shell.shape().edges().stream()
                .map(edge ->
                        Set.of(shell.nodes().get(edge.get(0)), shell.nodes().get(edge.get(1))))
                .toList();
    }
}
