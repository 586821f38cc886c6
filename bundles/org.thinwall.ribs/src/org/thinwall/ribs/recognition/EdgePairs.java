package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.Rail;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Strip;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;

/** Finds the pairs of parallel edges on each face (Lai et al., 4.2.1). */
final class EdgePairs {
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
    private static final double SIGHT = 1.5;
    /** Stretches are sampled this share of their length in from their ends, where other faces begin. */
    private static final double INSET = 1e-3;
    /** In millimetres: a shorter stretch comes from ends that are meant to be level. */
    private static final double SPECK = 0.02;

    private final Site site;
    private final Limit maxAngle;
    private final Limit maxWidth;

    EdgePairs(Site site) {
        this.site = site;
        maxAngle = site.get(RibSettings.EDGE_ANGLE);
        maxWidth = site.get(RibSettings.MAX_THICKNESS);
    }

    List<Strip> find() {
        List<Strip> pairs = new ArrayList<>();
        for (FaceNode face : site.graph().faces()) {
            if (face.equals(face.group().get(0))) {
                List<Rail> border = site.rails().around(face);
                List<Strip> opposite = border.stream()
                        .filter(rail -> rail.arc().isConvex())
                        .flatMap(rail -> stretches(rail, border).stream())
                        .toList();
                site.ask(HAS_OPPOSITE, face.group())
                        .atLeast("opposite stretches of convex edges", opposite.size(), Limit.count(1))
                        .then(() -> opposite.stream().filter(this::isPair).forEach(pairs::add));
            }
        }
        return pairs;
    }

    private boolean isPair(Strip strip) {
        return site.ask(IS_PAIR, List.of(strip.shell()))
                .via(strip.edges())
                .drawing(strip.loop())
                .atMost("angle between the edges", strip.angle(), maxAngle)
                .atMost("distance between the edges", strip.width(), maxWidth)
                .is("they are parallel along a length, not just at a point", isLasting(strip))
                .passes();
    }

    /** A fillet that leaves a straight edge is parallel to it for a moment. */
    private static boolean isLasting(Strip strip) {
        return strip.length() > 2 * strip.width()
                || Stream.of(strip.first(), strip.second()).allMatch(spots -> {
                    Rail rail = spots.get(0).rail();
                    double covered = Math.abs(
                            spots.get(0).place() - spots.get(spots.size() - 1).place());
                    return rail.isStraight() || covered > Math.min(rail.line().length() / 2, strip.width() / 2);
                });
    }

    /** The stretches of a rail that each lie opposite one other convex rail. Of two rails, the earlier reports them. */
    private List<Strip> stretches(Rail rail, List<Rail> border) {
        double reach = SIGHT * maxWidth.value();
        List<Rail> near = border.stream()
                .filter(other -> other.box().isNear(rail.box(), reach))
                .toList();
        if (near.stream().noneMatch(other -> isLaterConvex(other, rail))) {
            return List.of();
        }
        double[] breaks = breaks(rail, near);
        List<List<Strip>> runs = new ArrayList<>();
        boolean open = false;
        for (int i = 1; i < breaks.length; i++) {
            if (breaks[i] - breaks[i - 1] > SPECK) {
                Optional<Strip> step = step(rail, breaks[i - 1], breaks[i], near, reach);
                if (step.isPresent()) {
                    if (!open
                            || !runs.get(runs.size() - 1)
                                    .get(0)
                                    .edges()
                                    .equals(step.get().edges())) {
                        runs.add(new ArrayList<>());
                    }
                    runs.get(runs.size() - 1).add(step.get());
                }
                open = step.isPresent();
            }
        }
        return runs.stream().flatMap(run -> parallelParts(run).stream()).toList();
    }

    private static boolean isLaterConvex(Rail other, Rail rail) {
        return other.arc().isConvex()
                && other.arc().edge().id() > rail.arc().edge().id();
    }

    /** The rail's own corners, and the places opposite the ends of the others. */
    private static double[] breaks(Rail rail, List<Rail> near) {
        DoubleStream ends = near.stream()
                .flatMap(other -> other.arc().ends().stream())
                .mapToDouble(end -> rail.line().nearest(end.getPoint()));
        return DoubleStream.concat(rail.line().places(), ends).sorted().toArray();
    }

    private static Optional<Strip> step(Rail rail, double from, double to, List<Rail> near, double reach) {
        double inset = INSET * (to - from);
        List<Spot> here = List.of(rail.at(from + inset), rail.at((from + to) / 2), rail.at(to - inset));
        return Rails.across(here.get(1), near, reach)
                .filter(there -> isLaterConvex(there.rail(), rail)
                        && there.tangent().dot(here.get(1).tangent()) < -Math.sqrt(0.5))
                .map(there -> Strip.across(here, there.rail()));
    }

    /** Curves that are parallel along only some of their length give that part, if it is longer than wide. */
    private List<Strip> parallelParts(List<Strip> run) {
        List<List<Strip>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Strip step : run) {
            if (step.angle() <= maxAngle.value()) {
                parts.get(parts.size() - 1).add(step);
            } else {
                parts.add(new ArrayList<>());
            }
        }
        List<Strip> kept = parts.stream()
                .filter(part -> !part.isEmpty())
                .map(EdgePairs::joined)
                .filter(part -> part.length() > 2 * part.width())
                .toList();
        return kept.isEmpty() ? List.of(joined(run)) : kept;
    }

    /** Lines need only their ends and their middle. */
    private static Strip joined(List<Strip> steps) {
        List<Spot> first = steps.stream().flatMap(step -> step.first().stream()).toList();
        List<Spot> second =
                steps.stream().flatMap(step -> step.second().stream()).toList();
        return first.get(0).rail().isStraight() && second.get(0).rail().isStraight()
                ? new Strip(endsAndMiddle(first), endsAndMiddle(second))
                : new Strip(first, second);
    }

    private static List<Spot> endsAndMiddle(List<Spot> spots) {
        Spot start = spots.get(0);
        Spot end = spots.get(spots.size() - 1);
        return List.of(start, start.rail().at((start.place() + end.place()) / 2), end);
    }
}
