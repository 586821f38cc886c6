package org.thinwall.faces.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Frame;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Settles inner and outer: from pairs of faces that plainly differ, outwards along the edges that bind most. */
final class Sides {
    private static final Rule IS_OUTER = Rule.ours(
            "faces.review.side.outer",
            "A face is outer if it is much more open to the outside than the faces close behind it.");
    private static final Rule IS_INNER = Rule.ours(
            "faces.review.side.inner",
            "A face is inner if it is much less open to the outside than the faces close behind it.");
    private static final Rule IS_OUTVOTED = Rule.ours(
            "faces.review.side.outvoted",
            "That finding is dropped if the faces that concave edges join it to mostly found the other side.");
    private static final Rule FOLLOWS = Rule.ours(
            "faces.review.side.follow",
            "Any other face takes the side of the neighbour that it is bound to most: "
                    + "by a concave edge first, and a convex one last.");
    private static final Rule IS_ISLAND = Rule.ours(
            "faces.review.side.island",
            "A small patch that is cut off from the bulk of its side changes sides, "
                    + "unless it is plainly another piece of the same skin.");

    private static final int RAYS = 21;
    /** A ray that leaves its face at a sine below this is left out. */
    private static final double GRAZING = 0.12;

    /** On a lid with no wall, whatever stands up is open to the outside. Its floor is the better witness. */
    private static final double LEVEL_WEIGHT = 4;

    private static final Limit MAJORITY = Limit.of(1.2, Unit.RATIO);
    private static final Limit LARGE = Limit.of(0.08, Unit.RATIO);
    /** Only what hangs over a window is seen from below and yet inner. */
    private static final Limit TINY = Limit.of(0.002, Unit.RATIO);

    private static final Limit HALF = Limit.of(0.5, Unit.RATIO);
    private static final Limit SMALL = Limit.of(0.2, Unit.RATIO);

    private final Shell shell;
    private final Recorder trace;
    private final Map<FaceNode, Double> exposures = new HashMap<>();
    /** The faces that differ plainly from those behind them. */
    private final Set<FaceNode> witnesses = new LinkedHashSet<>();

    Sides(Shell shell) {
        this.shell = shell;
        trace = shell.trace();
    }

    void review() {
        List<FaceNode> faces = shell.faces(face -> !face.isThroughHole());
        trace.step("Exposure", () -> faces.forEach(face -> exposures.put(face, exposure(face))));
        trace.step(
                "Pairs that differ",
                () -> faces.stream().filter(this::differsFromBehind).forEach(witnesses::add));
        trace.step(
                "Votes", () -> Regions.components(faces, arc -> !arc.isConvex()).forEach(this::vote));
        trace.step("Neighbours", this::spread);
        trace.step("Islands", () -> List.of(Side.INNER, Side.OUTER).forEach(this::dissolveIslands));
    }

    /** The share of a face's view that is free once the opening is covered. Rays that would rise are cast level. */
    private double exposure(FaceNode face) {
        Frame frame = shell.frame();
        List<Ray> rays = new ArrayList<>();
        for (int i = 0; i < RAYS && !face.probes().isEmpty(); i++) {
            Probe probe = face.probes().get((8 * i) % RAYS * face.probes().size() / RAYS);
            // The inner half of the fan, which keeps a wall in a narrow pocket from seeming shut in.
            Vec3 direction = frame.scatter(probe.normal(), i, 2 * RAYS);
            Vec3 lowered =
                    direction.dot(frame.up()) > 0 ? direction.across(frame.up()).unit() : direction;
            if (lowered.dot(probe.normal()) > GRAZING) {
                rays.add(new Ray(probe.point(), lowered));
            }
        }
        return rays.isEmpty()
                ? 0
                : shell.graph().rays().outside("to the outside", face, rays).stream()
                                .filter(Optional::isEmpty)
                                .count()
                        / (double) RAYS;
    }

    private boolean differsFromBehind(FaceNode face) {
        double depth = Math.max(shell.walls(FaceSettings.SKIN_DEPTH).value(), face.width());
        List<FaceNode> behind = face.behind().stream()
                .filter(seen -> seen.distance() <= depth
                        && seen.skew() <= shell.get(FaceSettings.PARALLEL_ANGLE).value())
                .map(Sighting::face)
                .filter(exposures::containsKey)
                .toList();
        if (2 * behind.size() <= face.behind().size()) {
            return false;
        }
        double theirs = behind.stream().mapToDouble(this::exposureOf).average().orElseThrow();
        boolean outer = exposureOf(face) > theirs;
        return trace.check(outer ? IS_OUTER : IS_INNER, face)
                .via(behind.stream().distinct().toList())
                .measured("its exposure", exposureOf(face), Unit.RATIO)
                .measured("exposure behind it", theirs, Unit.RATIO)
                .atLeast("difference", Math.abs(exposureOf(face) - theirs), shell.get(FaceSettings.EXPOSURE_LEAD))
                .thenLabel(shell.sides(), outer ? Side.OUTER : Side.INNER);
    }

    /** A parting line runs along no concave edge, so faces that such edges join should agree. */
    private void vote(Set<FaceNode> hollow) {
        List<FaceNode> inner = hollow.stream()
                .filter(face -> witnesses.contains(face) && shell.isInner(face))
                .toList();
        List<FaceNode> outer = hollow.stream()
                .filter(face -> witnesses.contains(face) && shell.isOuter(face))
                .toList();
        boolean innerWins = weight(inner) > weight(outer);
        for (FaceNode face : innerWins ? outer : inner) {
            trace.check(IS_OUTVOTED, face)
                    .atLeast(
                            "weight against over weight for",
                            weight(innerWins ? inner : outer) / weight(innerWins ? outer : inner),
                            MAJORITY)
                    .below(
                            "its share of the part's area",
                            face.area() / shell.graph().area(),
                            shell.isOuter(face) && isLevel(face) ? TINY : LARGE)
                    .then(() -> witnesses.remove(face));
        }
    }

    private double weight(List<FaceNode> faces) {
        return faces.stream()
                .mapToDouble(face -> face.area() * (isLevel(face) ? LEVEL_WEIGHT : 1))
                .sum();
    }

    private boolean isLevel(FaceNode face) {
        return Math.abs(shell.tilt(face) - 90)
                > 90 - shell.get(FaceSettings.STEEP_ANGLE).value();
    }

    private void spread() {
        Queue<Bond> bonds = new PriorityQueue<>(Comparator.comparingLong((Bond bond) -> -bond.strength())
                .thenComparingInt(bond -> bond.arc().edge().id()));
        Set<FaceNode> settled = new HashSet<>(witnesses);
        witnesses.forEach(face -> offer(face, settled, bonds));
        while (!bonds.isEmpty()) {
            Arc arc = bonds.remove().arc();
            if (settled.add(arc.neighbour())) {
                trace.check(FOLLOWS, arc.neighbour())
                        .via(arc.face())
                        .measured("angle of the edge", arc.edge().angle(), Unit.DEGREES)
                        .measured("its exposure", exposureOf(arc.neighbour()), Unit.RATIO)
                        .thenLabel(shell.sides(), shell.sides().of(arc.face()).orElseThrow());
                offer(arc.neighbour(), settled, bonds);
            }
        }
    }

    private void offer(FaceNode face, Set<FaceNode> settled, Queue<Bond> bonds) {
        for (Arc arc : face.arcs()) {
            if (exposures.containsKey(arc.neighbour()) && !settled.contains(arc.neighbour())) {
                // Among convex edges, that one binds more which leads to the side that the face's own exposure
                // suggests.
                boolean suits = shell.isOuter(face) == (exposureOf(arc.neighbour()) > HALF.value());
                int rank = arc.isConcave() ? 3 : !arc.isConvex() ? 2 : suits ? 1 : 0;
                bonds.add(new Bond(
                        arc,
                        10_000L * rank
                                + Math.round(
                                        1000 * arc.length() / arc.neighbour().perimeter())));
            }
        }
    }

    private void dissolveIslands(Side side) {
        List<Set<FaceNode>> patches = Regions.components(shell.on(side));
        Set<FaceNode> bulk =
                patches.stream().max(Comparator.comparingDouble(Regions::area)).orElse(Set.of());
        Set<FaceNode> ties = ties(bulk);
        for (Set<FaceNode> patch : patches) {
            if (!patch.equals(bulk)) {
                boolean belongs = side == Side.INNER
                        ? !Collections.disjoint(ties, ties(patch))
                        : patch.stream().anyMatch(face -> witnesses.contains(face) && isLevel(face))
                                && Regions.share(Regions.boundary(patch), Arc::isConcave)
                                        < 2
                                                * shell.get(FaceSettings.BORDER_SHARE)
                                                        .value();
                trace.check(IS_ISLAND, patch)
                        .below("area over that of the bulk", Regions.area(patch) / Regions.area(bulk), SMALL)
                        .isNot(
                                side == Side.INNER
                                        ? "shares a rim or an underside with the bulk"
                                        : "is a free stretch of bottom",
                                belongs)
                        .thenLabel(shell.sides(), side.other());
            }
        }
    }

    /** The upward faces that a patch hangs from, and the faces under its floors. */
    private Set<FaceNode> ties(Set<FaceNode> patch) {
        return Stream.concat(
                        Regions.boundary(patch).stream()
                                .filter(Arc::isConvex)
                                .map(Arc::neighbour)
                                .filter(face -> isLevel(face) && shell.tilt(face) < 90),
                        patch.stream()
                                .filter(face -> witnesses.contains(face) && isLevel(face))
                                .flatMap(face -> face.behind().stream())
                                .map(Sighting::face))
                .collect(Collectors.toSet());
    }

    private double exposureOf(FaceNode face) {
        return exposures.getOrDefault(face, 0.0);
    }

    private record Bond(Arc arc, long strength) {}
}
