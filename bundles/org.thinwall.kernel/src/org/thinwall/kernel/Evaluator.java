package org.thinwall.kernel;

import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.occt.Occt;

/**
 * Evaluates the curves and surfaces of one body. It keeps the structs that the kernel fills in, since allocating one
 * costs more than an evaluation. So it is for one thread.
 */
final class Evaluator implements AutoCloseable {
    /** The derivatives of a surface by u and by v. */
    record Tangents(Vec3 du, Vec3 dv) {}

    private final Occt.Body body;
    private final Occt.Uv uv = new Occt.Uv();
    private final Occt.SurfacePoint onSurface = new Occt.SurfacePoint();
    private final Occt.Vec3 point = onSurface.point();
    private final Occt.Vec3 du = onSurface.du();
    private final Occt.Vec3 dv = onSurface.dv();

    Evaluator(Occt.Body body) {
        this.body = body;
    }

    Vec3 surfacePoint(int face, double u, double v) {
        body.evaluateSurface(face, u, v, onSurface);
        return Natives.vec3(point);
    }

    Tangents tangents(int face, double u, double v) {
        body.evaluateSurface(face, u, v, onSurface);
        return new Tangents(Natives.vec3(du), Natives.vec3(dv));
    }

    Coordinate projectOnSurface(int face, Vec3 target, Coordinate guess) {
        body.projectOnSurface(face, target.x(), target.y(), target.z(), guess.x, guess.y, uv);
        return new Coordinate(uv.u(), uv.v());
    }

    Coordinate pcurvePoint(int face, int coedge, double parameter) {
        body.evaluatePcurve(face, coedge, parameter, uv);
        return new Coordinate(uv.u(), uv.v());
    }

    Vec3 curvePoint(int edge, double parameter) {
        body.evaluateCurve(edge, parameter, point);
        return Natives.vec3(point);
    }

    double projectOnCurve(int edge, Vec3 target) {
        return body.projectOnCurve(edge, target.x(), target.y(), target.z());
    }

    @Override
    public void close() {
        body.close();
        uv.close();
        onSurface.close();
    }
}
