package org.thinwall.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/**
 * Finds holes and small pockets. Each starts as a ring: a closed band of faces whose normals point towards a common
 * axis. A ring is recognised by its own faces, so its mouths may lie across any number of others.
 */
final class HoleFinder {
    static final Threshold MAX_HOLE_PERIMETER = Threshold.length(
                    "maxHolePerimeter", 100, "The greatest perimeter of a hole or pocket.")
            .written("l_max");

    private static final Rule IS_RING = Rule.ours(
            "graph.hole.ring",
            "A closed ring of faces is the wall of a hole or pocket if its perimeter is short, its faces look "
                    + "towards its axis, and none of them is a floor.");
    private static final Rule GOES_THROUGH = Rule.ours(
            "graph.hole.through",
            "A ring of faces is a through hole if both its ends are mostly convex edges, its faces are nearly "
                    + "parallel to its axis, and other faces of the part connect its two ends.");
    private static final Rule IS_BLIND = Rule.ours(
            "graph.hole.blind",
            "A ring of faces is a blind hole if one end is closed by a small floor that touches only the "
                    + "ring. The faces of the floor belong to the hole.");

    /** In degrees: how far a side face of a hole may lean from the axis. */
    private static final double MAX_SIDE_DRAFT = 12;

    /** As a sine. A ring that leans further from its axis is a chamfer or fillet, and only the mouth of a hole. */
    private static final Limit MAX_THROUGH_TILT = Limit.of(0.4, Unit.RATIO);

    /** The fraction of each end of a through hole that is convex. The rest may run into a rib or a wall. */
    private static final Limit MIN_CONVEX_FRACTION = Limit.of(0.7, Unit.RATIO);

    /** In degrees: how far the edge between two side faces may lean. It leans more than they do. */
    private static final double MAX_EDGE_SKEW = 3 * MAX_SIDE_DRAFT;

    /** A face whose mean normal has this cosine with the axis, about 25°, is a floor and no side face. */
    private static final double MIN_FLOOR_COSINE = 0.9;

    /** The part has at least this many times the area of a hole's floor, or the "floor" is the rest of the part. */
    private static final double PART_AREA_PER_FLOOR = 3;

    private final PartGraph graph;
    private final Recorder trace;
    private final Limit maxPerimeter;
    private final Labels<FeatureLabel> features;
    private final HoleMouthFinder mouths;

    HoleFinder(PartGraph graph, Recorder trace, Settings settings, Labels<FeatureLabel> features) {
        this.graph = graph;
        this.trace = trace;
        this.features = features;
        maxPerimeter = settings.get(MAX_HOLE_PERIMETER);
        mouths = new HoleMouthFinder(trace, settings);
    }

    void find() {
        List<Set<FaceNode>> rings = candidates().stream().filter(this::isRing).toList();
        Set<FaceNode> rest = new LinkedHashSet<>(graph.faces());
        rings.forEach(rest::removeAll);
        Set<FaceNode> mainBody = Regions.components(rest).stream()
                .max(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
        rings.forEach(ring -> tryThrough(ring, mainBody));
        rings.forEach(this::tryBlind);
    }

    /**
     * The possible rings: bands of faces parallel to one straight edge, and sets of faces that no convex edge divides.
     * Each has two boundary loops.
     */
    private Set<Set<FaceNode>> candidates() {
        Set<Set<FaceNode>> found = new LinkedHashSet<>();
        Set<EdgeNode> crossed = new HashSet<>();
        for (EdgeNode edge : graph.edges()) {
            if (edge.isLine() && !edge.uses().isEmpty() && !crossed.contains(edge)) {
                Vec3 axis = edge.chord().unit();
                FaceNode seed = edge.uses().get(0).face();
                if (isParallelTo(seed, axis)) {
                    Set<FaceNode> band = Regions.grow(
                            List.of(seed), arc -> runsAlong(arc, axis) && isParallelTo(arc.neighbour(), axis));
                    band.forEach(face -> face.arcs().stream()
                            .filter(arc -> runsAlong(arc, axis))
                            .forEach(arc -> crossed.add(arc.edge())));
                    found.add(band);
                }
            }
        }
        found.addAll(Regions.components(graph.faces(), arc -> !arc.isConvex()));
        found.removeIf(faces -> EdgeLoop.around(faces).size() != 2);
        return found;
    }

    private static boolean runsAlong(Arc arc, Vec3 axis) {
        return arc.middle().tangent().angleToLine(axis) <= MAX_EDGE_SKEW;
    }

    private static boolean isParallelTo(FaceNode face, Vec3 axis) {
        double limit = Math.sin(Math.toRadians(MAX_SIDE_DRAFT));
        return face.probes().stream().allMatch(probe -> Math.abs(probe.normal().dot(axis)) <= limit);
    }

    private boolean isRing(Set<FaceNode> faces) {
        List<EdgeLoop> ends = EdgeLoop.around(faces);
        EdgeLoop narrow = Collections.min(ends, Comparator.comparingDouble(EdgeLoop::length));
        return trace.check(IS_RING, faces)
                .atMost("perimeter of the narrower end", narrow.length(), maxPerimeter)
                .above(
                        "facing the axis (bore 1, flat 0, boss -1)",
                        HoleMouthFinder.facingIn(faces, narrow),
                        HoleMouthFinder.MIN_RADIAL_NORMAL)
                .is(
                        "no face lies across the axis",
                        faces.stream()
                                .allMatch(
                                        face -> Math.abs(HoleMouthFinder.facingAlong(face, narrow)) < MIN_FLOOR_COSINE))
                .passes();
    }

    /**
     * Labels a ring as a through hole if it is one.
     *
     * @param mainBody the most faces that stay connected without any ring. Two ends that touch them are connected,
     *     which spares most rings a search of the whole part
     */
    private void tryThrough(Set<FaceNode> ring, Set<FaceNode> mainBody) {
        if (ring.stream().anyMatch(face -> face.hole().isPresent())) {
            return;
        }
        List<EdgeLoop> ends = EdgeLoop.around(ring);
        double convexFraction = ends.stream()
                .mapToDouble(end -> Regions.share(end.arcs(), Arc::isConvex))
                .min()
                .orElse(0);
        if (trace.check(GOES_THROUGH, ring)
                .atLeast("share of convex edges, at the end with less", convexFraction, MIN_CONVEX_FRACTION)
                .below("mean sine of the tilt from the axis", meanTilt(ring, ends.get(0)), MAX_THROUGH_TILT)
                .is(
                        "other faces connect its two ends",
                        ends.stream()
                                        .allMatch(end -> !Collections.disjoint(
                                                mainBody, end.reversed().faces()))
                                || endsAreConnected(ring, ends))
                .thenLabel(features, FeatureLabel.THROUGH_HOLE)) {
            add(mouths.widen(
                    ring, ends, true, (face, cause) -> features.assign(face, FeatureLabel.THROUGH_HOLE, cause)));
        }
    }

    private static double meanTilt(Set<FaceNode> ring, EdgeLoop end) {
        return ring.stream()
                        .mapToDouble(face -> face.area() * Math.abs(HoleMouthFinder.facingAlong(face, end)))
                        .sum()
                / Regions.area(ring);
    }

    private static boolean endsAreConnected(Set<FaceNode> ring, List<EdgeLoop> ends) {
        Set<FaceNode> reached = Regions.grow(ends.get(0).reversed().faces(), arc -> !ring.contains(arc.neighbour()));
        return ends.get(1).reversed().faces().stream().anyMatch(reached::contains);
    }

    private void tryBlind(Set<FaceNode> ring) {
        List<EdgeLoop> ends = EdgeLoop.around(ring);
        for (int i = 0; i < 2 && ring.stream().allMatch(face -> face.hole().isEmpty()); i++) {
            Set<FaceNode> floor = floorBeyond(ring, ends.get(i));
            Set<FaceNode> faces = new LinkedHashSet<>(ring);
            faces.addAll(floor);
            if (trace.check(IS_BLIND, faces)
                    .is("a floor closes this end", !floor.isEmpty())
                    .thenLabel(features, FeatureLabel.BLIND_HOLE)) {
                add(mouths.widen(
                        faces,
                        List.of(ends.get(1 - i)),
                        false,
                        (face, cause) -> features.assign(face, FeatureLabel.BLIND_HOLE, cause)));
            }
        }
    }

    /** The faces beyond one end of a ring, if their area is small and the ring is the only way to them; else none. */
    private Set<FaceNode> floorBeyond(Set<FaceNode> ring, EdgeLoop end) {
        // A floor with its recesses is no larger than a square whose side is half the greatest perimeter.
        double areaLeft = Math.min(Math.pow(maxPerimeter.value() / 2, 2), graph.area() / PART_AREA_PER_FLOOR);
        List<FaceNode> queue = new ArrayList<>(end.reversed().faces());
        Set<FaceNode> floor = new LinkedHashSet<>(queue);
        areaLeft -= Regions.area(queue);
        for (int i = 0; i < queue.size() && areaLeft > 0; i++) {
            for (FaceNode next : queue.get(i).neighbours()) {
                if (!ring.contains(next) && floor.add(next)) {
                    areaLeft -= next.area();
                    queue.add(next);
                }
            }
        }
        return areaLeft > 0 && Regions.boundary(floor).size() == end.arcs().size() ? floor : Set.of();
    }

    private void add(Hole hole) {
        graph.add(hole);
        hole.mouths().stream()
                .filter(mouth -> mouth.kind() == EdgeLoop.Kind.MULTI_VIRTUAL)
                .forEach(graph::add);
    }
}
