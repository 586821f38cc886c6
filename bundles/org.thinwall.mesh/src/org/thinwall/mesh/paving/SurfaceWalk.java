package org.thinwall.mesh.paving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;

/**
 * The end of a straight walk over the triangles of one patch.
 *
 * @param direction the one in which it would go on
 * @param isStopped whether it has ended at a line, short of its distance
 */
record SurfaceWalk(Triangle triangle, Vec3 point, Vec3 direction, double length, boolean isStopped) {
    /** A walk starts this share of the way from its point to the centre of its triangle, clear of the edges. */
    private static final double NUDGE = 1e-4;

    /** No walk crosses more triangles. It could circle in a fold. */
    private static final int MAX_STEPS = 200;

    /** Starts at a node, in that of some of its triangles which the direction points into. */
    static Optional<SurfaceWalk> from(Node node, List<Triangle> fan, Vec3 direction, double distance) {
        return fan.stream()
                .max(Comparator.comparingDouble(triangle -> fit(triangle, node, direction)))
                .filter(triangle -> fit(triangle, node, direction) > -0.3)
                .map(triangle -> over(triangle, node.point, direction, distance));
    }

    /** Positive if a direction lies within the corner of a triangle, and the less so the steeper it is to it. */
    private static double fit(Triangle triangle, Node corner, Vec3 direction) {
        double within = Math.min(
                direction.dot(triangle.inward(new Edge(corner, triangle.after(corner)))),
                direction.dot(triangle.inward(new Edge(corner, triangle.before(corner)))));
        double steep = direction.dot(triangle.normal());
        return Math.min(0, within) - steep * steep / 2;
    }

    static SurfaceWalk over(Triangle first, Vec3 start, Vec3 direction, double distance) {
        SurfaceWalk at = new SurfaceWalk(
                first,
                start.towards(first.centre(), NUDGE),
                direction.across(first.normal()).unit(),
                0,
                false);
        for (int step = 0; step < MAX_STEPS; step++) {
            Edge exit = null;
            double way = distance - at.length;
            for (Edge edge : at.triangle.edges()) {
                Vec3 inward = at.triangle.inward(edge);
                double rate = -inward.dot(at.direction);
                double gap = Math.max(0, at.point.beyond(edge.from().point, inward));
                if (rate > 1e-9 && gap < way * rate) {
                    way = gap / rate;
                    exit = edge;
                }
            }
            Vec3 point = at.point.plus(at.direction.times(way));
            Optional<Triangle> next = exit == null ? Optional.empty() : at.triangle.beyond(exit);
            if (exit == null || next.isEmpty()) {
                return new SurfaceWalk(at.triangle, point, at.direction, at.length + way, exit != null);
            }
            Vec3 along = exit.direction().times(at.direction.dot(exit.direction()));
            Vec3 onward = along.plus(
                    next.get().inward(exit).times(at.direction.minus(along).length()));
            at = new SurfaceWalk(next.get(), point, onward, at.length + way, false);
        }
        return new SurfaceWalk(at.triangle, at.point, at.direction, at.length, true);
    }
}
