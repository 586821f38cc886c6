package org.thinwall.mesh.chordal;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.mesh.space.BoxTree;

/**
 * Finds the samples on the sides of stubs: lettering, beads, the lips of a groove. A stub is thinner than the wall that
 * it stands on, and hardly leaves that wall's inscribed balls, so it gets no branch of its own (as in the scale axis
 * of Giesen et al., 2009). Its material counts in the thickness.
 */
final class StubTest {
    /** The wall is at least this many times as thick as the stub. */
    private static final double MIN_THICKNESS_RATIO = 1.3;

    /** The stub ends within so many radii of the ball's surface, and within so many nominal walls. */
    private static final double MAX_HEIGHT_IN_RADII = 1.3;

    private static final double MAX_HEIGHT_IN_WALLS = 1.3;

    /** A ball is inscribed if rays along the wall from its centre meet no skin within this share of its radius. */
    private static final double INSCRIBED_CLEARANCE = 0.8;

    private static final int DIRECTIONS = 5;

    /** The rays slope to either side of the wall, so that they find the flanks of a rib that the ball reaches into. */
    private static final double RAY_SLOPE = 0.5;

    /** Only every so many samples give a ball, and only those of walls up to so many nominal ones. */
    private static final int SAMPLES_PER_BALL = 2;

    private static final double THICKEST_WALL = 5;

    /** The ball between a sample and the skin behind it. */
    private record Ball(Vec3 centre, double radius, double reach) {
        double[] box() {
            Vec3 corner = new Vec3(reach, reach, reach);
            return BoxTree.around(centre.minus(corner), centre.plus(corner));
        }
    }

    private final PartShape shape;

    /** The balls, in classes that each hold radii within one factor of {@link #MIN_THICKNESS_RATIO}. */
    private final NavigableMap<Integer, BoxTree<Ball>> classes = new TreeMap<>();

    StubTest(PartShape shape, List<Sample> sides) {
        this.shape = shape;
        IntStream.range(0, sides.size() / SAMPLES_PER_BALL)
                .parallel()
                .mapToObj(i -> sides.get(i * SAMPLES_PER_BALL))
                .filter(sample -> sample.depth() < THICKEST_WALL * shape.nominalWall() && isInscribed(sample))
                .map(this::ball)
                .collect(Collectors.groupingBy(ball -> classOf(ball.radius)))
                .forEach((index, balls) -> classes.put(index, new BoxTree<>(balls, Ball::box)));
    }

    boolean isOnStub(Sample sample) {
        double[] box = BoxTree.around(sample.point());
        return classes.tailMap(classOf(MIN_THICKNESS_RATIO * sample.depth() / 2), true).values().stream()
                .anyMatch(balls -> balls.anyNear(box, 0, ball -> swallows(ball, sample)));
    }

    private int classOf(double radius) {
        return (int) Math.round(Math.log(2 * radius / shape.nominalWall()) / Math.log(MIN_THICKNESS_RATIO) + 0.4);
    }

    private boolean swallows(Ball ball, Sample sample) {
        Vec3 middle = centre(sample);
        Vec3 toBall = ball.centre.minus(middle);
        if (2 * ball.radius < MIN_THICKNESS_RATIO * sample.depth() || toBall.length() > ball.reach) {
            return false;
        }
        Vec3 away = toBall.across(sample.normal()).unit().negated();
        return exit(middle, away, ball.reach)
                        .filter(hit -> middle.plus(away.times(hit.distance())).distanceTo(ball.centre) < ball.reach)
                        .isPresent()
                && exit(middle, toBall.unit(), toBall.length()).isEmpty();
    }

    private boolean isInscribed(Sample sample) {
        Vec3 first = sample.normal().perpendicular();
        Vec3 tilt = sample.normal().times(RAY_SLOPE);
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> first.turned(sample.normal(), 2 * Math.PI * i / DIRECTIONS))
                .flatMap(along -> Stream.of(along.plus(tilt), along.minus(tilt)))
                .allMatch(ray -> exit(centre(sample), ray.unit(), INSCRIBED_CLEARANCE * sample.depth() / 2)
                        .isEmpty());
    }

    private Ball ball(Sample sample) {
        double radius = sample.depth() / 2;
        double reach = radius + Math.min(MAX_HEIGHT_IN_RADII * radius, MAX_HEIGHT_IN_WALLS * shape.nominalWall());
        return new Ball(centre(sample), radius, reach);
    }

    private static Vec3 centre(Sample sample) {
        return sample.point().minus(sample.normal().times(sample.depth() / 2));
    }

    private Optional<Hit> exit(Vec3 origin, Vec3 direction, double reach) {
        return shape.caster().cast(new Ray(origin, direction), RayCaster.Side.BACK, reach);
    }
}
