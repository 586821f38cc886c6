package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.sheets.pairs.FacePair;

/** A wall thickness gauge: measures by ray casting how thick the solid is at a mid-surface, and how central that is. */
public final class Gauge {
    /**
     * The material along the normal on both sides of a sample point of the surface.
     *
     * @param offset how far the point lies from the middle, as a fraction of the thickness
     * @param inWall whether the two faces that are hit are a pair. In a junction they are not
     * @param inPad whether that pair is a pad on a thinner wall, under which the surface may go straight on
     */
    record ThicknessSample(Spot spot, boolean inside, double thickness, double offset, boolean inWall, boolean inPad) {}

    /** A pad is at least this many times as thick as its wall. */
    private static final double MIN_PAD_THICKNESS_RATIO = 1.05;

    /** In millimetres: a ray starts this far under a face, so that it does not hit that face. */
    private static final double RAY_START_DEPTH = 1e-3;

    /** A fraction of a line: the next ray starts this far past a hit, so that it does not find it again. */
    private static final double STEP_PAST_HIT = 1e-4;

    /** A face is sampled at about this many points to see how much of it lies midway. */
    private static final double MIDWAY_SAMPLES = 40;

    private final RayCaster solid;
    private final RayCaster surface;
    private final Set<Set<Integer>> pairs;
    private final Set<Set<Integer>> pads;

    public Gauge(Solid solid, Solid surface, List<FacePair> pairs) {
        this.solid = Boundaries.caster(solid);
        this.surface = Boundaries.caster(surface);
        this.pairs = pairs.stream().map(Gauge::sides).collect(Collectors.toSet());
        pads = pads(pairs).stream().map(Gauge::sides).collect(Collectors.toSet());
    }

    /** The pairs that are too narrow for a thin sheet, and share a face with a larger and thinner one. */
    static List<FacePair> pads(List<FacePair> pairs) {
        Map<FaceNode, List<FacePair>> pairsOf = new HashMap<>();
        for (FacePair pair : pairs) {
            pair.slab()
                    .faces()
                    .forEach(face -> pairsOf.computeIfAbsent(face, unused -> new ArrayList<>())
                            .add(pair));
        }
        return pairs.stream()
                .filter(pad -> !pad.isThin()
                        && pad.slab().faces().stream()
                                .flatMap(face -> pairsOf.getOrDefault(face, List.of()).stream())
                                .anyMatch(wall -> wall.area() > pad.area()
                                        && MIN_PAD_THICKNESS_RATIO * wall.thickness() < pad.thickness()))
                .toList();
    }

    private static Set<Integer> sides(FacePair pair) {
        return Set.of(pair.slab().first().id(), pair.slab().second().id());
    }

    /** The thickness of the wall at a point of the surface; empty within a junction. */
    public OptionalDouble thickness(Vec3 point, Vec3 normal) {
        ThicknessSample sample = measure(new Spot(point, normal, 0));
        return sample.inWall() ? OptionalDouble.of(sample.thickness()) : OptionalDouble.empty();
    }

    ThicknessSample measure(Spot spot) {
        Ray ray = new Ray(spot.point(), spot.normal());
        Optional<Hit> ahead = solid.cast(ray, RayCaster.Side.BACK);
        Optional<Hit> behind = solid.cast(new Ray(spot.point(), spot.normal().negated()), RayCaster.Side.BACK);
        if (ahead.isEmpty() || behind.isEmpty() || !solid.isInside(ray)) {
            return new ThicknessSample(spot, false, 0, 0, false, false);
        }
        double thickness = ahead.get().distance() + behind.get().distance();
        Set<Integer> sides =
                new HashSet<>(List.of(ahead.get().mesh() + 1, behind.get().mesh() + 1));
        return new ThicknessSample(
                spot,
                true,
                thickness,
                Math.abs(ahead.get().distance() - behind.get().distance()) / 2 / thickness,
                pairs.contains(sides),
                pads.contains(sides));
    }

    /** How far the material goes on along a ray; 0 if it starts in the air. */
    double depth(Ray ray) {
        return solid.isInside(ray)
                ? solid.cast(ray, RayCaster.Side.BACK).map(Hit::distance).orElse(0.0)
                : 0;
    }

    /** Returns the index of the face of the solid that lies opposite a sample point on the solid. */
    Optional<Integer> faceBehind(Spot spot) {
        return solid.cast(
                        new Ray(
                                spot.point().minus(spot.normal().times(RAY_START_DEPTH)),
                                spot.normal().negated()),
                        RayCaster.Side.BACK)
                .map(Hit::mesh);
    }

    /** The faces of the surface that a line passes through, in order. */
    List<Hit> crossings(Ruling line) {
        List<Hit> hits = new ArrayList<>();
        double done = 0;
        while (true) {
            Ray ray = new Ray(line.start().plus(line.direction().times(done)), line.direction());
            Optional<Hit> next = Stream.of(RayCaster.Side.values())
                    .flatMap(side -> surface.cast(ray, side).stream())
                    .min(Comparator.comparingDouble(Hit::distance));
            done += next.map(Hit::distance).orElse(line.length()) + STEP_PAST_HIT * line.length();
            if (done > line.length()) {
                return hits;
            }
            hits.add(next.orElseThrow());
        }
    }

    /** Returns the fraction of a face's area that lies within some fraction of the thickness from the middle. */
    public double midway(Face face, double offset) {
        List<Spot> spots = Spot.on(face, Math.sqrt(Math.abs(face.getArea()) / MIDWAY_SAMPLES));
        return spots.stream()
                        .map(this::measure)
                        .filter(one -> one.inside() && one.offset() <= offset)
                        .mapToDouble(one -> one.spot().area())
                        .sum()
                / spots.stream().mapToDouble(Spot::area).sum();
    }
}
