package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;

/**
 * A border, a junction or a crease, from one corner to the next.
 *
 * @param nodes in order; the last is the first again if it is closed
 */
record MidLine(List<Node> nodes) {
    /** Divides the lines of a mesh at its corners. A closed line with no corner starts anywhere. */
    static List<MidLine> allOf(MidMesh mesh) {
        List<Node> starts = new ArrayList<>(mesh.nodes());
        starts.sort(Comparator.comparing(node -> !node.isCorner));
        Set<Edge> seen = new HashSet<>();
        List<MidLine> lines = new ArrayList<>();
        for (Node start : starts) {
            for (Edge first : start.lines()) {
                if (seen.add(first)) {
                    lines.add(follow(first, seen));
                }
            }
        }
        return lines;
    }

    private static MidLine follow(Edge first, Set<Edge> seen) {
        List<Node> nodes = new ArrayList<>(List.of(first.from(), first.to()));
        for (Node at = first.to(); !at.isCorner; at = nodes.get(nodes.size() - 1)) {
            Optional<Edge> next =
                    at.lines().stream().filter(edge -> !seen.contains(edge)).findFirst();
            if (next.isEmpty()) {
                break;
            }
            seen.add(next.get());
            nodes.add(next.get().to());
        }
        return new MidLine(nodes);
    }

    List<Edge> edges() {
        return IntStream.range(1, nodes.size())
                .mapToObj(i -> new Edge(nodes.get(i - 1), nodes.get(i)))
                .toList();
    }

    double length() {
        return edges().stream().mapToDouble(Edge::length).sum();
    }

    boolean isClosed() {
        return nodes.get(0).equals(nodes.get(nodes.size() - 1));
    }

    /** Whether it is a smooth, closed border with the wall outside it. */
    boolean isHole() {
        Vec3 centre = Vec3.mean(nodes.stream().map(node -> node.point).toList());
        return isClosed()
                && !nodes.get(0).isCorner
                && edges().stream()
                        .allMatch(edge -> edge.isBorder()
                                && edge.triangles()
                                                .get(0)
                                                .inward(edge)
                                                .dot(edge.middle().minus(centre).unit())
                                        > 0.5);
    }

    Figure figure() {
        return Figure.line(nodes.stream().map(node -> node.point).toList());
    }
}
