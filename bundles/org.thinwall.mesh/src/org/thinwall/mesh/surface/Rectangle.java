package org.thinwall.mesh.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;

/** A face with four corners, as its four chains of sides in the order of its loop. */
record Rectangle(Chart face, List<List<Side>> chains) {
    /** In degrees: the loop turns by more at a corner. */
    private static final double CORNER = 25;

    /** Finds the corners by their angles. */
    static Optional<Rectangle> of(Chart face) {
        if (face.loops().size() != 1
                || face.sides().anyMatch(side -> side.curve().isEmpty())) {
            return Optional.empty();
        }
        List<Side> loop = face.loops().get(0);
        int[] corners = IntStream.range(0, loop.size())
                .filter(i ->
                        tangent(loop.get(Math.floorMod(i - 1, loop.size())), 1).angleTo(tangent(loop.get(i), 0))
                                > CORNER)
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
