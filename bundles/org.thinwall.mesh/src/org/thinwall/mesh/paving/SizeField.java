package org.thinwall.mesh.paving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.Vec3;

/** Gives each node the size of the elements round it: the target, or less at bends, narrow strips and short lines. */
final class SizeField {
    /** The most degrees by which a wall or a line turns within one element. */
    private static final double WALL_TURN = 40;

    private static final double LINE_TURN = 45;

    /** Normals that differ by fewer degrees may be those of two facets of a gentle curve. */
    private static final double FACET_TURN = 12;

    /** Elements are at most this many times as long as a strip is wide, or as a line is long. */
    private static final double MAX_STRETCH = 3;

    /** The size grows by at most this share of the distance. */
    private static final double GRADING = 0.4;

    private final MidMesh mesh;
    private final ElementSizes sizes;
    private final WallGauge gauge;

    SizeField(MidMesh mesh, ElementSizes sizes, WallGauge gauge) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.gauge = gauge;
    }

    void assign(List<MidLine> lines) {
        mesh.nodes().forEach(node -> node.size = sizes.targetAt(node.point));
        followBends();
        for (MidLine line : lines) {
            List<Edge> edges = line.edges();
            double length = line.length();
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = edges.get(i);
                limit(edge, MAX_STRETCH * Math.min(length, width(edge)));
                if (i > 0) {
                    Edge before = edges.get(i - 1);
                    double turn = before.direction().angleTo(edge.direction());
                    limit(edge.from(), (before.length() + edge.length()) / 2 * LINE_TURN / Math.max(1, turn));
                }
            }
        }
        grade();
    }

    private void followBends() {
        Map<Node, Vec3> normals = new HashMap<>();
        for (Node node : mesh.nodes()) {
            if (node.lines().isEmpty()) {
                gauge.wallAt(node.point, node.normal(), node.wall).ifPresent(wall -> normals.put(node, wall.normal()));
            }
        }
        for (Edge edge : mesh.edges()) {
            Vec3 one = normals.get(edge.from());
            Vec3 other = normals.get(edge.to());
            double turn = one == null || other == null ? 0 : one.angleToLine(other);
            if (turn > FACET_TURN) {
                limit(edge, edge.length() * WALL_TURN / turn);
            }
        }
    }

    /** How far it is from an edge of a line to the next line. */
    private double width(Edge edge) {
        double width = sizes.target();
        for (Triangle side : edge.triangles()) {
            width = SurfaceWalk.over(side, edge.middle(), side.inward(edge), width)
                    .length();
        }
        return width;
    }

    private void limit(Edge edge, double size) {
        limit(edge.from(), size);
        limit(edge.to(), size);
    }

    private void limit(Node node, double size) {
        node.size = Math.min(node.size, Math.max(size, sizes.shortest(node.wall)));
    }

    private void grade() {
        Deque<Node> open = new ArrayDeque<>(mesh.nodes());
        while (!open.isEmpty()) {
            Node node = open.poll();
            for (Node next : node.neighbours()) {
                double size = node.size + GRADING * node.point.distanceTo(next.point);
                if (size < 0.99 * next.size) {
                    next.size = size;
                    open.add(next);
                }
            }
        }
    }
}
