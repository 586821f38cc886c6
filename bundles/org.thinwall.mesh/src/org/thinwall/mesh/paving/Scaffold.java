package org.thinwall.mesh.paving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Removes the nodes that only held the shape until those of the shell mesh were placed. */
final class Scaffold {
    /** In turn: no triangle turns by more than this cosine. A node that cannot go even so stays in the mesh. */
    private static final double[] TURNS = {0.9, 0.9, 0.75, 0.5, 0.5};

    /** No collapse leaves a triangle of a worse shape. */
    private static final double LEAST_SHAPE = 0.03;

    private Scaffold() {}

    static void remove(MidMesh mesh, Flipper flipper) {
        for (double turn : TURNS) {
            for (Node node : mesh.nodes()) {
                if (!node.isPlaced) {
                    bestCollapse(node, turn).ifPresent(collapse -> {
                        mesh.collapse(collapse.edge(), collapse.point());
                        flipper.relaxAround(collapse.edge().to());
                    });
                }
            }
        }
    }

    private static Optional<Collapse> bestCollapse(Node node, double turn) {
        List<Edge> lines = node.lines();
        return (lines.isEmpty() ? node.edges() : lines)
                .stream()
                        .sorted(Comparator.comparingDouble(Edge::length))
                        .map(edge -> new Collapse(edge, edge.to().point))
                        .filter(collapse -> collapse.leastCosine() > turn
                                && collapse.worstShape() > LEAST_SHAPE
                                && collapse.keepsTopology())
                        .findFirst();
    }
}
