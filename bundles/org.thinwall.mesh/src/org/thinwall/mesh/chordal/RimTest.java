package org.thinwall.mesh.chordal;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.model.brep.Face;

/**
 * Tells the rims of walls from their sides. Just under a rim, the material is narrower than it is deep. A square or a
 * round bar is as wide as it is deep, so there the larger faces are the sides, and else those that face a fixed way.
 */
final class RimTest {
    /** The width is measured this far under the skin, as a share of the depth or of the nominal wall. */
    private static final double PROBE_DEPTH = 0.25;

    /** A wall that leaves a step is looked for this many nominal walls off the step's face. */
    private static final double PROBE_HEIGHT = 1;

    private static final int DIRECTIONS = 4;
    /** A face that is much larger than those beside it stays a side until it is this many times deeper than wide. */
    private static final double MAX_PREFERENCE = 1.8;
    /** The direction that breaks a tie, which no wall is likely to be square to, and its weight. */
    private static final Vec3 TIE_BREAK = new Vec3(1, Math.E, Math.PI * Math.PI).unit();

    private static final double TIE_WEIGHT = 0.2;

    private final PartShape shape;
    private final List<Face> faces;

    RimTest(PartShape shape, List<Face> faces) {
        this.shape = shape;
        this.faces = faces;
    }

    boolean isOnRim(Sample sample) {
        Vec3 origin = sample.point()
                .minus(sample.normal().times(PROBE_DEPTH * Math.min(sample.depth(), shape.nominalWall())));
        Vec3 first = sample.normal().perpendicular();
        for (int i = 0; i < DIRECTIONS; i++) {
            if (isNarrow(sample, origin, first.turned(sample.normal(), Math.PI * i / DIRECTIONS))) {
                return true;
            }
        }
        return false;
    }

    private boolean isNarrow(Sample sample, Vec3 origin, Vec3 direction) {
        double reach = 2 * MAX_PREFERENCE * sample.depth();
        Optional<Hit> ahead = exit(origin, direction, reach);
        Optional<Hit> behind = ahead.flatMap(unused -> exit(origin, direction.negated(), reach));
        if (ahead.isEmpty() || behind.isEmpty()) {
            return false;
        }
        Vec3 between = ahead.get().normal().minus(behind.get().normal());
        Vec3 across = between.unit();
        // Square to the two faces; and through the centre, if they are one round face.
        double width =
                (ahead.get().distance() + behind.get().distance()) * across.dot(direction) / (between.length() / 2);
        double flanks = Math.sqrt(area(ahead.get().mesh()) * area(behind.get().mesh()));
        double preference =
                Math.max(1 / MAX_PREFERENCE, Math.min(MAX_PREFERENCE, Math.sqrt(area(sample.face()) / flanks)));
        double tie = 1 + TIE_WEIGHT * (Math.abs(sample.normal().dot(TIE_BREAK)) - Math.abs(across.dot(TIE_BREAK)));
        return between.length() > 1.5
                && width * preference * tie < sample.depth()
                && !goesOn(sample, direction, ahead.get())
                && !goesOn(sample, direction.negated(), behind.get());
    }

    /** Whether a thinner wall goes on beyond the sample's face, between it and a flank. That face is then a step. */
    private boolean goesOn(Sample sample, Vec3 direction, Hit flank) {
        Vec3 above = sample.point().plus(sample.normal().times(PROBE_HEIGHT * shape.nominalWall()));
        return shape.caster()
                .cast(new Ray(above, direction), RayCaster.Side.FRONT, flank.distance())
                .isPresent();
    }

    private Optional<Hit> exit(Vec3 origin, Vec3 direction, double reach) {
        return shape.caster().cast(new Ray(origin, direction), RayCaster.Side.BACK, reach);
    }

    private double area(int face) {
        return faces.get(face).getArea();
    }
}
