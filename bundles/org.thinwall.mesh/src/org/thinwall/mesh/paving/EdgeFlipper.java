package org.thinwall.mesh.paving;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.thinwall.geometry.Vec3;

/** Flips edges: towards the middle of the wall where they stray from it, and else towards better triangles. */
final class EdgeFlipper {
    /** In walls: a flip that brings an edge this much nearer to the middle is made whatever the shapes. */
    private static final double CLEAR_GAIN = 0.12;
    /** In walls: a flip for the sake of the shapes may take an edge this much further from the middle. */
    private static final double SLIGHT_LOSS = 0.06;
    /** Two triangles count as one plane up to a bend of so many degrees, and as folded over from so many. */
    private static final double FLAT_ANGLE = 15;

    private static final double FOLDED_ANGLE = 120;
    /** A triangle of a worse shape is a sliver. */
    private static final double SLIVER_SHAPE = 0.15;
    /** No edge is flipped more often, on average. Flips for the fit and for the shapes could undo each other. */
    private static final int MAX_FLIPS = 8;

    private final MidMesh mesh;
    private final WallGauge gauge;

    EdgeFlipper(MidMesh mesh, WallGauge gauge) {
        this.mesh = mesh;
        this.gauge = gauge;
    }

    void relax(Collection<Edge> edges) {
        Deque<Edge> open = new ArrayDeque<>(edges);
        for (int flips = MAX_FLIPS * edges.size(); flips > 0 && !open.isEmpty(); ) {
            Edge edge = open.poll();
            List<Triangle> made = mesh.flipped(edge);
            if (!made.isEmpty() && isBetter(edge, made)) {
                mesh.flip(edge);
                flips--;
                made.forEach(triangle -> open.addAll(triangle.edges()));
            }
        }
    }

    void relaxAround(Node node) {
        relax(node.star.stream()
                .flatMap(triangle -> triangle.edges().stream())
                .distinct()
                .toList());
    }

    private boolean isBetter(Edge edge, List<Triangle> made) {
        List<Triangle> old = edge.triangles();
        Edge other = new Edge(old.get(0).opposite(edge), old.get(1).opposite(edge));
        double shape = Math.min(old.get(0).shape(), old.get(1).shape());
        double newShape = Math.min(made.get(0).shape(), made.get(1).shape());
        double bend = edge.bend();
        double newBend = made.get(0).normal().angleTo(made.get(1).normal());
        if (Math.max(bend, newBend) > FOLDED_ANGLE) {
            return newBend < FOLDED_ANGLE && newShape > 0;
        }
        boolean isShapelier = cornerAt(other.from(), edge) + cornerAt(other.to(), edge) > 180.01;
        if (Math.max(bend, newBend) < FLAT_ANGLE / 5) {
            return isShapelier;
        }
        boolean mendsSliver = shape < SLIVER_SHAPE && newShape > 2 * shape;
        Vec3 normal = made.get(0).area().plus(made.get(1).area()).unit();
        OptionalDouble offset = offset(edge, normal);
        OptionalDouble newOffset = offset(other, normal);
        if (offset.isEmpty() || newOffset.isEmpty()) {
            return isShapelier
                    && (Math.max(bend, newBend) < FLAT_ANGLE
                            || gap(edge, other) < SLIGHT_LOSS * edge.wall()
                            || (newOffset.isPresent() && newBend < bend)
                            || mendsSliver);
        }
        double gain = (offset.getAsDouble() - newOffset.getAsDouble()) / edge.wall();
        return isShapelier ? gain > -SLIGHT_LOSS || mendsSliver : gain > CLEAR_GAIN && newShape > 2 * SLIVER_SHAPE;
    }

    /** The distance between the lines of two edges. */
    private static double gap(Edge one, Edge other) {
        return Math.abs(one.middle()
                .beyond(other.middle(), one.direction().cross(other.direction()).unit()));
    }

    private static double cornerAt(Node tip, Edge edge) {
        return edge.from().point.minus(tip.point).angleTo(edge.to().point.minus(tip.point));
    }

    private OptionalDouble offset(Edge edge, Vec3 normal) {
        return gauge.wallAt(edge.middle(), normal, edge.wall()).stream()
                .mapToDouble(wall -> wall.middle().distanceTo(edge.middle()))
                .findAny();
    }
}
