package org.thinwall.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Probe;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Follows a hole outwards from its narrowest stretch, through chamfers, fillets and counterbores. */
final class HoleMouthFinder {
    static final Threshold MAX_COUNTERBORE = Threshold.multiple(
            "maxCounterbore",
            3.2,
            "holes",
            "The greatest perimeter of a counterbore or countersink, as a multiple of that of its hole.");

    /** Faces look towards or away from an axis if the mean radial component of their normals exceeds this. */
    static final Limit MIN_RADIAL_NORMAL = Limit.of(0.15, Unit.RATIO);

    private static final Rule WIDENS = Rule.ours(
            "graph.hole.mouth",
            "The ring of faces around the mouth of a hole may be its chamfer, fillet or counterbore if it is "
                    + "not much wider than the hole, and none of its faces looks away from the axis.");
    private static final Rule IS_COAXIAL = Rule.ours(
            "graph.hole.coaxial",
            "A flat ring around a hole may be the floor of a counterbore if its outer edge is round, centred "
                    + "on the hole and mostly concave.");
    private static final Rule ENDS_OPEN = Rule.ours(
            "graph.hole.lining",
            "The rings of faces around a mouth join the hole once the outermost looks towards the axis and "
                    + "ends mostly in convex edges.");

    /**
     * Admits the seat of a hexagonal nut, whose corners are 1.15 times as far from its centre as its sides, but not a
     * square, with 1.41.
     */
    private static final Limit MAX_RADIUS_RATIO = Limit.of(1.3, Unit.RATIO);

    /** A loop counts as convex, or as concave, if more than this fraction of its length is. */
    private static final Limit MIN_EDGE_FRACTION = Limit.of(0.5, Unit.RATIO);

    private final Recorder trace;
    private final Limit maxCounterbore;

    HoleMouthFinder(Recorder trace, Settings settings) {
        this.trace = trace;
        maxCounterbore = settings.get(MAX_COUNTERBORE);
    }

    /**
     * Grows the core faces of a hole outwards at each of its open ends.
     *
     * @param joined is told of each face that joins the hole, and of the decision that added it
     */
    Hole widen(Set<FaceNode> core, List<EdgeLoop> ends, boolean through, BiConsumer<FaceNode, Cause> joined) {
        Set<FaceNode> faces = new LinkedHashSet<>(core);
        List<EdgeLoop> mouths = new ArrayList<>();
        boolean coaxial = false;
        for (EdgeLoop end : ends) {
            HoleEnd funnel = new HoleEnd(faces, end, joined);
            funnel.follow();
            mouths.add(funnel.mouth.reversed());
            coaxial |= funnel.coaxial;
        }
        return new Hole(List.copyOf(faces), mouths, through, coaxial);
    }

    /** How far faces look towards the axis of a loop: 1 for a bore, 0 for a flat ring, -1 for a boss. */
    static double facingIn(Collection<FaceNode> faces, EdgeLoop loop) {
        Vec3 centre = loop.centre();
        Vec3 axis = loop.axis();
        return faces.stream()
                        .mapToDouble(face -> face.area()
                                * mean(
                                        face,
                                        probe -> probe.normal()
                                                .dot(centre.minus(probe.point())
                                                        .across(axis)
                                                        .unit())))
                        .sum()
                / Regions.area(faces);
    }

    /** How far a face looks along the axis of a loop, from -1 to 1. */
    static double facingAlong(FaceNode face, EdgeLoop loop) {
        Vec3 axis = loop.axis();
        return mean(face, probe -> probe.normal().dot(axis));
    }

    private static double mean(FaceNode face, ToDoubleFunction<Probe> value) {
        return face.probes().stream().mapToDouble(value).average().orElse(0);
    }

    /** One end of a hole, followed ring by ring. */
    private final class HoleEnd {
        private final Set<FaceNode> hole;
        private final EdgeLoop bore;
        private final BiConsumer<FaceNode, Cause> joined;
        private final Set<FaceNode> pending = new LinkedHashSet<>();
        private EdgeLoop mouth;
        private boolean passedCounterboreFloor;
        private boolean coaxial;

        HoleEnd(Set<FaceNode> hole, EdgeLoop bore, BiConsumer<FaceNode, Cause> joined) {
            this.hole = hole;
            this.bore = bore;
            this.joined = joined;
            mouth = bore;
        }

        void follow() {
            Optional<EdgeLoop> front = Optional.of(bore);
            while (front.isPresent()) {
                front = cross(front.get());
            }
        }

        /** Takes in the ring beyond a loop, and returns the loop beyond that ring. */
        private Optional<EdgeLoop> cross(EdgeLoop front) {
            Set<FaceNode> ring = new LinkedHashSet<>(front.reversed().faces());
            if (ring.stream()
                    .anyMatch(face -> face.hole().isPresent()
                            || face.loops().size() > 2
                            || hole.contains(face)
                            || pending.contains(face))) {
                return Optional.empty();
            }
            List<List<Arc>> beyond = Regions.chains(Regions.boundary(ring).stream()
                    .filter(arc -> !hole.contains(arc.neighbour()) && !pending.contains(arc.neighbour()))
                    .toList());
            if (beyond.size() != 1) {
                return Optional.empty();
            }
            EdgeLoop next = new EdgeLoop(beyond.get(0));
            double facing = ring.stream()
                    .mapToDouble(face -> facingIn(List.of(face), bore))
                    .min()
                    .orElseThrow();
            if (!trace.check(WIDENS, ring)
                    .atMost("outer perimeter / perimeter of the hole", next.length() / bore.length(), maxCounterbore)
                    .above("facing the axis (bore 1, flat 0, boss -1)", facing, MIN_RADIAL_NORMAL.shortOf(0))
                    .passes()) {
                return Optional.empty();
            }
            if (facing <= MIN_RADIAL_NORMAL.value() && !isCounterboreFloor(ring, next)) {
                return Optional.empty();
            }
            pending.addAll(ring);
            takeIfOpen(next, facing);
            return Optional.of(next);
        }

        private boolean isCounterboreFloor(Set<FaceNode> ring, EdgeLoop edge) {
            Vec3 centre = bore.centre();
            Vec3 axis = bore.axis();
            DoubleSummaryStatistics radii = edge.arcs().stream()
                    .flatMap(arc -> arc.stations().stream())
                    .mapToDouble(station ->
                            station.point().minus(centre).across(axis).length())
                    .summaryStatistics();
            passedCounterboreFloor = true;
            return trace.check(IS_COAXIAL, ring)
                    .atMost(
                            "greatest / least radius of the outer edge",
                            radii.getMax() / radii.getMin(),
                            MAX_RADIUS_RATIO)
                    .above(
                            "share of the outer edge that is concave",
                            Regions.share(edge.arcs(), Arc::isConcave),
                            MIN_EDGE_FRACTION)
                    .passes();
        }

        private void takeIfOpen(EdgeLoop edge, double facing) {
            Cause open = trace.check(ENDS_OPEN, pending)
                    .above("facing the axis (bore 1, flat 0, boss -1)", facing, MIN_RADIAL_NORMAL)
                    .above(
                            "share of the outer edge that is convex",
                            Regions.share(edge.arcs(), Arc::isConvex),
                            MIN_EDGE_FRACTION)
                    .decide();
            if (open.passed()) {
                pending.forEach(face -> joined.accept(face, open));
                hole.addAll(pending);
                pending.clear();
                mouth = edge;
                coaxial = passedCounterboreFloor;
            }
        }
    }
}
