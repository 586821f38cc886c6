package org.thinwall.kernel;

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
import org.thinwall.kernel.occt.Occt;

/**
 * A face laid flat: the parameters of its surface, scaled to about millimetres and turned so that its normal points at
 * the viewer. The scale is exact on planes and cylinders. The chart goes on beyond the face.
 */
public final class Chart {
    private static final int GRID = 5;

    private final Evaluator evaluator;
    private final int id;
    private final boolean plane;
    private final double scaleU;
    private final double scaleV;
    private final Envelope bounds;
    private final Vector2D period;
    private final List<List<Side>> loops = new ArrayList<>();
    /** The point and the derivatives at the origin of a plane, which then needs no call to the kernel. */
    private final Vec3 planeOrigin;

    private final Evaluator.Tangents planeTangents;

    private final Map<Coordinate, Vec3> landmarks = new LinkedHashMap<>();

    Chart(Evaluator evaluator, int id, Occt.ExactFace face, List<Curve> edges) {
        this.evaluator = evaluator;
        this.id = id;
        plane = face.plane();
        planeOrigin = plane ? evaluator.surfacePoint(id, 0, 0) : Vec3.ZERO;
        planeTangents = plane ? evaluator.tangents(id, 0, 0) : new Evaluator.Tangents(Vec3.ZERO, Vec3.ZERO);
        Occt.Uv min = face.bounds().min();
        Occt.Uv max = face.bounds().max();
        Envelope uv = new Envelope(min.u(), max.u(), min.v(), max.v());
        Vector2D speeds = meanSpeeds(uv);
        scaleU = (face.reversed() ? -1 : 1) * Math.max(speeds.getX(), 1e-12);
        scaleV = Math.max(speeds.getY(), 1e-12);
        bounds = new Envelope(
                uv.getMinX() * scaleU, uv.getMaxX() * scaleU, uv.getMinY() * scaleV, uv.getMaxY() * scaleV);
        double acrossU = face.period().u();
        double acrossV = face.period().v();
        boolean alongU = acrossU > 0 && (acrossV == 0 || uv.getHeight() < 0.99 * acrossV);
        period = alongU ? new Vector2D(acrossU * Math.abs(scaleU), 0) : new Vector2D(0, acrossV * scaleV);
        int index = 0;
        for (Occt.ExactLoop given : face.loops().get()) {
            List<Side> loop = new ArrayList<>();
            for (Occt.ExactCoedge coedge : given.coedges().get()) {
                Optional<Curve> curve =
                        coedge.edge() > 0 ? Optional.of(edges.get(coedge.edge() - 1)) : Optional.empty();
                loop.add(new Side(this, index++, curve, coedge.reversed(), coedge.start()));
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
                ? planeOrigin
                        .plus(planeTangents.du().times(place.x / scaleU))
                        .plus(planeTangents.dv().times(place.y / scaleV))
                : evaluator.surfacePoint(id, place.x / scaleU, place.y / scaleV);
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
            Vec3 offset = point.minus(planeOrigin);
            return new Coordinate(offset.dot(planeTangents.du()) * scaleU, offset.dot(planeTangents.dv()) * scaleV);
        }
        return scaled(evaluator.projectOnSurface(id, point, parameters(guess)));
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

    Coordinate onPcurve(int coedge, double parameter) {
        return scaled(evaluator.pcurvePoint(id, coedge, parameter));
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Chart chart && chart.id == id && chart.evaluator.equals(evaluator);
    }

    private Vec3 area(Coordinate place) {
        Evaluator.Tangents tangents = tangentsAt(place.x / scaleU, place.y / scaleV);
        return tangents.du().cross(tangents.dv()).times(1 / (scaleU * scaleV));
    }

    private Evaluator.Tangents tangentsAt(double u, double v) {
        return plane ? planeTangents : evaluator.tangents(id, u, v);
    }

    private Coordinate scaled(Coordinate uv) {
        return new Coordinate(uv.x * scaleU, uv.y * scaleV);
    }

    /** The millimetres that a unit of u, and one of v, is long on average. */
    private Vector2D meanSpeeds(Envelope uv) {
        List<Coordinate> samples = plane ? List.of(new Coordinate(0, 0)) : grid(uv);
        double alongU = 0;
        double alongV = 0;
        for (Coordinate sample : samples) {
            Evaluator.Tangents tangents = tangentsAt(sample.x, sample.y);
            alongU += tangents.du().length() / samples.size();
            alongV += tangents.dv().length() / samples.size();
        }
        return new Vector2D(alongU, alongV);
    }

    private static List<Coordinate> grid(Envelope box) {
        return IntStream.range(0, GRID * GRID)
                .mapToObj(i -> new Coordinate(
                        box.getMinX() + box.getWidth() * (i % GRID + 0.5) / GRID,
                        box.getMinY() + box.getHeight() * (Math.floorDiv(i, GRID) + 0.5) / GRID))
                .toList();
    }
}
