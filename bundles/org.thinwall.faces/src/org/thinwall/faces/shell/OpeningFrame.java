package org.thinwall.faces.shell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/**
 * The axes that the paper assumes a part to be aligned with. They turn with the part.
 *
 * @param up the opening direction: the paper's +Z
 */
public record OpeningFrame(Vec3 up, Vec3 x) {
    /** In radians: the turn from one scattered direction to the next, which spreads any number of them evenly. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Added to a vector before its nearest axis is chosen, so that a face at 45° gets the same axis in every pose. */
    private static final double UP_BIAS = 2e-4;

    /** The same between the level axes. */
    private static final double X_BIAS = 1e-4;

    /** A direction in this frame to which no face is likely to be normal. It fixes where a scatter starts. */
    private static final Vec3 OBLIQUE = new Vec3(0.7431, 0.5127, 0.4301);

    public Vec3 y() {
        return up.cross(x);
    }

    public Vec3 down() {
        return up.negated();
    }

    /** The four level directions along the axes. */
    public List<Vec3> level() {
        return List.of(x, x.negated(), y(), y().negated());
    }

    /** The four level directions, and down. */
    public List<Vec3> levelAndDown() {
        return Stream.concat(level().stream(), Stream.of(down())).toList();
    }

    /** Of the six directions along the axes, the one closest to a vector. */
    public Vec3 nearestAxis(Vec3 vector) {

        Vec3 biased = vector.plus(up.times(UP_BIAS)).plus(x.times(X_BIAS));
        return Stream.concat(levelAndDown().stream(), Stream.of(up))
                .max(Comparator.comparingDouble(biased::dot))
                .orElseThrow();
    }

    /** One of {@code count} directions about a normal, spread as a matt surface scatters light. */
    public Vec3 scatter(Vec3 normal, int index, int count) {
        Vec3 oblique = x.times(OBLIQUE.x()).plus(y().times(OBLIQUE.y())).plus(up.times(OBLIQUE.z()));
        Vec3 first = normal.cross(oblique).unit();
        double sine = Math.sqrt((index + 0.5) / count);
        double turn = index * GOLDEN_ANGLE;
        return normal.times(Math.sqrt(1 - sine * sine))
                .plus(first.times(sine * Math.cos(turn)))
                .plus(normal.cross(first).times(sine * Math.sin(turn)))
                .unit();
    }
}
