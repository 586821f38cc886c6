package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;

/** The exact curve of an edge. A place on it is a share from 0 to 1 of its parameters, which need not be even. */
public final class Curve {
    private final Occt.Exact exact;
    private final int id;
    private final int start;
    private final int end;
    private final Optional<Ray> axis;

    Curve(Occt.Exact exact, int id, DoubleBuffer in) {
        this.exact = exact;
        this.id = id;
        start = (int) in.get();
        end = (int) in.get();
        axis = in.get() == 0
                ? Optional.empty()
                : Optional.of(new Ray(new Vec3(in.get(), in.get(), in.get()), new Vec3(in.get(), in.get(), in.get())));
    }

    public int id() {
        return id;
    }

    /** The id of its first vertex. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The axis from its centre, if it is stored as a circle. */
    public Optional<Ray> axis() {
        return axis;
    }

    public Vec3 at(double share) {
        double[] point = new double[3];
        exact.curveAt(id, share, point);
        return Vec3.at(point, 0);
    }

    /** The unit direction in which it runs at a place. */
    public Vec3 tangent(double share) {
        return at(Math.min(1, share + 1e-4))
                .minus(at(Math.max(0, share - 1e-4)))
                .unit();
    }

    /** The place that is nearest to a point. */
    public double placeOf(Vec3 point) {
        return exact.nearest(id, point.x(), point.y(), point.z());
    }

    public Vec3 nearest(Vec3 point) {
        return at(placeOf(point));
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Curve curve && curve.id == id && curve.exact.equals(exact);
    }
}
