package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Vec3;

/**
 * A face laid flat: the parameters of its surface, scaled to about millimetres and turned so that its normal points at
 * the viewer. The scale is exact on planes and cylinders. The chart goes on beyond the face.
 */
public final class Chart {
    private static final int GRID = 5;

    private final Occt.Exact exact;
    private final int id;
    private final boolean plane;
    private final double scaleU;
    private final double scaleV;
    private final Envelope bounds;
    private final Vector2D period;
    private final List<List<Side>> loops = new ArrayList<>();
    /** The point and its derivatives at the origin, from which a plane needs no call to the kernel. */
    private final double[] origin = new double[9];

    private final Map<Coordinate, Vec3> landmarks = new LinkedHashMap<>();

    Chart(Occt.Exact exact, int id, DoubleBuffer in, List<Curve> edges) {
        this.exact = exact;
        this.id = id;
        plane = in.get() != 0;
        double sign = in.get();
        Envelope uv = new Envelope(in.get(), in.get(), in.get(), in.get());
        double[] speeds = new double[2];
        for (Coordinate place : plane ? List.of(new Coordinate(0, 0)) : grid(uv)) {
            exact.surfaceAt(id, place.x, place.y, origin);
            speeds[0] += Vec3.at(origin, 3).length() / (plane ? 1 : GRID * GRID);
            speeds[1] += Vec3.at(origin, 6).length() / (plane ? 1 : GRID * GRID);
        }
        scaleU = sign * Math.max(speeds[0], 1e-12);
        scaleV = Math.max(speeds[1], 1e-12);
        bounds = new Envelope(
                uv.getMinX() * scaleU, uv.getMaxX() * scaleU, uv.getMinY() * scaleV, uv.getMaxY() * scaleV);
        double acrossU = in.get();
        double acrossV = in.get();
        boolean alongU = acrossU > 0 && (acrossV == 0 || uv.getHeight() < 0.99 * acrossV);
        period = alongU ? new Vector2D(acrossU * Math.abs(scaleU), 0) : new Vector2D(0, acrossV * scaleV);
        int index = 0;
        for (int left = (int) in.get(); left > 0; left--) {
            List<Side> loop = new ArrayList<>();
            for (int sides = (int) in.get(); sides > 0; sides--) {
                Optional<Curve> curve =
                        Optional.of((int) in.get()).filter(edge -> edge > 0).map(edge -> edges.get(edge - 1));
                loop.add(new Side(this, index++, curve, in.get() != 0, (int) in.get()));
            }
            loops.add(List.copyOf(loop));
        }
    }

    public int id() {
        return id;
    }

    /** Whether its surface is stored as a plane. */
    public boolean isPlane() {
        return plane;
    }

    /** Its loops, the outer one first. */
    public List<List<Side>> loops() {
        return Collections.unmodifiableList(loops);
    }

    public Stream<Side> sides() {
        return loops.stream().flatMap(List::stream);
    }

    /** A box around the face. */
    public Envelope bounds() {
        return bounds.copy();
    }

    /** The step after which the surface repeats; zero if it does not. */
    public Vector2D period() {
        return period;
    }

    /** Whether the face goes all the way round. */
    public boolean isClosed() {
        return period.length() > 0
                && (period.getX() > 0 ? bounds.getWidth() : bounds.getHeight()) > 0.999 * period.length();
    }

    public Vec3 lift(Coordinate place) {
        return plane
                ? Vec3.at(origin, 0)
                        .plus(Vec3.at(origin, 3).times(place.x / scaleU))
                        .plus(Vec3.at(origin, 6).times(place.y / scaleV))
                : Vec3.at(evaluate(place), 0);
    }

    /** The unit normal, which points out of the material. At a pole it is that of a place close by. */
    public Vec3 normal(Coordinate place) {
        Vec3 normal = area(place);
        return (normal.length() > 1e-7 ? normal : area(new LineSegment(place, bounds.centre()).pointAlong(1e-4)))
                .unit();
    }

    /** The place whose normal passes through a point. Of several, it is the one next to a guess. */
    public Coordinate flatten(Vec3 point, Coordinate guess) {
        if (plane) {
            Vec3 offset = point.minus(Vec3.at(origin, 0));
            return new Coordinate(offset.dot(Vec3.at(origin, 3)) * scaleU, offset.dot(Vec3.at(origin, 6)) * scaleV);
        }
        double[] uv = {guess.x / scaleU, guess.y / scaleV};
        exact.project(id, point.x(), point.y(), point.z(), uv);
        return new Coordinate(uv[0] * scaleU, uv[1] * scaleV);
    }

    /** The same with no guess: the place next to the face. */
    public Coordinate flatten(Vec3 point) {
        if (plane) {
            return flatten(point, bounds.centre());
        }
        if (landmarks.isEmpty()) {
            grid(bounds).forEach(place -> landmarks.put(place, lift(place)));
        }
        return flatten(
                point,
                Collections.min(
                                landmarks.entrySet(),
                                Comparator.comparingDouble(
                                        mark -> mark.getValue().distanceTo(point)))
                        .getKey());
    }

    /** How far a point lies in front of the surface, given its place. */
    public double height(Vec3 point, Coordinate place) {
        return point.minus(lift(place)).dot(normal(place));
    }

    /** Where a line meets the surface, close to the point that it starts from. */
    public Vec3 meet(Vec3 start, Vec3 direction) {
        Vec3 point = start;
        Coordinate place = flatten(point);
        for (int step = 0; step < 8; step++) {
            double slope = direction.dot(normal(place));
            double distance = Math.abs(slope) < 0.1 ? 0 : height(point, place) / slope;
            point = point.minus(direction.times(distance));
            if (plane || Math.abs(distance) < 1e-8) {
                break;
            }
            place = flatten(point, place);
        }
        return point;
    }

    /** The parameters of its surface at a place. */
    Coordinate parameters(Coordinate place) {
        return new Coordinate(place.x / scaleU, place.y / scaleV);
    }

    Coordinate trace(int side, double share) {
        double[] uv = new double[2];
        exact.traceAt(id, side, share, uv);
        return new Coordinate(uv[0] * scaleU, uv[1] * scaleV);
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Chart chart && chart.id == id && chart.exact.equals(exact);
    }

    private Vec3 area(Coordinate place) {
        double[] at = plane ? origin : evaluate(place);
        return Vec3.at(at, 3).cross(Vec3.at(at, 6)).times(1 / (scaleU * scaleV));
    }

    private double[] evaluate(Coordinate place) {
        double[] at = new double[9];
        exact.surfaceAt(id, place.x / scaleU, place.y / scaleV, at);
        return at;
    }

    private static List<Coordinate> grid(Envelope box) {
        return IntStream.range(0, GRID * GRID)
                .mapToObj(i -> new Coordinate(
                        box.getMinX() + box.getWidth() * (i % GRID + 0.5) / GRID,
                        box.getMinY() + box.getHeight() * (Math.floorDiv(i, GRID) + 0.5) / GRID))
                .toList();
    }
}
