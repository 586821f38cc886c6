package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Polyline;
import org.thinwall.kernel.Curve;

/** An edge, and the breaks along it at which a node must lie. A station is a length along it. */
final class Rail {
    /** The stretch between two breaks, with the number of its elements. */
    static final class Span {
        int count = 1;
    }

    private static final int SAMPLES = 24;

    private final Curve curve;
    private final Polyline line;
    private final double[] stations;
    private final List<Double> breaks = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    Rail(Curve curve) {
        this.curve = curve;
        line = new Polyline(IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> curve.at((double) i / SAMPLES))
                .toList());
        stations = line.places().toArray();
        breaks.addAll(List.of(0.0, line.length()));
        spans.add(new Span());
    }

    Curve curve() {
        return curve;
    }

    Polyline line() {
        return line;
    }

    List<Double> breaks() {
        return breaks;
    }

    List<Span> spans() {
        return spans;
    }

    void restore(List<Double> earlier) {
        breaks.clear();
        breaks.addAll(earlier);
        spans.subList(earlier.size() - 1, spans.size()).clear();
    }

    void addBreak(double station) {
        breaks.add(station);
        Collections.sort(breaks);
        spans.add(new Span());
    }

    /** The place on the curve at a station. */
    double share(double station) {
        int found = Arrays.binarySearch(stations, station);
        int i = Math.max(0, Math.min(SAMPLES - 1, found >= 0 ? found : -found - 2));
        return (i + (station - stations[i]) / Math.max(stations[i + 1] - stations[i], 1e-300)) / SAMPLES;
    }

    /** By how many radians it turns within a span. */
    double turn(int span) {
        double from = breaks.get(span);
        double step = (breaks.get(span + 1) - from) / 6;
        return IntStream.range(0, 6)
                .mapToDouble(i -> Math.toRadians(
                        curve.tangent(share(from + i * step)).angleTo(curve.tangent(share(from + (i + 1) * step)))))
                .sum();
    }

    /** The places of its nodes on the curve, from its start to its end. */
    List<Double> nodes() {
        return Stream.concat(
                        IntStream.range(0, spans.size())
                                .boxed()
                                .flatMap(span -> IntStream.range(0, spans.get(span).count)
                                        .mapToObj(i -> share(breaks.get(span)
                                                + (breaks.get(span + 1) - breaks.get(span))
                                                        * i
                                                        / spans.get(span).count))),
                        Stream.of(1.0))
                .toList();
    }
}
