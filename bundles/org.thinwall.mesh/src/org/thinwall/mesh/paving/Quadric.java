package org.thinwall.mesh.paving;

import org.thinwall.geometry.Vec3;

/** The weighted sum of the squared distances from some planes (Garland and Heckbert, 1997). */
final class Quadric {
    /** The upper triangle of a symmetric matrix of four rows, for points relative to the origin. */
    private final double[] terms = new double[10];

    private final Vec3 origin;
    private double weight;

    /** Quadrics that are added together have the same origin, near the part. */
    Quadric(Vec3 origin) {
        this.origin = origin;
    }

    double weight() {
        return weight;
    }

    void add(Vec3 point, Vec3 normal, double ownWeight) {
        double[] plane = {normal.x(), normal.y(), normal.z(), origin.beyond(point, normal)};
        int at = 0;
        for (int row = 0; row < 4; row++) {
            for (int column = row; column < 4; column++) {
                terms[at++] += ownWeight * plane[row] * plane[column];
            }
        }
        weight += ownWeight;
    }

    Quadric plus(Quadric other) {
        Quadric sum = new Quadric(origin);
        for (int i = 0; i < terms.length; i++) {
            sum.terms[i] = terms[i] + other.terms[i];
        }
        sum.weight = weight + other.weight;
        return sum;
    }

    double error(Vec3 point) {
        Vec3 at = point.minus(origin);
        return at.dot(gradient(at)) + terms[3] * at.x() + terms[6] * at.y() + terms[8] * at.z() + terms[9];
    }

    /** The point of least error. Where the planes leave it free, a damping, as a share of the weight, holds it. */
    Vec3 minimum(Vec3 start, double damping) {
        double held = damping * weight;
        Vec3 x = new Vec3(terms[0] + held, terms[1], terms[2]);
        Vec3 y = new Vec3(terms[1], terms[4] + held, terms[5]);
        Vec3 z = new Vec3(terms[2], terms[5], terms[7] + held);
        Vec3 slope = gradient(start.minus(origin));
        double determinant = x.dot(y.cross(z));
        return determinant <= 0
                ? start
                : start.minus(new Vec3(slope.dot(y.cross(z)), slope.dot(z.cross(x)), slope.dot(x.cross(y)))
                        .times(1 / determinant));
    }

    /** Half the gradient of the error. */
    private Vec3 gradient(Vec3 at) {
        return new Vec3(
                terms[0] * at.x() + terms[1] * at.y() + terms[2] * at.z() + terms[3],
                terms[1] * at.x() + terms[4] * at.y() + terms[5] * at.z() + terms[6],
                terms[2] * at.x() + terms[5] * at.y() + terms[7] * at.z() + terms[8]);
    }
}
