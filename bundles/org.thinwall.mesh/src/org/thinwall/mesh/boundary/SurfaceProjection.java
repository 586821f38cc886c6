package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.boundary.CadSurface.Foot;
import org.thinwall.mesh.space.Planes;

/** Puts a point on the exact surface of a face, or on the line or corner in which several surfaces meet. */
final class SurfaceProjection {
    /** Surfaces whose normals are closer than this cosine, 12 degrees, give no reliable intersection. */
    private static final double TANGENT_COSINE = 0.978;

    private static final int NEWTON_STEPS = 4;
    private static final double DAMPING = 1e-4;
    /** A step of less than this share of the reach ends the iteration. */
    private static final double CONVERGED_STEP = 1e-5;

    private final Body body;

    SurfaceProjection(Body body) {
        this.body = body;
    }

    /** Takes a point of the tessellation on each face. The point stays where it is if they meet beyond a reach. */
    Vec3 onto(List<Foot> feet, Vec3 point, double reach) {
        List<Foot> sides = distinct(feet, point);
        Vec3 moved = point;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Planes planes = new Planes(moved);
            for (int i = 0; i < sides.size(); i++) {
                sides.set(i, exact(sides.get(i), moved, reach));
                planes.add(sides.get(i).point(), sides.get(i).normal(), 1);
            }
            Vec3 next = sides.size() == 1 ? onPlane(sides.get(0), moved) : planes.solve(DAMPING);
            boolean done = sides.size() == 1 || next.distanceTo(moved) < CONVERGED_STEP * reach;
            moved = next;
            if (done) {
                break;
            }
        }
        return moved.distanceTo(point) <= reach ? moved : point;
    }

    private static Vec3 onPlane(Foot foot, Vec3 point) {
        return point.minus(foot.normal().times(point.beyond(foot.point(), foot.normal())));
    }

    private static List<Foot> distinct(List<Foot> feet, Vec3 point) {
        List<Foot> nearestFirst = new ArrayList<>(feet);
        nearestFirst.sort(Comparator.comparingDouble(foot -> Math.abs(point.beyond(foot.point(), foot.normal()))));
        List<Foot> distinct = new ArrayList<>();
        for (Foot foot : nearestFirst) {
            if (distinct.stream()
                    .noneMatch(other ->
                            other.face() == foot.face() || other.normal().dot(foot.normal()) > TANGENT_COSINE)) {
                distinct.add(foot);
            }
        }
        return distinct;
    }

    /** The kernel may find a far branch of a spline surface. The tessellation then has to do. */
    private Foot exact(Foot rough, Vec3 point, double reach) {
        Chart chart = body.face(rough.face());
        Coordinate place = chart.flatten(point);
        Foot foot = new Foot(rough.face(), chart.lift(place), chart.normal(place));
        return foot.point().distanceTo(onPlane(rough, point)) < reach / 2
                        && foot.normal().dot(rough.normal()) > 0
                ? foot
                : rough;
    }
}
