package org.thinwall.mesh.paving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Removes the nodes that only held the shape until those of the shell mesh were placed. */
final class OldNodeRemover {
    /** In turn: no triangle turns by more than this cosine. A node that cannot go even so stays in the mesh. */
    private static final double[] MIN_TURN_COSINES = {0.9, 0.9, 0.75, 0.5, 0.5};

    /** No collapse leaves a triangle of a worse shape. */
    private static final double MIN_SHAPE = 0.03;

    private OldNodeRemover() {}

    static void remove(MidMesh mesh, EdgeFlipper flipper) {
        for (double turn : MIN_TURN_COSINES) {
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

    private static Optional<EdgeCollapse> bestCollapse(Node node, double turn) {
        List<Edge> lines = node.lines();
        return (lines.isEmpty() ? node.edges() : lines)
                .stream()
                        .sorted(Comparator.comparingDouble(Edge::length))
                        .map(edge -> new EdgeCollapse(edge, edge.to().point))
                        .filter(collapse -> collapse.leastCosine() > turn
                                && collapse.worstShape() > MIN_SHAPE
                                && collapse.keepsTopology())
                        .findFirst();
    }
}
