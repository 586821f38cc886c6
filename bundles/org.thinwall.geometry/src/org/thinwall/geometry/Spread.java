package org.thinwall.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Measures how far weighted points spread, whatever their pose. Unlike the other types here, it accumulates. */
public final class Spread {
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
                .mapToObj(variance -> Math.sqrt(12 * Math.max(0, variance)))
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
