package org.thinwall.faces.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Shape;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;
import org.thinwall.stage.Settings;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Finds the opening direction of a shell. Rays are scattered from all faces, and those that escape from sheltered
 * points show roughly the way out. The best-fitting axis of the part's planes and cylinders then makes that direction
 * exact.
 */
public final class OpeningFinder {
    private static final Rule IS_GIVEN =
            Rule.ours("faces.opening.given", "The setting openingDirection names the way the shell opens.");
    private static final Rule HAS_HOLLOW = Rule.ours(
            "faces.opening.hollow",
            "A part has a hollow side if enough rays escape from sheltered points: points from which other "
                    + "rays hit the part.");
    private static final Rule IS_TWO_ENDED = Rule.ours(
            "faces.opening.two-ended",
            "If the escaping rays have no clear mean direction, the part is open at both ends, along the "
                    + "line that they follow.");
    private static final Rule IS_BETTER = Rule.ours(
            "faces.opening.axis",
            "The opening direction is the axis with the best score. An axis scores well if it follows the "
                    + "escaping rays, and much of the part's area is parallel or perpendicular to it.");

    private static final Rule IS_UNSURE = Rule.ours(
            "faces.opening.unsure",
            "The opening direction is unsure if another axis, or the opposite direction, fits nearly as well.");

    /** What the trace and the results call an opening direction that is unsure. */
    public static final Subject UNSURE = new Subject("unsure-opening", 1);

    /** A direction that the shell may open in instead, and its score over that of the chosen one. */
    public record Rival(Vec3 direction, double score) {}

    /** How many probes cast rays. They are shared out among the faces by area. */
    private static final int PROBES = 300;

    private static final int RAYS_PER_PROBE = 24;
    /** A probe casts its rays in this many batches, so that an exposed one can stop early. */
    private static final int BATCHES = 2;
    /** How many distinct axes are tried, from the largest faces down. */
    private static final int MAX_AXES = 40;
    /** In degrees: a face is perpendicular to an axis if its normal is this close to the axis. */
    private static final double MAX_NORMAL_TO_AXIS = 0.5;

    /** In degrees: a face is parallel to an axis if it has at most this draft. */
    private static final double MAX_DRAFT = 4;
    /** With fewer escaping rays than this, weighted by shelter, the part has no hollow side. */
    private static final Limit MIN_SHELTERED_ESCAPES = Limit.of(0.002, Unit.RATIO);
    /** With a shorter mean of their unit directions, the escaping rays leave by two opposite ends. */
    private static final Limit MIN_MEAN_DIRECTION = Limit.of(0.08, Unit.RATIO);

    /** Another direction with this fraction of the best score makes the opening unsure. */
    private static final Limit MIN_RIVAL_SCORE = Limit.of(0.7, Unit.RATIO);
    /** In degrees: axes closer than this are one answer. */
    private static final double MIN_RIVAL_ANGLE = 20;

    /** Areas are compared in this many steps of the part's area, so that equal faces keep their order in any pose. */
    private static final double AREA_STEPS = 1e4;

    /**
     * Where the sharing out of probes starts. It is no simple fraction, so that rounding moves no probe to another
     * face.
     */
    private static final double FIRST_PROBE_OFFSET = 0.4771;

    /**
     * Lowers the score of the rays' own mean direction. A free-form shell may have no axis, but any axis that it has is
     * more exact than the rays.
     */
    private static final double FREE_DIRECTION_FACTOR = 0.7;

    /**
     * The face that gives the x axis slopes by at least this sine, about 37°, so that its direction is well defined.
     */
    private static final double MIN_X_AXIS_SINE = 0.6;

    private final PartGraph graph;
    private final Recorder trace;
    private final Settings settings;
    private final List<FaceNode> bySize;
    private final Map<Vec3, Double> scores = new LinkedHashMap<>();
    private Optional<Rival> rival = Optional.empty();

    public OpeningFinder(PartGraph graph, Recorder trace, Settings settings) {
        this.graph = graph;
        this.trace = trace;
        this.settings = settings;

        bySize = graph.faces().stream()
                .filter(face -> !face.probes().isEmpty())
                .sorted(Comparator.comparingLong(face -> -Math.round(AREA_STEPS * face.area() / graph.area())))
                .toList();
    }

    /** The part's frame; empty if it has no hollow side. */
    public Optional<OpeningFrame> find() {
        Optional<Vec3> given = settings.get(FaceSettings.OPENING_DIRECTION);
        if (trace.check(IS_GIVEN, Subject.PART).is("is set", given.isPresent()).passes()) {
            return given.map(this::frameAbout);
        }
        List<Vec3> escapes = trace.stepFor("The way out", this::escapes);
        double weight = escapes.stream().mapToDouble(Vec3::length).sum();
        if (!trace.check(HAS_HOLLOW, Subject.PART)
                .above("share of rays that escape, weighted by shelter", weight, MIN_SHELTERED_ESCAPES)
                .passes()) {
            return Optional.empty();
        }
        Vec3 sum = escapes.stream().reduce(Vec3.ZERO, Vec3::plus);
        boolean twoEnded = trace.check(IS_TWO_ENDED, Subject.PART)
                .below("length of their mean direction (0 to 1)", sum.length() / weight, MIN_MEAN_DIRECTION)
                .passes();
        ToDoubleFunction<Vec3> fit = twoEnded
                ? axis -> escapes.stream()
                                .mapToDouble(ray -> Math.pow(ray.dot(axis), 2) / ray.length())
                                .sum()
                        / weight
                : axis -> Math.pow(axis.dot(sum.unit()), 2);
        Vec3 up = trace.stepFor("The nearest axis", () -> nearestAxis(sum.unit(), fit));
        Rival next = nextBest(up, escapes);
        trace.check(IS_UNSURE, UNSURE)
                .measured("angle to the next best direction", next.direction().angleTo(up), Unit.DEGREES)
                .atLeast("its score / the best score", next.score(), MIN_RIVAL_SCORE)
                .then(() -> rival = Optional.of(next));
        return Optional.of(frameAbout(up));
    }

    /** The next best direction, if {@link #find} was unsure. */
    public Optional<Rival> rival() {
        return rival;
    }

    private Rival nextBest(Vec3 up, List<Vec3> escapes) {
        double upwards =
                escapes.stream().mapToDouble(ray -> Math.max(0, ray.dot(up))).sum();
        double downwards =
                escapes.stream().mapToDouble(ray -> Math.max(0, -ray.dot(up))).sum();
        Rival next = new Rival(up.negated(), downwards / upwards);
        double best = Collections.max(scores.values());
        for (Map.Entry<Vec3, Double> axis : scores.entrySet()) {
            if (axis.getKey().angleToLine(up) > MIN_RIVAL_ANGLE && axis.getValue() / best > next.score()) {
                next = new Rival(axis.getKey(), axis.getValue() / best);
            }
        }
        return next;
    }

    /**
     * The directions of the rays that escape. Each is scaled by the area that its probe stands for, and by that probe's
     * shelter: the fraction of its rays that hit the part.
     */
    private List<Vec3> escapes() {
        OpeningFrame frame = frameAbout(bySize.get(0).probes().get(0).normal());
        List<Vec3> escapes = new ArrayList<>();
        double probesDue = FIRST_PROBE_OFFSET;
        for (FaceNode face : graph.faces()) {
            probesDue += PROBES * face.area() / graph.area();
            List<Probe> probes = Sampling.spread(face.probes(), (int) probesDue);
            for (Probe probe : probes) {
                escapes.addAll(escapes(face, probe, frame, Math.floor(probesDue) / probes.size() / PROBES));
            }
            probesDue %= 1;
        }
        return escapes;
    }

    private List<Vec3> escapes(FaceNode face, Probe probe, OpeningFrame frame, double fraction) {
        List<Ray> rays = new ArrayList<>();
        List<Optional<Sighting>> hits = new ArrayList<>();
        // A probe whose first batch all escapes is hardly sheltered, and casts no more.
        for (int batch = BATCHES - 1;
                batch >= 0 && (hits.isEmpty() || hits.stream().anyMatch(Optional::isPresent));
                batch--) {
            List<Ray> some = new ArrayList<>();
            for (int i = batch; i < RAYS_PER_PROBE; i += BATCHES) {
                some.add(new Ray(probe.point(), frame.scatter(probe.normal(), i, RAYS_PER_PROBE)));
            }
            rays.addAll(some);
            hits.addAll(graph.rays().outside("to find the way out", face, some));
        }
        double shelter = Sampling.fraction(hits, Optional::isPresent);
        return IntStream.range(0, rays.size())
                .filter(i -> shelter > 0 && hits.get(i).isEmpty())
                .mapToObj(i -> rays.get(i).direction().times(fraction * shelter / RAYS_PER_PROBE))
                .toList();
    }

    /**
     * The axis with the best score, pointing the way out.
     *
     * @param fit how well an axis follows the escaping rays, from 0 to 1
     */
    private Vec3 nearestAxis(Vec3 wayOut, ToDoubleFunction<Vec3> fit) {
        Vec3 best = wayOut.length() == 0 ? bySize.get(0).probes().get(0).normal() : wayOut;

        double bestScore = FREE_DIRECTION_FACTOR * alignedFraction(best) * fit.applyAsDouble(best);
        scores.put(best, bestScore);
        for (Map.Entry<FaceNode, Vec3> offer : axes().entrySet()) {
            Vec3 axis = offer.getValue().dot(wayOut) < 0 ? offer.getValue().negated() : offer.getValue();
            double alignedFraction = alignedFraction(axis);
            double score = alignedFraction * fit.applyAsDouble(axis);
            scores.put(axis, score);
            if (trace.check(IS_BETTER, offer.getKey())
                    .measured("angle to the mean escaping ray", axis.angleTo(wayOut), Unit.DEGREES)
                    .measured("share of the area parallel or perpendicular to it", alignedFraction, Unit.RATIO)
                    .above("score", score, Limit.of(bestScore, Unit.RATIO))
                    .passes()) {
                best = axis;
                bestScore = score;
            }
        }
        return best;
    }

    /** The distinct normals of planes and axes of cylinders, each with the largest face that has it. */
    private Map<FaceNode, Vec3> axes() {
        Map<FaceNode, Vec3> axes = new LinkedHashMap<>();
        for (FaceNode face : bySize) {
            Probe probe = face.probes().get(0);
            Vec3 axis = face.shape() == Shape.PLANE
                    ? probe.normal()
                    : probe.normal().cross(probe.bend()).unit();
            if ((face.shape() == Shape.PLANE || face.shape() == Shape.CYLINDER)
                    && axes.size() < MAX_AXES
                    && axes.values().stream().allMatch(known -> known.angleToLine(axis) > MAX_NORMAL_TO_AXIS)) {
                axes.put(face, axis);
            }
        }
        return axes;
    }

    /** The fraction of the part's area that is parallel or perpendicular to an axis. */
    private double alignedFraction(Vec3 axis) {
        double across = Math.cos(Math.toRadians(MAX_NORMAL_TO_AXIS));
        double along = Math.sin(Math.toRadians(MAX_DRAFT));
        double area = 0;
        for (FaceNode face : bySize) {
            for (Probe probe : face.probes()) {
                double cosine = Math.abs(probe.normal().dot(axis));
                area += cosine >= across || cosine <= along
                        ? face.area() / face.probes().size()
                        : 0;
            }
        }
        return area / graph.area();
    }

    /** Lays the x axis along the normal of the largest face that is not level. */
    private OpeningFrame frameAbout(Vec3 up) {
        return new OpeningFrame(
                up,
                bySize.stream()
                        .map(face -> face.probes().get(0).normal().across(up))
                        .filter(level -> level.length() > MIN_X_AXIS_SINE)
                        .findFirst()
                        .map(Vec3::unit)
                        .orElseGet(up::perpendicular));
    }
}
