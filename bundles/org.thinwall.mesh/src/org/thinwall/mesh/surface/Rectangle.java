package org.thinwall.mesh.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;

/**
 * A face with four corners, as its four chains of sides in the order of its loop. A ring counts as one: its two loops
 * are the first and the third chain, and the other two are empty.
 */
public record Rectangle(Chart face, List<List<Side>> chains) {
    /** In degrees: the loop turns by more at a corner. */
    private static final double CORNER = 25;

    /** Finds the corners by their angles. */
    public static Optional<Rectangle> of(Chart face) {
        return divided(face, (before, after) -> tangent(before, 1).angleTo(tangent(after, 0)) > CORNER);
    }

    /** A wall of a sweep, given for each side the end that it borders on, or 0. Its corners are where that changes. */
    public static Optional<Rectangle> ofWall(Chart face, ToIntFunction<Side> end) {
        if (face.loops().size() == 2 && face.sides().allMatch(side -> side.edge() > 0)) {
            return Optional.of(new Rectangle(
                    face, List.of(face.loops().get(0), List.of(), face.loops().get(1), List.of())));
        }
        return of(face).or(() -> divided(face, (before, after) -> end.applyAsInt(before) != end.applyAsInt(after)));
    }

    boolean isRing() {
        return chains.get(1).isEmpty();
    }

    private static Optional<Rectangle> divided(Chart face, BiPredicate<Side, Side> isCorner) {
        if (face.loops().size() != 1
                || face.sides().anyMatch(side -> side.curve().isEmpty())) {
            return Optional.empty();
        }
        List<Side> loop = face.loops().get(0);
        int[] corners = IntStream.range(0, loop.size())
                .filter(i -> isCorner.test(loop.get(Math.floorMod(i - 1, loop.size())), loop.get(i)))
                .toArray();
        return corners.length != 4
                ? Optional.empty()
                : Optional.of(new Rectangle(
                        face,
                        IntStream.range(0, 4)
                                .mapToObj(side -> IntStream.range(
                                                corners[side], side < 3 ? corners[side + 1] : corners[0] + loop.size())
                                        .mapToObj(i -> loop.get(i % loop.size()))
                                        .toList())
                                .toList()));
    }

    private static Vec3 tangent(Side side, double share) {
        return side.curve()
                .orElseThrow()
                .tangent(side.reversed() ? 1 - share : share)
                .times(side.reversed() ? -1 : 1);
    }
}
