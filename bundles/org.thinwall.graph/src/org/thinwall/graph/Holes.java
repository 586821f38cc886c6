package org.thinwall.graph;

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
 * Finds holes, as rings of faces that look at each other. A ring is known by its own faces, so its mouths may lie
 * across any number of others.
 */
final class Holes {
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

    /** The wall of a hole leans at most this many degrees from its axis. */
    private static final double LEAN = 12;

    /** A chamfer or fillet leans further, and is only the mouth of a hole. */
    private static final Limit UPRIGHT = Limit.of(0.4, Unit.RATIO);

    private static final Limit MOST = Limit.of(0.7, Unit.RATIO);

    private final PartGraph graph;
    private final Recorder trace;
    private final Limit maxPerimeter;
    private final Labels<Feature> features;
    private final Mouths mouths;

    Holes(PartGraph graph, Recorder trace, Settings settings, Labels<Feature> features) {
        this.graph = graph;
        this.trace = trace;
        this.features = features;
        maxPerimeter = settings.get(MAX_HOLE_PERIMETER);
        mouths = new Mouths(trace, settings);
    }

    void find() {
        List<Set<FaceNode>> rings = candidates().stream().filter(this::isRing).toList();
        Set<FaceNode> rest = new LinkedHashSet<>(graph.faces());
        rings.forEach(rest::removeAll);
        Set<FaceNode> mainland = Regions.components(rest).stream()
                .max(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
        rings.forEach(ring -> tryThrough(ring, mainland));
        rings.forEach(this::tryBlind);
    }

    /** Faces that stand along one direction, and faces that no convex edge parts. */
    private Set<Set<FaceNode>> candidates() {
        Set<Set<FaceNode>> found = new LinkedHashSet<>();
        Set<EdgeNode> crossed = new HashSet<>();
        for (EdgeNode edge : graph.edges()) {
            if (edge.isLine() && !edge.uses().isEmpty() && !crossed.contains(edge)) {
                Vec3 axis = edge.chord().unit();
                FaceNode seed = edge.uses().get(0).face();
                if (standsAlong(seed, axis)) {
                    Set<FaceNode> band = Regions.grow(
                            List.of(seed), arc -> runsAlong(arc, axis) && standsAlong(arc.neighbour(), axis));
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
        return arc.middle().tangent().angleToLine(axis) <= 3 * LEAN;
    }

    private static boolean standsAlong(FaceNode face, Vec3 axis) {
        double limit = Math.sin(Math.toRadians(LEAN));
        return face.probes().stream().allMatch(probe -> Math.abs(probe.normal().dot(axis)) <= limit);
    }

    private boolean isRing(Set<FaceNode> faces) {
        List<EdgeLoop> ends = EdgeLoop.around(faces);
        EdgeLoop narrow = Collections.min(ends, Comparator.comparingDouble(EdgeLoop::length));
        return trace.check(IS_RING, faces)
                .atMost("perimeter of the narrower end", narrow.length(), maxPerimeter)
                .above("facing the axis (bore 1, flat 0, boss -1)", Mouths.facingIn(faces, narrow), Mouths.SLOPE)
                .is(
                        "no face lies across the axis",
                        faces.stream().allMatch(face -> Math.abs(Mouths.facingAlong(face, narrow)) < 0.9))
                .passes();
    }

    /** The mainland hangs together without any ring, which spares most rings a search of the whole part. */
    private void tryThrough(Set<FaceNode> ring, Set<FaceNode> mainland) {
        if (ring.stream().anyMatch(face -> face.hole().isPresent())) {
            return;
        }
        List<EdgeLoop> ends = EdgeLoop.around(ring);
        double open = ends.stream()
                .mapToDouble(end -> Regions.share(end.arcs(), Arc::isConvex))
                .min()
                .orElse(0);
        if (trace.check(GOES_THROUGH, ring)
                .atLeast("share of convex edges, at the end with less", open, MOST)
                .below("mean sine of the tilt from the axis", lean(ring, ends.get(0)), UPRIGHT)
                .is(
                        "other faces connect its two ends",
                        ends.stream()
                                        .allMatch(end -> !Collections.disjoint(
                                                mainland, end.reversed().faces()))
                                || hasWayRound(ring, ends))
                .thenLabel(features, Feature.THROUGH_HOLE)) {
            add(mouths.widen(ring, ends, true, (face, cause) -> features.assign(face, Feature.THROUGH_HOLE, cause)));
        }
    }

    private static double lean(Set<FaceNode> ring, EdgeLoop end) {
        return ring.stream()
                        .mapToDouble(face -> face.area() * Math.abs(Mouths.facingAlong(face, end)))
                        .sum()
                / Regions.area(ring);
    }

    private static boolean hasWayRound(Set<FaceNode> ring, List<EdgeLoop> ends) {
        Set<FaceNode> reached = Regions.grow(ends.get(0).reversed().faces(), arc -> !ring.contains(arc.neighbour()));
        return ends.get(1).reversed().faces().stream().anyMatch(reached::contains);
    }

    private void tryBlind(Set<FaceNode> ring) {
        List<EdgeLoop> ends = EdgeLoop.around(ring);
        for (int i = 0; i < 2 && ring.stream().allMatch(face -> face.hole().isEmpty()); i++) {
            Set<FaceNode> floor = deadEnd(ring, ends.get(i));
            Set<FaceNode> faces = new LinkedHashSet<>(ring);
            faces.addAll(floor);
            if (trace.check(IS_BLIND, faces)
                    .is("a floor closes this end", !floor.isEmpty())
                    .thenLabel(features, Feature.BLIND_HOLE)) {
                add(mouths.widen(
                        faces,
                        List.of(ends.get(1 - i)),
                        false,
                        (face, cause) -> features.assign(face, Feature.BLIND_HOLE, cause)));
            }
        }
    }

    /** The faces beyond an end of a ring, if they are few and the ring is the only way to them; else none. */
    private Set<FaceNode> deadEnd(Set<FaceNode> ring, EdgeLoop end) {
        // A floor with its hollows is no larger than a square on the greatest perimeter, nor than a third of the part.
        double[] areaLeft = {Math.min(Math.pow(maxPerimeter.value() / 2, 2), graph.area() / 3)};
        List<FaceNode> first = end.reversed().faces();
        areaLeft[0] -= Regions.area(first);
        Set<FaceNode> beyond = Regions.grow(
                first,
                arc -> !ring.contains(arc.neighbour())
                        && (areaLeft[0] -= arc.neighbour().area()) > 0);
        return areaLeft[0] > 0 && Regions.boundary(beyond).size() == end.arcs().size() ? beyond : Set.of();
    }

    private void add(Hole hole) {
        graph.add(hole);
        hole.mouths().stream()
                .filter(mouth -> mouth.kind() == EdgeLoop.Kind.MULTI_VIRTUAL)
                .forEach(graph::add);
    }
}
