package org.thinwall.mesh.surface;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/** Tells whether the bent edges of a quadratic element fold it, which its corners cannot show. */
final class Curved {
    /** The Jacobian must keep this share of that of the straight element. */
    private static final double LEAST = 0.1;
    /** Close to the corners, and so beyond the points at which a solver integrates. */
    private static final List<Double> SAMPLES = List.of(0.04, 0.5, 0.96);

    private static final double STEP = 1e-5;

    private Curved() {}

    /** Takes for each edge how far its middle lies from that of its chord. */
    static boolean isFolded(ElementShape shape, List<Vec3> corners, List<Vec3> bulges) {
        if (bulges.stream().allMatch(bulge -> bulge.length() < 1e-9)) {
            return false;
        }
        List<Vec3> straight = Collections.nCopies(bulges.size(), Vec3.ZERO);
        for (double u : SAMPLES) {
            for (double v : SAMPLES) {
                for (double w : shape.isSolid() ? SAMPLES : List.of(0.0)) {
                    if (jacobian(shape, corners, bulges, new Vec3(u, v, w))
                            < LEAST * jacobian(shape, corners, straight, new Vec3(u, v, w))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static double jacobian(ElementShape shape, List<Vec3> corners, List<Vec3> bulges, Vec3 place) {
        Vec3 point = map(shape, corners, bulges, place);
        UnaryOperator<Vec3> along = axis ->
                map(shape, corners, bulges, place.plus(axis.times(STEP))).minus(point);
        return along.apply(Vec3.X)
                .cross(along.apply(Vec3.Y))
                .dot(shape.isSolid() ? along.apply(Vec3.Z) : ElementShape.area(corners));
    }

    /** Maps the unit cube, collapsed as the shape needs, with the serendipity functions. */
    private static Vec3 map(ElementShape shape, List<Vec3> corners, List<Vec3> bulges, Vec3 place) {
        double[] base =
                shape == ElementShape.HEXAHEDRON || shape == ElementShape.PYRAMID || shape == ElementShape.QUADRILATERAL
                        ? new double[] {
                            (1 - place.x()) * (1 - place.y()),
                            place.x() * (1 - place.y()),
                            place.x() * place.y(),
                            (1 - place.x()) * place.y()
                        }
                        : new double[] {(1 - place.x()) * (1 - place.y()), place.x() * (1 - place.y()), place.y()};
        double[] weights = new double[corners.size()];
        Vec3 point = Vec3.ZERO;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i < base.length
                    ? base[i] * (1 - place.z())
                    : (weights.length == 2 * base.length ? base[i - base.length] : 1) * place.z();
            point = point.plus(corners.get(i).times(weights[i]));
        }
        for (int i = 0; i < bulges.size(); i++) {
            List<Integer> edge = shape.edges().get(i);
            double first = weights[edge.get(0)];
            double second = weights[edge.get(1)];
            point = point.plus(
                    bulges.get(i).times(4 * first * second / across(shape, edge, first + second, place.z())));
        }
        return point;
    }

    /** The weight of an edge's own line or plane at a place. */
    private static double across(ElementShape shape, List<Integer> edge, double sum, double height) {
        return switch (shape) {
            case TETRAHEDRON, TRIANGLE -> 1;
            case HEXAHEDRON, QUADRILATERAL -> sum;
            case PYRAMID -> edge.get(1) == 4 ? 1 : sum;
            case PRISM -> edge.get(1) - edge.get(0) == 3 ? sum : edge.get(0) < 3 ? 1 - height : height;
        };
    }
}
