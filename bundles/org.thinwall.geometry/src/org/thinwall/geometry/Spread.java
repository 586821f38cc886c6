package org.thinwall.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The principal extents of weighted points, from their covariance, which do not depend on their pose. */
public final class Spread {
    /** Points that fill a length evenly have a variance of a twelfth of its square. */
    private static final double SQUARED_SIDE_PER_VARIANCE = 12;

    private final double[] sums = new double[3];
    private final double[][] products = new double[3][3];
    private double total;

    public void add(Vec3 point, double weight) {
        double[] at = {point.x(), point.y(), point.z()};
        total += weight;
        for (int i = 0; i < 3; i++) {
            sums[i] += weight * at[i];
            for (int j = 0; j < 3; j++) {
                products[i][j] += weight * (at[i] * at[j]);
            }
        }
    }

    /** The sides of the solid box that spreads as the points do, from the longest to the shortest. */
    public List<Double> extents() {
        RealMatrix covariance = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; total > 0 && i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                covariance.setEntry(i, j, products[i][j] / total - (sums[i] * sums[j]) / (total * total));
            }
        }
        return DoubleStream.of(new EigenDecomposition(covariance).getRealEigenvalues())
                .mapToObj(variance -> Math.sqrt(SQUARED_SIDE_PER_VARIANCE * Math.max(0, variance)))
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
