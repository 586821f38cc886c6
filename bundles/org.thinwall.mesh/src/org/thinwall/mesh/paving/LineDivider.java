package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thinwall.geometry.Vec3;

/** Places the nodes of the shell mesh on the borders, junctions and creases. */
final class LineDivider {
    /** A node within this share of an edge from where one is wanted is moved there. */
    private static final double SNAP_DISTANCE = 0.25;

    /** The fewest elements round a closed line. */
    private static final int MIN_ELEMENTS_ON_LOOP = 4;

    private static final int MIN_ELEMENTS_ON_HOLE = 6;

    private final MidMesh mesh;

    LineDivider(MidMesh mesh) {
        this.mesh = mesh;
    }

    /** Returns the placed nodes, in order. */
    List<Node> divide(MidLine line) {
        List<Edge> edges = line.edges();
        double[] spans = edges.stream()
                .mapToDouble(edge -> 2 * edge.length() / (edge.from().size + edge.to().size))
                .toArray();
        double total = Arrays.stream(spans).sum();
        long count = line.isClosed()
                ? Math.max(line.isHole() ? MIN_ELEMENTS_ON_HOLE : MIN_ELEMENTS_ON_LOOP, 2 * Math.round(total / 2))
                : Math.max(1, Math.round(total + 0.1));
        List<Node> placed = new ArrayList<>(List.of(line.nodes().get(0)));
        placed.get(0).isPlaced = true;
        line.nodes().get(edges.size()).isPlaced = true;
        List<Vec3> points = line.nodes().stream().map(node -> node.point).toList();
        double passed = 0;
        for (int i = 0; i < edges.size(); passed += spans[i++]) {
            Edge rest = edges.get(i);
            while (placed.size() < count && placed.size() * total / count <= passed + spans[i]) {
                double share = (placed.size() * total / count - passed) / spans[i];
                Node node = place(rest, points.get(i).towards(points.get(i + 1), share));
                placed.add(node);
                rest = node.equals(rest.to()) ? rest : new Edge(node, rest.to());
            }
        }
        placed.add(line.nodes().get(edges.size()));
        return placed;
    }

    private Node place(Edge edge, Vec3 point) {
        Node end = point.distanceTo(edge.from().point) < point.distanceTo(edge.to().point) ? edge.from() : edge.to();
        boolean isNear = end.point.distanceTo(point) < SNAP_DISTANCE * edge.length();
        Node node = isNear && !end.isPlaced ? end : mesh.split(edge, edge.middle());
        Centring.move(node, point);
        node.isPlaced = true;
        return node;
    }
}
