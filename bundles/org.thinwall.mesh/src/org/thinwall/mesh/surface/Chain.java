package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Side;

/**
 * Edges that follow each other. A station is a length along all.
 *
 * @param origin how far into its edges it starts, if it is closed
 */
record Chain(List<Rail> rails, List<Boolean> reversed, Polyline line, double origin) {
    static Chain of(List<Side> sides, boolean backwards, Function<Side, Rail> rails) {
        List<Side> ordered = backwards ? Skin.reversed(sides) : sides;
        return new Chain(
                ordered.stream().map(rails).toList(),
                ordered.stream().map(side -> side.reversed() != backwards).toList(),
                new Polyline(ordered.stream()
                        .flatMap(side -> (side.reversed() != backwards
                                        ? Skin.reversed(rails.apply(side).line().points())
                                        : rails.apply(side).line().points())
                                .stream())
                        .toList()),
                0);
    }

    /** The same closed chain, from a break that lies opposite a point to within a tangent. It makes one if need be. */
    Chain startingAt(Vec3 point, double lean) {
        double facing = line.nearest(point);
        double nearest = breaks().get(breakNear(facing));
        boolean serves = Math.abs(nearest - facing) < lean * line.at(facing).distanceTo(point);
        if (!serves) {
            addBreak(facing);
        }
        double start = serves ? nearest : facing;
        int passed = (int) line.places().filter(station -> station <= start).count();
        List<Vec3> points = line.points();
        return new Chain(
                rails,
                reversed,
                new Polyline(Stream.of(
                                List.of(line.at(start)),
                                points.subList(passed, points.size()),
                                points.subList(0, passed),
                                List.of(line.at(start)))
                        .flatMap(List::stream)
                        .toList()),
                start);
    }

    double length() {
        return rails.stream().mapToDouble(rail -> rail.line().length()).sum();
    }

    List<Double> breaks() {
        List<Double> all = breaksOfEdges();
        int first = breakNear(origin);
        int last = all.size() - 1;
        return IntStream.rangeClosed(first, first + last)
                .mapToObj(i -> (i > last ? all.get(i - last) + all.get(last) : all.get(i)) - all.get(first))
                .toList();
    }

    List<Rail.Span> spans() {
        List<Rail.Span> spans = new ArrayList<>();
        IntStream.range(0, rails.size())
                .forEach(i -> spans.addAll(
                        reversed.get(i)
                                ? Skin.reversed(rails.get(i).spans())
                                : rails.get(i).spans()));
        Collections.rotate(spans, -breakNear(origin));
        return spans;
    }

    void addBreak(double station) {
        double left = (station + origin) % length();
        int i = 0;
        while (i < rails.size() - 1 && left > rails.get(i).line().length()) {
            left -= rails.get(i++).line().length();
        }
        rails.get(i).addBreak(reversed.get(i) ? rails.get(i).line().length() - left : left);
    }

    private int breakNear(double station) {
        List<Double> all = breaksOfEdges();
        return IntStream.range(0, all.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(all.get(i) - station)))
                .orElseThrow();
    }

    private List<Double> breaksOfEdges() {
        List<Double> all = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < rails.size(); i++) {
            double start = all.get(all.size() - 1);
            List<Double> own = rails.get(i).breaks();
            for (int k = 1; k < own.size(); k++) {
                all.add(start
                        + (reversed.get(i) ? rails.get(i).line().length() - own.get(own.size() - 1 - k) : own.get(k)));
            }
        }
        return all;
    }
}
