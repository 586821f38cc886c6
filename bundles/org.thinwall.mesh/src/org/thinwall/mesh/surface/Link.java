package org.thinwall.mesh.surface;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.kernel.Side;

/** Two chains that need their breaks opposite each other. */
final class Link {

    /** Two breaks are opposite if the line between them leans by less than this tangent. */
    private static final double LEAN = 0.6;

    /** So many breaks come only from a ring of links that passes each on a little further. */
    private static final int MOST_BREAKS = 300;

    private final Chain first;
    private final Chain second;

    /** Whether the chains face each other. Otherwise they are only divided in the same shares. */
    private final boolean facing;

    private Link(Chain first, Chain second, boolean facing) {
        this.first = first;
        this.second = second;
        this.facing = facing;
    }

    /** Links the chain with an index, 0 or 1, with the one opposite. */
    static Link across(Rectangle rectangle, int index, Function<Side, Rail> rails) {
        Chain first = Chain.of(rectangle.chains().get(index), false, rails);
        Chain second = Chain.of(rectangle.chains().get(index + 2), true, rails);
        return new Link(
                first, rectangle.isRing() ? second.startingAt(first.line().at(0), LEAN) : second, true);
    }

    /** Links two chains that lead the same way through a block, on walls that do not meet. */
    static Link between(List<Side> one, List<Side> other, Function<Side, Rail> rails) {
        return new Link(Chain.of(one, false, rails), Chain.of(other, false, rails), false);
    }

    Stream<Rail> rails() {
        return Stream.concat(first.rails().stream(), second.rails().stream());
    }

    /** Gives each break that has none a fellow on the other chain. Returns whether any needed one. */
    boolean balance() {
        List<Double> ours = first.breaks();
        List<Double> theirs = second.breaks();
        if (ours.size() == 2 && theirs.size() == 2) {
            return false;
        }
        if (ours.size() + theirs.size() > MOST_BREAKS) {
            return true;
        }
        List<Double> seen =
                ours.stream().map(station -> opposite(first, second, station)).toList();
        int from = 0;
        int otherFrom = 0;
        boolean changed = false;
        for (int i = 1; i < ours.size(); i++) {
            int match = i == ours.size() - 1 ? theirs.size() - 1 : fellow(i, ours, seen, theirs, otherFrom);
            if (match > otherFrom) {
                changed |= fill(first, ours.subList(from, i + 1), second, theirs.subList(otherFrom, match + 1));
                from = i;
                otherFrom = match;
            }
        }
        return changed;
    }

    /** Tells of each two spans that lie opposite each other. */
    void pair(BiConsumer<Rail.Span, Rail.Span> action) {
        List<Rail.Span> ours = first.spans();
        List<Rail.Span> theirs = second.spans();
        IntStream.range(0, Math.min(ours.size(), theirs.size()))
                .forEach(i -> action.accept(ours.get(i), theirs.get(i)));
    }

    /** The index of the inner break that is nearest to one of ours, if that is in turn nearest to it; else 0. */
    private int fellow(int index, List<Double> ours, List<Double> seen, List<Double> theirs, int after) {
        double station = seen.get(index);
        int best = IntStream.range(after + 1, theirs.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(theirs.get(i) - station)))
                .orElse(0);
        double miss = Math.abs(theirs.get(best) - station);
        boolean mutual = index + 2 == seen.size() || miss <= Math.abs(theirs.get(best) - seen.get(index + 1));
        return mutual
                        && miss
                                < LEAN
                                        * first.line()
                                                .at(ours.get(index))
                                                .distanceTo(second.line().at(station))
                ? best
                : 0;
    }

    /** Takes the breaks of each chain from one pair of fellows to the next. */
    private boolean fill(Chain one, List<Double> ours, Chain other, List<Double> theirs) {
        copy(one, ours, other, theirs);
        copy(other, theirs, one, ours);
        return ours.size() + theirs.size() > 4;
    }

    private void copy(Chain from, List<Double> breaks, Chain to, List<Double> bounds) {
        double start = bounds.get(0);
        double length = bounds.get(bounds.size() - 1) - start;
        for (double station : breaks.subList(1, breaks.size() - 1)) {
            double share = (station - breaks.get(0)) / (breaks.get(breaks.size() - 1) - breaks.get(0));
            double across = (opposite(from, to, station) - start) / length;
            to.addBreak(start + length * (across > share / 2 && 1 - across > (1 - share) / 2 ? across : share));
        }
    }

    /** The nearest station, unless that is far from the same share, as at the seam of a ring. */
    private double opposite(Chain from, Chain to, double station) {
        double nearest = to.line().nearest(from.line().at(station));
        double proportional = station * to.length() / from.length();
        return facing && Math.abs(nearest - proportional) < to.length() / 2 ? nearest : proportional;
    }
}
