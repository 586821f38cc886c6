package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Judges each element by its corners. */
final class ShapeCheck {
    static final Rule NONE_FLAT = Rule.ours(
            "gate.flat",
            "No element is flat, going by the shape factor of a tetrahedron, the scaled Jacobian of any other solid,"
                    + " and the corner angles of a shell.");
    static final Rule NO_NEEDLE =
            Rule.ours("gate.needle", "No element has an extreme aspect ratio: its longest edge over its shortest.");
    static final Rule FEW_POOR = Rule.ours("gate.poor", "Only a small share of the elements is poorly shaped.");

    private static final Flaws.Kind FLAT = new Flaws.Kind(NONE_FLAT, "flat element", "flat elements", Status.PARTIAL);
    private static final Flaws.Kind NEEDLE = new Flaws.Kind(NO_NEEDLE, "needle", "needles", Status.PARTIAL);
    private static final Flaws.Kind POOR = new Flaws.Kind(FEW_POOR, "poor element", "poor elements", Status.PARTIAL);

    /** The volume of the regular tetrahedron in a sphere of radius 1. */
    private static final double REGULAR_VOLUME = 8 * Math.sqrt(3) / 27;

    /** One measure of shape, which is higher for a better element, with its limits and the least value seen. */
    private static final class Measure {
        private final String name;
        private final Limit flat;
        private final double poor;
        private double least = Double.POSITIVE_INFINITY;

        Measure(String name, Settings settings, Threshold flat, Threshold poor) {
            this.name = name;
            this.flat = settings.get(flat);
            this.poor = settings.get(poor).value();
        }
    }

    private ShapeCheck() {}

    static void run(Elements elements, Settings settings, Flaws flaws) {
        Measure jacobian =
                new Measure("least scaled Jacobian", settings, GateSettings.FLAT_JACOBIAN, GateSettings.POOR_JACOBIAN);
        Measure factor = new Measure("least shape factor", settings, GateSettings.FLAT_SHAPE, GateSettings.POOR_SHAPE);
        Measure angle = new Measure("least corner angle", settings, GateSettings.FLAT_ANGLE, GateSettings.POOR_ANGLE);
        List<Flaws.Place> flat = new ArrayList<>();
        List<Flaws.Place> poor = new ArrayList<>();
        for (int element = 0; element < elements.count(); element++) {
            ElementShape shape = elements.shape(element);
            Measure measure = shape == ElementShape.TETRAHEDRON ? factor : shape.isSolid() ? jacobian : angle;
            double value = quality(shape, elements.corners(element));
            measure.least = Math.min(measure.least, value);
            if (value < measure.flat.value()) {
                flat.add(flaws.at(element, value / measure.poor));
            }
            if (value < measure.poor) {
                poor.add(flaws.at(element, value / measure.poor));
            }
        }
        Check noneFlat = flaws.ask(NONE_FLAT);
        for (Measure measure : List.of(jacobian, factor, angle)) {
            if (Double.isFinite(measure.least)) {
                noneFlat.atLeast(measure.name, measure.least, measure.flat);
            }
        }
        flaws.report(FLAT, flat, noneFlat.measured("flat elements", flat.size(), Unit.COUNT));
        findNeedles(elements, settings, flaws);
        double share = (double) poor.size() / elements.count();
        flaws.report(
                POOR,
                poor,
                flaws.ask(FEW_POOR).atMost("share of poor elements", share, settings.get(GateSettings.POOR_SHARE)));
    }

    private static void findNeedles(Elements elements, Settings settings, Flaws flaws) {
        Limit limit = settings.get(elements.isSolid() ? GateSettings.SOLID_ASPECT : GateSettings.SHELL_ASPECT);
        List<Flaws.Place> needles = new ArrayList<>();
        double worst = 1;
        for (int element = 0; element < elements.count(); element++) {
            double shortest = Double.POSITIVE_INFINITY;
            double longest = 0;
            for (int[] edge : Elements.edges(elements.shape(element))) {
                double length = elements.point(element, edge[0]).distanceTo(elements.point(element, edge[1]));
                shortest = Math.min(shortest, length);
                longest = Math.max(longest, length);
            }
            double aspect = shortest > 0 ? longest / shortest : Double.POSITIVE_INFINITY;
            worst = Math.max(worst, aspect);
            if (aspect > limit.value()) {
                needles.add(flaws.at(element, -aspect));
            }
        }
        flaws.report(NEEDLE, needles, flaws.ask(NO_NEEDLE).atMost("greatest aspect ratio", worst, limit));
    }

    private static double quality(ElementShape shape, List<Vec3> corners) {
        double value =
                switch (shape) {
                    case TETRAHEDRON -> shapeFactor(corners);
                    case HEXAHEDRON, PRISM, PYRAMID -> shape.scaledJacobian(corners);
                    case QUADRILATERAL, TRIANGLE -> leastAngle(corners);
                };
        return Double.isNaN(value) ? 0 : value;
    }

    /** Abaqus's measure: the volume over that of the regular tetrahedron with the same circumscribed sphere. */
    private static double shapeFactor(List<Vec3> corners) {
        Vec3 a = corners.get(1).minus(corners.get(0));
        Vec3 b = corners.get(2).minus(corners.get(0));
        Vec3 c = corners.get(3).minus(corners.get(0));
        double volume = a.cross(b).dot(c) / 6;
        double radius = b.cross(c)
                        .times(a.dot(a))
                        .plus(c.cross(a).times(b.dot(b)))
                        .plus(a.cross(b).times(c.dot(c)))
                        .length()
                / Math.abs(12 * volume);
        return volume / (REGULAR_VOLUME * radius * radius * radius);
    }

    /** How near a corner comes to 0° or 180°. */
    private static double leastAngle(List<Vec3> corners) {
        double sine = 1;
        for (int i = 0; i < corners.size(); i++) {
            Vec3 corner = corners.get((i + 1) % corners.size());
            Vec3 ahead = corners.get((i + 2) % corners.size()).minus(corner).unit();
            sine = Math.min(
                    sine, ahead.cross(corners.get(i).minus(corner).unit()).length());
        }
        return Math.toDegrees(Math.asin(sine));
    }
}
