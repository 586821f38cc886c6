package org.thinwall.mesh.paving;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;

/** Measures the solid with rays, from points of a mid-mesh. */
public class WallGauge {
    /** The two sides of a wall are parallel within so many degrees. */
    private static final double MAX_TAPER = 35;
    /** A ray is square to a wall within this cosine: 35 degrees. */
    private static final double SQUARE_COSINE = 0.82;
    /** Material that is over this many times as thick as expected belongs to another wall, which stands on this one. */
    private static final double MAX_THICKNESS_RATIO = 2;
    /** A point belongs to a wall if it lies within this share of the thickness from the middle. */
    private static final double MAX_OFF_CENTRE = 0.42;
    /** In walls: how far behind a border the search for its rim starts, and how far beyond it that ends. */
    private static final double RIM_SETBACK = 0.4;

    private static final double RIM_REACH = 1.0;
    /** A rim is square to a ray within this cosine: 66 degrees. */
    private static final double RIM_SQUARE_COSINE = 0.4;

    /** A plane through a point. */
    record Rim(Vec3 point, Vec3 normal) {}

    private final RayCaster caster;
    private final Body body;

    private final boolean isExact;

    /** It goes by the tessellation. */
    public WallGauge(RayCaster caster, Body body) {
        this(caster, body, false);
    }

    private WallGauge(RayCaster caster, Body body, boolean isExact) {
        this.caster = caster;
        this.body = body;
        this.isExact = isExact;
    }

    /** A slower gauge, which measures walls between the exact surfaces of their faces. */
    public WallGauge exactly() {
        return new WallGauge(caster, body, true);
    }

    /** The wall round a point. There is none in a junction, a lump or the air. */
    public Optional<WallSample> wallAt(Vec3 point, Vec3 normal, double expected) {
        return exit(point, normal, MAX_THICKNESS_RATIO * expected)
                .flatMap(front -> exit(point, normal.negated(), MAX_THICKNESS_RATIO * expected - front.distance())
                        .map(back -> between(
                                point.plus(normal.times(front.distance())),
                                point.minus(normal.times(back.distance())),
                                front,
                                back)))
                .filter(wall -> wall.taper() < MAX_TAPER
                        && wall.normal().dot(normal) > SQUARE_COSINE
                        && Math.abs(point.beyond(wall.middle(), wall.normal())) < MAX_OFF_CENTRE * wall.thickness())
                .map(wall -> isExact ? exact(wall) : wall);
    }

    private WallSample exact(WallSample rough) {
        Chart front = body.face(rough.front());
        Chart back = body.face(rough.back());
        Vec3 half = rough.normal().times(rough.thickness() / 2);
        Coordinate onFront = front.flatten(rough.middle().plus(half));
        Coordinate onBack = back.flatten(rough.middle().minus(half));
        Vec3 normal = front.normal(onFront).minus(back.normal(onBack)).unit();
        double ahead =
                -front.height(rough.middle(), onFront) / front.normal(onFront).dot(normal);
        double behind =
                back.height(rough.middle(), onBack) / back.normal(onBack).dot(normal);
        // The kernel may find a far branch of a spline surface.
        return Math.abs(ahead - half.length()) + Math.abs(behind - half.length()) < rough.thickness() / 4
                ? new WallSample(
                        rough.middle().plus(normal.times((ahead - behind) / 2)),
                        normal,
                        ahead + behind,
                        slope(front.normal(onFront), back.normal(onBack)),
                        rough.front(),
                        rough.back())
                : rough;
    }

    public boolean isInside(Vec3 point, Vec3 direction) {
        return caster.isInside(new Ray(point, direction));
    }

    /** How far the material goes on from a point within it, if it ends within a reach. */
    public OptionalDouble depth(Vec3 point, Vec3 direction, double reach) {
        return exit(point, direction, reach).stream().mapToDouble(Hit::distance).findAny();
    }

    /**
     * The rim at which a wall ends, from a point near its border. Its normal is turned into the wall's plane. A rim
     * that is grooved, stepped or rounded lies at its mean height, which keeps the wall's mass.
     */
    Optional<Rim> rim(Vec3 point, Vec3 outward, Vec3 normal, double wall, double room) {
        double setback = Math.min(RIM_SETBACK * wall, room);
        Vec3 start = point.minus(outward.times(setback));
        double reach = setback + RIM_REACH * wall;
        return exit(start, outward, reach)
                .filter(hit -> hit.normal().dot(outward) > RIM_SQUARE_COSINE)
                .map(hit -> {
                    double sum = hit.distance();
                    for (int side = -1; side <= 1; side += 2) {
                        sum += exit(start.plus(normal.times(side * wall / 3)), outward, reach)
                                .filter(beside -> beside.normal().dot(outward) > RIM_SQUARE_COSINE)
                                .orElse(hit)
                                .distance();
                    }
                    return new Rim(
                            start.plus(outward.times(sum / 3)),
                            hit.normal().across(normal).unit());
                });
    }

    private Optional<Hit> exit(Vec3 point, Vec3 direction, double reach) {
        return caster.cast(new Ray(point, direction), RayCaster.Side.BACK, reach);
    }

    private static Vec3 slope(Vec3 front, Vec3 back) {
        return front.plus(back).times(-2 / Math.max(1e-9, front.minus(back).length()));
    }

    private static WallSample between(Vec3 onFront, Vec3 onBack, Hit front, Hit back) {
        Vec3 normal = front.normal().minus(back.normal()).unit();
        return new WallSample(
                onFront.midway(onBack),
                normal,
                onFront.beyond(onBack, normal),
                slope(front.normal(), back.normal()),
                front.mesh() + 1,
                back.mesh() + 1);
    }
}
