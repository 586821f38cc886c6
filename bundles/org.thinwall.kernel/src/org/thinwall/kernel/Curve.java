package org.thinwall.kernel;

import java.util.Optional;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.occt.Occt;

/** The exact curve of an edge. Its parameter is normalised to run from 0 to 1, and need not be even in length. */
public final class Curve {
    private final Evaluator evaluator;
    private final int id;
    private final int start;
    private final int end;
    private final Optional<Ray> axis;

    Curve(Evaluator evaluator, int id, Occt.ExactEdge edge) {
        this.evaluator = evaluator;
        this.id = id;
        start = edge.start();
        end = edge.end();
        axis = edge.circle()
                ? Optional.of(new Ray(Natives.vec3(edge.centre()), Natives.vec3(edge.axis())))
                : Optional.empty();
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

    public Vec3 at(double parameter) {
        return evaluator.curvePoint(id, parameter);
    }

    /** The unit direction in which it runs at a parameter. */
    public Vec3 tangent(double parameter) {
        return at(Math.min(1, parameter + 1e-4))
                .minus(at(Math.max(0, parameter - 1e-4)))
                .unit();
    }

    /** The parameter at which it is nearest to a point. */
    public double placeOf(Vec3 point) {
        return evaluator.projectOnCurve(id, point);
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
        return other instanceof Curve curve && curve.id == id && curve.evaluator.equals(evaluator);
    }
}
