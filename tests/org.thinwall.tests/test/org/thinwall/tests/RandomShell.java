package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.model.study.FaceType.TRANSITION;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.TransitionType;

/** A moulded cover of random size and features, as a DRAW script, with the types that it has at some points. */
final class RandomShell {
    final StringBuilder script = new StringBuilder();
    final Map<Vec3, FaceType> answers = new LinkedHashMap<>();
    TransitionType rim = TransitionType.SIMPLE;

    private final Random random;
    private final double length;
    private final double width;
    private final double height;
    private final double wall;
    private final double corner;

    RandomShell(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        length = between(90, 180);
        width = between(70, 110);
        wall = between(1.5, 4);
        height = between(4 * wall + 8, 55);
        corner = wall + between(3, 8);
        body();
        rim();
        List.<Runnable>of(this::ribs, this::boss, this::vent, this::foot, this::block, this::outerRib).stream()
                .filter(feature -> random.nextInt(3) > 0)
                .forEach(Runnable::run);
        script.append("tidy\n");
    }

    private void body() {
        double fillet = random.nextBoolean() ? between(1, 2.5) : 0;
        inset(0, 0, height);
        say(fillet > 0 ? "round 0 %; start" : "start", fillet + wall);
        inset(wall, wall, height + 9);
        say(fillet > 0 ? "round % %; cut" : "cut", wall, fillet);
        at(OUTER_WALL, 0, 0.4 * width, height / 2);
        at(INNER_WALL, wall, 0.4 * width, height / 2);
        at(OUTER_BOTTOM, 0.4 * length, 0.4 * width, 0);
        at(INNER_BOTTOM, 0.4 * length, 0.4 * width, wall);
    }

    private void rim() {
        double lip = between(0.6, 1.3) * wall;
        double y = 0.4 * width;
        switch (random.nextInt(6)) {
            case 0 -> {
                ring(-1, wall / 2, height - lip, height + 1, "cut");
                rim = TransitionType.STEP;
                at(TRANSITION, wall / 2, y, height - lip / 2);
            }
            case 1 -> {
                ring(wall / 3, 2 * wall / 3, height, height + lip, "add");
                rim = TransitionType.EXTRUDED_RIDGE;
                at(TRANSITION, wall / 2, y, height + lip);
            }
            case 2 -> {
                ring(wall / 3, 2 * wall / 3, height - lip, height + 1, "cut");
                rim = TransitionType.DEPRESSED_RIDGE;
                at(TRANSITION, wall / 2, y, height - lip);
            }
            case 3 -> {
                double reach = between(4, 12);
                ring(-reach, wall / 2, height - wall, height, "add");
                at(FLANGE, -reach / 2, y, height - wall);
                at(FLANGE, -reach, y, height - wall / 2);
            }
            case 4 -> {
                ring(wall / 2, wall, height, height + lip, "add");
                say(
                        "block % -1 % % % %; cut",
                        0.35 * length, height, 0.35 * length + between(10, 30), width + 1, height + 9);
                rim = TransitionType.OPEN_STEP;
                at(TRANSITION, 0.35 * length, 0.75 * wall, height + lip / 2);
            }
            default -> {}
        }
        at(TRANSITION, (rim == TransitionType.STEP ? 0.8 : 0.15) * wall, y, height);
    }

    private void ribs() {
        double thickness = between(0.5, 0.8) * wall;
        double top = wall + between(2, height - 3 * wall);
        say("block % % % % % %; add", length / 2, wall / 2, wall, length / 2 + thickness, width - wall / 2, top);
        say(
                "block % % % % % %; add",
                wall / 2,
                width / 2,
                wall,
                length - wall / 2,
                width / 2 + thickness,
                random.nextBoolean() ? top : (top + wall) / 2);
        at(INNER_PROTRUSION, length / 2 + thickness / 2, width / 4, top);
        at(INNER_PROTRUSION, length / 2, width / 4, wall + 1);
    }

    private void boss() {
        double radius = between(3, 5);
        double top = wall + between(3, height - 2 * wall);
        boolean through = random.nextBoolean();
        say("pin % % % % %; add", length / 4, width / 4, wall / 2, top, radius);
        say("pin % % % % %; cut", length / 4, width / 4, through ? -1 : wall + between(0, 1), top + 1, radius / 2);
        at(INNER_PROTRUSION, length / 4, width / 4 + 0.75 * radius, top);
        at(through ? THROUGH_HOLE : INNER_PROTRUSION, length / 4 + 0.05, width / 4 + radius / 2, top - 1);
    }

    private void vent() {
        double side = between(3, 0.17 * width);
        say(
                "block % % -1 % % %; cut",
                0.6 * length, 0.6 * width, 0.6 * length + between(3, 0.28 * length), 0.6 * width + side, wall + 1);
        at(THROUGH_HOLE, 0.6 * length, 0.6 * width + side / 2, wall / 2);
    }

    private void foot() {
        double depth = between(1, 5);
        say("pin % % % 0.5 %; add", length / 4, 0.72 * width, -depth, between(3, 7));
        at(OUTER_PROTRUSION, length / 4, 0.72 * width, -depth);
    }

    private void block() {
        double top = wall + between(2, 8);
        say(
                "block % % 0.5 % % %; add",
                0.65 * length, 0.2 * width, 0.65 * length + between(5, 16), 0.2 * width + between(5, 14), top);
        at(INNER_PROTRUSION, 0.65 * length + 2, 0.2 * width + 2, top);
    }

    private void outerRib() {
        say(
                "block % % % % % %; add",
                length - 0.5, 0.7 * width, wall + 3, length + 3, 0.7 * width + 0.6 * wall, height - 2 * wall);
        at(OUTER_PROTRUSION, length + 3, 0.7 * width + 0.3 * wall, wall + 4);
    }

    private void ring(double outer, double inner, double from, double to, String operation) {
        inset(outer, from, to);
        say("copy t o");
        inset(inner, from - 1, to + 1);
        say("bcut t o t; " + operation);
    }

    private void inset(double by, double from, double to) {
        say("slab % % % % % % %", by, by, from, length - by, width - by, to, corner - by);
    }

    /** Adds a line, with a number for each per cent sign. */
    private void say(String line, double... numbers) {
        String text = line;
        for (double number : numbers) {
            text = text.replaceFirst("%", String.format(Locale.ROOT, "%.9f", number));
        }
        script.append(text).append('\n');
    }

    private void at(FaceType type, double x, double y, double z) {
        answers.put(new Vec3(x, y, z), type);
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
