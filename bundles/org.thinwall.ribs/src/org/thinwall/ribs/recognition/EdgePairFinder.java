package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgeCurve;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;

/** Finds the pairs of parallel edges on each face (Lai et al., 4.2.1). */
final class EdgePairFinder {
    private static final Rule HAS_OPPOSITE = Rule.of(
            "ribs.pair.opposite",
            Paper.LAI.section("4.2.1"),
            "A face can be the shell face, or top, of a rib if two of its convex edges lie opposite each "
                    + "other. A long edge is divided where the edges opposite it end.");
    private static final Rule IS_PAIR = Rule.of(
            "ribs.pair.parallel",
            Paper.LAI.section("4.2.1"),
            "Opposite stretches of two edges are an edge pair if they are parallel, and no further apart "
                    + "than the greatest rib thickness, t_max.");

    /** Edges this many times as far apart as t_max are still put to the rule, so that a near miss can be seen. */
    private static final double SEARCH_FACTOR = 1.5;
    /** Stretches are sampled this fraction of their length in from their ends, where other faces begin. */
    private static final double END_INSET = 1e-3;
    /** In millimetres: a shorter stretch comes from ends that are meant to be level. */
    private static final double MIN_STRETCH_LENGTH = 0.02;

    /** Curved edges are a pair if they stay parallel for this many times their distance. */
    private static final double MIN_LENGTH_TO_WIDTH = 2;

    /** Edges are opposite if they run against each other within 45°. */
    private static final double MIN_OPPOSITE_COSINE = Math.sqrt(0.5);

    private final RibContext context;
    private final Limit maxAngle;
    private final Limit maxWidth;

    EdgePairFinder(RibContext context) {
        this.context = context;
        maxAngle = context.get(RibSettings.EDGE_ANGLE);
        maxWidth = context.get(RibSettings.MAX_THICKNESS);
    }

    List<ParallelEdgePair> find() {
        List<ParallelEdgePair> pairs = new ArrayList<>();
        for (FaceNode face : context.graph().faces()) {
            if (face.equals(face.group().get(0))) {
                List<CoedgeCurve> boundary = context.curves().around(face);
                List<ParallelEdgePair> opposite = boundary.stream()
                        .filter(curve -> curve.arc().isConvex())
                        .flatMap(curve -> oppositeStretches(curve, boundary).stream())
                        .toList();
                context.ask(HAS_OPPOSITE, face.group())
                        .atLeast("opposite stretches of convex edges", opposite.size(), Limit.count(1))
                        .then(() -> addPairs(opposite, pairs));
            }
        }
        return pairs;
    }

    private void addPairs(List<ParallelEdgePair> opposite, List<ParallelEdgePair> pairs) {
        for (ParallelEdgePair pair : opposite) {
            if (isPair(pair)) {
                pairs.add(pair);
            }
        }
    }

    private boolean isPair(ParallelEdgePair pair) {
        return context.ask(IS_PAIR, List.of(pair.shellFace()))
                .via(pair.edges())
                .drawing(pair.loop())
                .atMost("angle between the edges", pair.angle(), maxAngle)
                .atMost("distance between the edges", pair.width(), maxWidth)
                .is("they are parallel along a length, not just at a point", staysParallel(pair))
                .passes();
    }

    /**
     * Whether two edges are parallel along a length. The edge of a fillet that leaves a straight edge is parallel to it
     * at one point only.
     */
    private static boolean staysParallel(ParallelEdgePair pair) {
        return pair.length() > MIN_LENGTH_TO_WIDTH * pair.width()
                || Stream.of(pair.first(), pair.second()).allMatch(points -> {
                    CoedgeCurve curve = points.get(0).curve();
                    double covered = Math.abs(points.get(0).parameter()
                            - points.get(points.size() - 1).parameter());
                    return curve.isStraight() || covered > Math.min(curve.line().length() / 2, pair.width() / 2);
                });
    }

    /**
     * The stretches of an edge that each lie opposite one other convex edge. Of two edges, that with the lower id
     * reports them.
     */
    private List<ParallelEdgePair> oppositeStretches(CoedgeCurve curve, List<CoedgeCurve> boundary) {
        double reach = SEARCH_FACTOR * maxWidth.value();
        List<CoedgeCurve> near = boundary.stream()
                .filter(other -> other.box().isNear(curve.box(), reach))
                .toList();
        if (near.stream().noneMatch(other -> isLaterConvex(other, curve))) {
            return List.of();
        }
        double[] breakParameters = breakParameters(curve, near);
        List<List<ParallelEdgePair>> sequences = new ArrayList<>();
        boolean open = false;
        for (int i = 1; i < breakParameters.length; i++) {
            if (breakParameters[i] - breakParameters[i - 1] > MIN_STRETCH_LENGTH) {
                Optional<ParallelEdgePair> step = step(curve, breakParameters[i - 1], breakParameters[i], near, reach);
                if (step.isPresent()) {
                    if (!open
                            || !sequences
                                    .get(sequences.size() - 1)
                                    .get(0)
                                    .edges()
                                    .equals(step.get().edges())) {
                        sequences.add(new ArrayList<>());
                    }
                    sequences.get(sequences.size() - 1).add(step.get());
                }
                open = step.isPresent();
            }
        }
        return sequences.stream()
                .flatMap(steps -> parallelParts(steps).stream())
                .toList();
    }

    private static boolean isLaterConvex(CoedgeCurve other, CoedgeCurve curve) {
        return other.arc().isConvex()
                && other.arc().edge().id() > curve.arc().edge().id();
    }

    /** The parameters of a coedge's own corners, and of the points opposite the ends of the others. */
    private static double[] breakParameters(CoedgeCurve curve, List<CoedgeCurve> near) {
        DoubleStream ends = near.stream()
                .flatMap(other -> other.arc().ends().stream())
                .mapToDouble(end -> curve.line().nearest(end.getPoint()));
        return DoubleStream.concat(curve.line().places(), ends).sorted().toArray();
    }

    private static Optional<ParallelEdgePair> step(
            CoedgeCurve curve, double from, double to, List<CoedgeCurve> near, double reach) {
        double inset = END_INSET * (to - from);
        List<CoedgePoint> here = List.of(curve.at(from + inset), curve.at((from + to) / 2), curve.at(to - inset));
        return CoedgeCurves.walkAcross(here.get(1), near, reach)
                .filter(there -> isLaterConvex(there.curve(), curve)
                        && there.tangent().dot(here.get(1).tangent()) < -MIN_OPPOSITE_COSINE)
                .map(there -> ParallelEdgePair.across(here, there.curve()));
    }

    /** Curves that are parallel along only some of their length give that part, if it is longer than wide. */
    private List<ParallelEdgePair> parallelParts(List<ParallelEdgePair> steps) {
        List<List<ParallelEdgePair>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (ParallelEdgePair step : steps) {
            if (step.angle() <= maxAngle.value()) {
                parts.get(parts.size() - 1).add(step);
            } else {
                parts.add(new ArrayList<>());
            }
        }
        List<ParallelEdgePair> kept = parts.stream()
                .filter(part -> !part.isEmpty())
                .map(EdgePairFinder::joined)
                .filter(part -> part.length() > MIN_LENGTH_TO_WIDTH * part.width())
                .toList();
        return kept.isEmpty() ? List.of(joined(steps)) : kept;
    }

    /** Joins consecutive steps into one pair. Of two straight edges, only the ends and the middle are kept. */
    private static ParallelEdgePair joined(List<ParallelEdgePair> steps) {
        List<CoedgePoint> first =
                steps.stream().flatMap(step -> step.first().stream()).toList();
        List<CoedgePoint> second =
                steps.stream().flatMap(step -> step.second().stream()).toList();
        return first.get(0).curve().isStraight() && second.get(0).curve().isStraight()
                ? new ParallelEdgePair(endsAndMiddle(first), endsAndMiddle(second))
                : new ParallelEdgePair(first, second);
    }

    private static List<CoedgePoint> endsAndMiddle(List<CoedgePoint> points) {
        CoedgePoint start = points.get(0);
        CoedgePoint end = points.get(points.size() - 1);
        return List.of(start, start.curve().at((start.parameter() + end.parameter()) / 2), end);
    }
}
