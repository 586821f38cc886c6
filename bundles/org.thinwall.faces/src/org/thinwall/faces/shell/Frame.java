package org.thinwall.faces.shell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** The axes that the paper assumes a part to be aligned with. They turn with the part. */
public record Frame(Vec3 up, Vec3 x) {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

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
        // The bias settles a face at 45 degrees the same way in every pose.
        Vec3 biased = vector.plus(up.times(2e-4)).plus(x.times(1e-4));
        return Stream.concat(levelAndDown().stream(), Stream.of(up))
                .max(Comparator.comparingDouble(biased::dot))
                .orElseThrow();
    }

    /** One of {@code count} directions about a normal, spread as a matt surface scatters light. */
    public Vec3 scatter(Vec3 normal, int index, int count) {
        Vec3 oblique = x.times(0.7431).plus(y().times(0.5127)).plus(up.times(0.4301));
        Vec3 first = normal.cross(oblique).unit();
        double sine = Math.sqrt((index + 0.5) / count);
        double turn = index * GOLDEN_ANGLE;
        return normal.times(Math.sqrt(1 - sine * sine))
                .plus(first.times(sine * Math.cos(turn)))
                .plus(normal.cross(first).times(sine * Math.sin(turn)))
                .unit();
    }
}
