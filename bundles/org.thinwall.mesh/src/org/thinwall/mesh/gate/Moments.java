package org.thinwall.mesh.gate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.thinwall.geometry.Vec3;

/** Sums up the volume, the centre of mass and the principal moments of inertia of a body of unit density. */
final class Moments {
    private final Vec3 origin;
    private final double[][] second = new double[3][3];
    private double volume;
    private Vec3 first = Vec3.ZERO;

    /** Takes a point near the body, so that a far origin costs no digits. */
    Moments(Vec3 origin) {
        this.origin = origin;
    }

    /** Adds a flat triangular plate. */
    void addPlate(Vec3 a, Vec3 b, Vec3 c, double thickness) {
        Vec3 area = b.minus(a).cross(c.minus(a)).times(0.5);
        double own = area.length() * thickness;
        addSimplex(List.of(a, b, c), own);
        addSquare(area.unit(), own * thickness * thickness / 12);
    }

    /** Adds a triangle of a closed skin, by the cone from the origin to it. */
    void addSkin(Vec3 a, Vec3 b, Vec3 c) {
        addSimplex(List.of(origin, a, b, c), a.minus(origin).dot(b.minus(a).cross(c.minus(a))) / 6);
    }

    double volume() {
        return volume;
    }

    Vec3 centre() {
        return origin.plus(first.times(1 / volume));
    }

    /** About the centre of mass, in ascending order. */
    double[] principalMoments() {
        double[] mean = numbers(first.times(1 / volume));
        double[][] central = new double[3][3];
        for (int i = 0; i < 9; i++) {
            int low = Math.min(i / 3, i % 3);
            int high = Math.max(i / 3, i % 3);
            central[i / 3][i % 3] = second[low][high] - volume * mean[low] * mean[high];
        }
        double[] spreads = new EigenDecomposition(MatrixUtils.createRealMatrix(central)).getRealEigenvalues();
        double sum = Arrays.stream(spreads).sum();
        return Arrays.stream(spreads).map(spread -> sum - spread).sorted().toArray();
    }

    /** The volume, the centre and the principal moments, as a mesh stores them. */
    DoubleStream all() {
        return Stream.of(new double[] {volume}, numbers(centre()), principalMoments())
                .flatMapToDouble(Arrays::stream);
    }

    private void addSimplex(List<Vec3> corners, double own) {
        double weight = own / (corners.size() * (corners.size() + 1));
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            sum = sum.plus(corner.minus(origin));
            addSquare(corner.minus(origin), weight);
        }
        addSquare(sum, weight);
        volume += own;
        first = first.plus(sum.times(own / corners.size()));
    }

    private void addSquare(Vec3 vector, double weight) {
        double[] parts = numbers(vector);
        for (int i = 0; i < 9; i++) {
            second[i / 3][i % 3] += weight * parts[i / 3] * parts[i % 3];
        }
    }

    private static double[] numbers(Vec3 vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }
}
