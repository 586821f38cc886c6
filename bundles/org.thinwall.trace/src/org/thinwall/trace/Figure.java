package org.thinwall.trace;

import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/** Construction geometry that a decision draws, and that is no entity of the part: a line, a loop or a plane face. */
public record Figure(Kind kind, List<Vec3> points) {
    /** How the points are joined. */
    public enum Kind {
        /** From the first to the last. */
        LINE,
        /** And back to the first. */
        LOOP,
        /** As a loop that bounds a face. */
        FACE,
        /** An outline of side 1 in the plan, the flat view of a face pair's UV plane. It is not drawn in 3D. */
        PLAN_FIRST,
        /** An outline of side 2 in a plan. */
        PLAN_SECOND,
        /** An outline of a result in a plan. */
        PLAN_RESULT,
        /** A line in a plan, such as the way that a point moves. */
        PLAN_LINE;

        public boolean isPlan() {
            return name().startsWith("PLAN");
        }
    }

    public static Figure line(List<Vec3> points) {
        return new Figure(Kind.LINE, points);
    }

    public static Figure loop(List<Vec3> points) {
        return new Figure(Kind.LOOP, points);
    }

    public static Figure face(List<Vec3> points) {
        return new Figure(Kind.FACE, points);
    }

    /** Returns both ends of each of its line segments; none for a figure in the plan. */
    public List<Vec3> wires() {
        int lines = kind.isPlan() ? 0 : kind == Kind.LINE ? points.size() - 1 : points.size();
        return IntStream.range(0, 2 * lines)
                .mapToObj(end -> points.get((end + 1) / 2 % points.size()))
                .toList();
    }
}
