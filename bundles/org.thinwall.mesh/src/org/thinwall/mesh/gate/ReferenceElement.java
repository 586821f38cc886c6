package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * The gradients of an element's shape functions, tabulated at its nodes and at the points where a solver integrates.
 *
 * <p>Each shape is a product of simplices: a wedge is a triangle times a line. A corner's linear function, and the
 * bubble of an edge, are then both products of barycentric coordinates. A quadratic element has the bubble at each
 * mid-side node, and takes half of it from the two corners. A pyramid is a collapsed hexahedron, as CalculiX gets it.
 */
public final class ReferenceElement {
    /** The gradients at a point of a quadrature rule, with its weight. */
    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(double weight, double[] gradients) {}

    /** A rule on one simplex: for each point its weight and then its coordinates. */
    private static final double[][] LINE = {{0.5, 0.5 - Math.sqrt(1 / 12.0)}, {0.5, 0.5 + Math.sqrt(1 / 12.0)}};

    private static final double[][] FINE_LINE = {
        {5 / 18.0, 0.5 - Math.sqrt(0.15)}, {8 / 18.0, 0.5}, {5 / 18.0, 0.5 + Math.sqrt(0.15)}
    };
    private static final double[][] TRIANGLE = {
        {1 / 6.0, 1 / 6.0, 1 / 6.0}, {1 / 6.0, 4 / 6.0, 1 / 6.0}, {1 / 6.0, 1 / 6.0, 4 / 6.0}
    };
    private static final double NEAR = (5 - Math.sqrt(5)) / 20;
    private static final double FAR = 1 - 3 * NEAR;
    private static final double[][] TETRAHEDRON = {
        {1 / 24.0, NEAR, NEAR, NEAR},
        {1 / 24.0, FAR, NEAR, NEAR},
        {1 / 24.0, NEAR, FAR, NEAR},
        {1 / 24.0, NEAR, NEAR, FAR}
    };

    private static final String CUBE = "000 100 110 010 001 101 111 011";
    /** The node of a quadratic pyramid at each node of its hexahedron. */
    private static final int[] COLLAPSED = {0, 1, 2, 3, 4, 4, 4, 4, 5, 6, 7, 8, 4, 4, 4, 4, 9, 10, 11, 12};

    private static final Map<ElementShape, ReferenceElement> LINEAR = all(false);
    private static final Map<ElementShape, ReferenceElement> QUADRATIC = all(true);

    private final ElementShape shape;
    private final ElementShape uncollapsed;
    private final List<double[][]> simplices;
    /** The reference coordinates of the nodes of the uncollapsed shape. */
    private final List<double[]> places = new ArrayList<>();

    private final int width;
    private final double[][] atNodes;
    private final Sample[] rule;

    private ReferenceElement(ElementShape shape, boolean quadratic) {
        this.shape = shape;
        uncollapsed = shape == ElementShape.PYRAMID ? ElementShape.HEXAHEDRON : shape;
        simplices = simplices(shape);
        width = shape.corners() + (quadratic ? shape.edges().size() : 0);
        for (List<Integer> corner : ElementShape.indices(corners(shape))) {
            places.add(corner.stream().mapToDouble(Integer::doubleValue).toArray());
        }
        for (int[] edge : quadratic ? Elements.edges(uncollapsed) : new int[0][]) {
            double[] middle = new double[3];
            Arrays.setAll(middle, axis -> (places.get(edge[0])[axis] + places.get(edge[1])[axis]) / 2);
            places.add(middle);
        }
        atNodes = places.stream()
                .filter(place -> shape != ElementShape.PYRAMID || place[2] < 1)
                .map(this::gradients)
                .toArray(double[][]::new);
        rule = quadrature(0, 0, 1, new double[3]).toArray(Sample[]::new);
    }

    public static ReferenceElement of(ElementShape shape, boolean quadratic) {
        return Objects.requireNonNull((quadratic ? QUADRATIC : LINEAR).get(shape));
    }

    /** The least Jacobian of a solid element at a node. The tip of a pyramid has none. */
    double leastAtNodes(double[] coordinates) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] gradients : atNodes) {
            least = Math.min(least, jacobian(gradients, coordinates));
        }
        return least;
    }

    /** Whether an element keeps a share of the Jacobian of its straight form, at each node and integration point. */
    public boolean keepsJacobian(double[] curved, double[] straight, double share) {
        for (int i = 0; i < atNodes.length + rule.length; i++) {
            double[] gradients = i < atNodes.length ? atNodes[i] : rule[i - atNodes.length].gradients();
            Vec3 normal = shape.isSolid() ? Vec3.ZERO : normal(gradients, straight);
            if (shape.isSolid()
                    ? jacobian(gradients, curved) < share * jacobian(gradients, straight)
                    : normal(gradients, curved).dot(normal) < share * normal.dot(normal)) {
                return false;
            }
        }
        return true;
    }

    /** The volume of a solid element or the area of a shell, and its least Jacobian at an integration point. */
    record Integral(double size, double leastJacobian, double meanJacobian) {}

    Integral integrate(double[] coordinates) {
        double size = 0;
        double weights = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : rule) {
            double jacobian = shape.isSolid()
                    ? jacobian(sample.gradients(), coordinates)
                    : normal(sample.gradients(), coordinates).length();
            size += sample.weight() * jacobian;
            weights += sample.weight();
            least = Math.min(least, jacobian);
        }
        return new Integral(size, least, size / weights);
    }

    /** The unit normal of a shell element at one of its nodes. */
    Vec3 normalAt(int node, double[] coordinates) {
        return normal(atNodes[node], coordinates).unit();
    }

    private Vec3 normal(double[] gradients, double[] coordinates) {
        return tangent(gradients, 0, coordinates).cross(tangent(gradients, 1, coordinates));
    }

    private double jacobian(double[] gradients, double[] coordinates) {
        return normal(gradients, coordinates).dot(tangent(gradients, 2, coordinates));
    }

    private Vec3 tangent(double[] gradients, int axis, double[] coordinates) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < width; node++) {
            double slope = gradients[axis * width + node];
            if (slope != 0) {
                x += slope * coordinates[3 * node];
                y += slope * coordinates[3 * node + 1];
                z += slope * coordinates[3 * node + 2];
            }
        }
        return new Vec3(x, y, z);
    }

    /** The product of the rules of the simplices from one on, at a place whose earlier axes are set. */
    private Stream<Sample> quadrature(int simplex, int axis, double weight, double[] place) {
        if (simplex == simplices.size()) {
            return Stream.of(new Sample(weight, gradients(place)));
        }
        return Stream.of(simplices.get(simplex)).flatMap(point -> {
            double[] further = place.clone();
            System.arraycopy(point, 1, further, axis, point.length - 1);
            return quadrature(simplex + 1, axis + point.length - 1, weight * point[0], further);
        });
    }

    /** Axis by axis. No function is more than quadratic along an axis, so a central difference is exact. */
    private double[] gradients(double[] place) {
        double[] gradients = new double[3 * width];
        for (int axis = 0; axis < 3; axis++) {
            double[] ahead = place.clone();
            double[] behind = place.clone();
            ahead[axis] += 0.5;
            behind[axis] -= 0.5;
            for (int node = 0; node < places.size(); node++) {
                double slope = function(places.get(node), ahead) - function(places.get(node), behind);
                gradients[axis * width + own(node)] += slope;
                if (node >= uncollapsed.corners()) {
                    for (int corner : Elements.edges(uncollapsed)[node - uncollapsed.corners()]) {
                        gradients[axis * width + own(corner)] -= slope / 2;
                    }
                }
            }
        }
        return gradients;
    }

    private int own(int node) {
        return shape == ElementShape.PYRAMID ? COLLAPSED[node] : node;
    }

    /** The product of the barycentric coordinates that are not 0 at a node, scaled to be 1 there. */
    private double function(double[] node, double[] place) {
        double product = 1;
        int axis = 0;
        for (double[][] simplex : simplices) {
            double nodeRest = 1;
            double placeRest = 1;
            for (int i = 1; i < simplex[0].length; i++) {
                product *= node[axis] > 0 ? place[axis] / node[axis] : 1;
                nodeRest -= node[axis];
                placeRest -= place[axis];
                axis++;
            }
            product *= nodeRest > 0 ? placeRest / nodeRest : 1;
        }
        return product;
    }

    private static List<double[][]> simplices(ElementShape shape) {
        return switch (shape) {
            case HEXAHEDRON -> List.of(LINE, LINE, LINE);
            case PYRAMID -> List.of(FINE_LINE, FINE_LINE, FINE_LINE);
            case PRISM -> List.of(TRIANGLE, FINE_LINE);
            case TETRAHEDRON -> List.<double[][]>of(TETRAHEDRON);
            case QUADRILATERAL -> List.of(LINE, LINE);
            case TRIANGLE -> List.<double[][]>of(TRIANGLE);
        };
    }

    private static String corners(ElementShape shape) {
        return switch (shape) {
            case HEXAHEDRON, PYRAMID -> CUBE;
            case PRISM -> "000 100 010 001 101 011";
            case TETRAHEDRON -> "000 100 010 001";
            case QUADRILATERAL -> "000 100 110 010";
            case TRIANGLE -> "000 100 010";
        };
    }

    private static Map<ElementShape, ReferenceElement> all(boolean quadratic) {
        Map<ElementShape, ReferenceElement> all = new EnumMap<>(ElementShape.class);
        for (ElementShape shape : ElementShape.values()) {
            all.put(shape, new ReferenceElement(shape, quadratic));
        }
        return all;
    }
}
