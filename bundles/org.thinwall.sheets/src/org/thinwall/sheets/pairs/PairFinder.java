package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Original;
import org.thinwall.stage.Settings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the face pairs of a part, by the parallel and distance criteria of Sun et al., 2.1. */
public final class PairFinder {
    private static final Rule IS_WANTED = Rule.ours(
            "pairs.choice",
            "Two faces that the user has rejected are not a pair. Two that the user has forced are a pair if "
                    + "they overlap, whatever their angle and size.");
    private static final Rule IS_PARALLEL = Rule.of(
            "pairs.parallel",
            Paper.SUN.section("2.1"),
            "The faces of a pair are nearly parallel: at 80% of the rays through the material from one to the "
                    + "other, the angle between them is within the limit.");
    private static final Rule IS_THIN = Rule.of(
            "pairs.distance",
            Paper.SUN.section("2.1"),
            "Two faces bound a thin sheet if even the narrower one is several times as wide as the distance "
                    + "between them.");
    private static final Rule IS_NARROW_PAIR = Rule.ours(
            "pairs.narrow",
            "Two faces that are too narrow for a thin sheet may still be a pair, as on a bend, a lip or a "
                    + "tab, if they are at most a few mean walls apart.");
    private static final Rule IS_FREE = Rule.ours(
            "pairs.free",
            "Two faces are not a pair if much of the material between them already belongs to other pairs. "
                    + "Forced pairs are matched first, then thin sheets, then the rest, each from thin to thick.");
    private static final Rule IS_WIDE = Rule.ours(
            "pairs.width",
            "The overlap of a pair must be about as wide as the pair is thick. A quarter of that is enough if "
                    + "both faces are tangent to those of another pair.");

    /** In degrees: a ray that meets the opposite face further from its normal proposes no pair. */
    private static final double MAX_RAY_SKEW = 40;

    /** Each ray is intersected again with the exact surface, which is slow, so no more are used. */
    private static final int MAX_RAYS_PER_CANDIDATE = 16;
    /** The fraction of a candidate's material that earlier pairs may hold, as they do at a junction. */
    private static final Limit MAX_CLAIMED_FRACTION = Limit.of(0.3, Unit.RATIO);

    /** This percentage of the rays must meet the parallel criterion. The rest may be strays near an edge. */
    private static final int PARALLEL_PERCENTILE = 80;

    /** Candidates are sorted by thickness in this many steps per mean wall, so that rounding decides no order. */
    private static final double THICKNESS_CLASSES = 100;

    /** The width of an overlap is measured to the pair's thickness divided by this. */
    private static final double WIDTH_RESOLUTION = 20;

    /** A pair that continues another tangentially, as a tight bend does, needs only this fraction of the width. */
    private static final double TANGENT_WIDTH_FACTOR = 0.25;

    /** Fractions of the thickness at which the material is sampled: once in each half of the wall. */
    private static final List<Double> SAMPLE_DEPTHS = List.of(0.25, 0.75);

    /** Two faces that meet the criteria, with the rays through the material from one to the other. */
    private record Candidate(Slab slab, List<Ruling> rays, boolean thin, boolean forced) {}

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final Settings settings;
    private final double meanThickness;
    private final TopologyMatcher matcher;
    private final Map<FaceNode, FaceDimensions> dimensions = new HashMap<>();
    private final List<FacePair> pairs = new ArrayList<>();

    public PairFinder(StageContext context) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        settings = context.settings();
        meanThickness = context.meanWall();
        matcher = new TopologyMatcher(graph, trace, settings.get(PairSettings.MERGING_TOLERANCE), meanThickness);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(PairFinder.class, TopologyMatcher.class);
    }

    /**
     * Applies the criteria, and then matches the candidates: forced ones first, then thin sheets, each from thin to
     * thick.
     */
    public List<FacePair> find() {
        List<Candidate> candidates = trace.stepFor(
                "Criteria",
                () -> raysByFaces().entrySet().stream()
                        .flatMap(seen -> applyCriteria(seen.getKey(), seen.getValue()).stream())
                        .sorted(Comparator.comparing((Candidate one) -> !one.forced())
                                .thenComparing(one -> !one.thin())
                                .thenComparingLong(one -> Math.round(
                                        THICKNESS_CLASSES * one.slab().thickness() / meanThickness)))
                        .toList());
        trace.step("Matching topologies", () -> candidates.forEach(this::match));
        return List.copyOf(pairs);
    }

    /** Groups the rays through the material by the two faces that they join. */
    private Map<List<FaceNode>, List<Sighting>> raysByFaces() {
        Map<List<FaceNode>, List<Sighting>> seen = new LinkedHashMap<>();
        for (FaceNode face : graph.faces()) {
            for (Sighting ray : face.behind()) {
                List<FaceNode> both =
                        face.id() < ray.face().id() ? List.of(face, ray.face()) : List.of(ray.face(), face);
                if (!face.equals(ray.face()) && (ray.skew() < MAX_RAY_SKEW || isListed(PairSettings.FORCED, both))) {
                    seen.computeIfAbsent(both, unused -> new ArrayList<>()).add(ray);
                }
            }
        }
        return seen;
    }

    /** Applies the user's choice, the parallel criterion (equation 1) and the distance criterion (equation 2). */
    private Optional<Candidate> applyCriteria(List<FaceNode> faces, List<Sighting> seen) {
        boolean forced = isListed(PairSettings.FORCED, faces);
        if ((forced || isListed(PairSettings.REJECTED, faces))
                && !trace.check(IS_WANTED, faces)
                        .is("the user has forced the pair", forced)
                        .passes()) {
            return Optional.empty();
        }
        List<Ruling> rays = new ArrayList<>();
        List<Double> angles = new ArrayList<>();
        for (int i = 0; i < seen.size(); i += 1 + seen.size() / MAX_RAYS_PER_CANDIDATE) {
            Ray ray = seen.get(i).ray();
            Chart hitSurface = body.face(seen.get(i).face().id());
            Vec3 hit = hitSurface.meet(ray.at(seen.get(i).distance()), ray.direction());
            rays.add(new Ruling(ray.origin(), hit));
            angles.add(hitSurface.normal(hitSurface.flatten(hit)).angleTo(ray.direction()));
        }
        Collections.sort(angles);
        if (!forced
                && !trace.check(IS_PARALLEL, faces)
                        .below(
                                "angle between the faces",
                                angles.get(PARALLEL_PERCENTILE * angles.size() / 100),
                                settings.get(PairSettings.MAX_ANGLE))
                        .passes()) {
            return Optional.empty();
        }
        double distance = rays.stream().mapToDouble(Ruling::length).average().orElseThrow();
        double width = faces.stream()
                .mapToDouble(face -> dimensions(face).width())
                .min()
                .orElseThrow();
        boolean thin = forced
                || trace.check(IS_THIN, faces)
                        .measured("distance between the faces", distance, Unit.MILLIMETRES)
                        .above(
                                "width of the narrower face / distance",
                                width / distance,
                                settings.get(PairSettings.MIN_ASPECT_RATIO))
                        .passes();
        return thin
                        || trace.check(IS_NARROW_PAIR, faces)
                                .atMost(
                                        "distance between the faces",
                                        distance,
                                        settings.get(PairSettings.MAX_NARROW_PAIR_THICKNESS)
                                                .ofLength(meanThickness))
                                .passes()
                ? Optional.of(new Candidate(orderSides(faces, distance), rays, thin, forced))
                : Optional.empty();
    }

    /** Side 1 is the larger face, as in the paper, unless only the other is a plane. */
    private Slab orderSides(List<FaceNode> faces, double distance) {
        List<FaceNode> sides = faces.stream()
                .sorted(Comparator.comparing(
                                (FaceNode face) -> !body.face(face.id()).isPlane())
                        .thenComparingDouble(face -> -dimensions(face).area()))
                .toList();
        return new Slab(
                sides.get(0),
                sides.get(1),
                body.face(sides.get(0).id()),
                body.face(sides.get(1).id()),
                distance);
    }

    /** Makes a candidate a pair if its material is unclaimed and its matching topology is wide enough. */
    private void match(Candidate candidate) {
        Slab slab = candidate.slab();
        double narrowerWidth = slab.faces().stream()
                .mapToDouble(face -> dimensions(face).width())
                .min()
                .orElseThrow();
        if (!candidate.forced()
                && !continuesPair(slab)
                && narrowerWidth < settings.get(PairSettings.MIN_OVERLAP_WIDTH).value() * slab.thickness() / 2) {
            isWide(slab, narrowerWidth);
        } else if (isUnclaimed(candidate)) {
            trace.step("Faces " + slab.first().id() + " and " + slab.second().id(), () -> {
                TopologyMatcher.MatchingTopology match = matcher.match(slab);
                if (!new Tiling(slab.chart()).once(match.overlap()).isEmpty()
                        && (candidate.forced()
                                || isWide(
                                        slab,
                                        Extents.inscribedWidth(
                                                match.overlap(), slab.thickness() / WIDTH_RESOLUTION)))) {
                    pairs.add(new FacePair(pairs.size() + 1, slab, candidate.thin(), match));
                }
            });
        }
    }

    private boolean isWide(Slab slab, double width) {
        Limit least = settings.get(PairSettings.MIN_OVERLAP_WIDTH).ofLength(slab.thickness());
        return trace.check(IS_WIDE, slab.faces())
                .atLeast("width of the overlap", width, continuesPair(slab) ? least.times(TANGENT_WIDTH_FACTOR) : least)
                .passes();
    }

    /** Whether both faces are tangent to the faces of a pair that is already found. */
    private boolean continuesPair(Slab slab) {
        Set<FaceNode> beside = smoothNeighbours(slab.first());
        Set<FaceNode> behind = smoothNeighbours(slab.second());
        return pairs.stream()
                .map(FacePair::slab)
                .anyMatch(other ->
                        !Collections.disjoint(beside, other.faces()) && !Collections.disjoint(behind, other.faces()));
    }

    private static Set<FaceNode> smoothNeighbours(FaceNode face) {
        return face.arcs().stream().filter(Arc::isSmooth).map(Arc::neighbour).collect(Collectors.toSet());
    }

    private boolean isUnclaimed(Candidate candidate) {
        List<Vec3> points = candidate.rays().stream()
                .flatMap(ray ->
                        SAMPLE_DEPTHS.stream().map(fraction -> ray.start().towards(ray.end(), fraction)))
                .toList();
        Box box = Box.around(points);
        List<FacePair> near =
                pairs.stream().filter(pair -> pair.box().isNear(box, 0)).toList();
        long taken = points.stream()
                .filter(point -> near.stream()
                        .anyMatch(pair -> pair.box().isNear(new Box(point, point), 0)
                                && pair.slab().holds(pair.overlap(), point)))
                .count();
        return trace.check(IS_FREE, candidate.slab().faces())
                .atMost("share of the material in other pairs", (double) taken / points.size(), MAX_CLAIMED_FRACTION)
                .passes();
    }

    private boolean isListed(PairList list, List<FaceNode> faces) {
        return !settings.get(list).isEmpty()
                && settings.get(list).contains(faces.stream().map(FaceNode::id).collect(Collectors.toSet()));
    }

    private FaceDimensions dimensions(FaceNode face) {
        return dimensions.computeIfAbsent(face, unused -> FaceDimensions.of(face.face()));
    }
}
