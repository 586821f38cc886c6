package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.Side;

/** The boundary of a face, discretised and projected into a chart (Sun et al., 2.2.1 and 2.2.2). */
public final class Sketch {
    /** A line strays from its curve by at most this share of its own length, and of the wall. */
    private static final double SAG = 0.03;

    private static final double WALL_SAG = 0.01;
    private static final int MOST_HALVINGS = 7;
    /** A loop is kept this share of the chart away from a pole, where no projection is defined. */
    private static final double OFF_POLE = 1e-3;

    private final Geometry area;
    private final EdgeFinder edges;

    /** Draws a face into its own chart or another, finely enough for a wall of some thickness. */
    public Sketch(Chart face, Chart chart, double wall) {
        Tiling tiling = new Tiling(chart);
        boolean everywhere = !face.equals(chart) && hasNoBorder(face);
        List<List<Outline.Node>> rings = face.loops().stream()
                .filter(loop -> !loop.isEmpty() && !everywhere)
                .map(loop -> ring(loop, chart, wall))
                .toList();
        List<Geometry> within = rings.stream()
                .map(ring -> Polygons.within(Outline.places(ring)))
                .toList();
        boolean repeats = !face.equals(chart) || chart.isClosed();
        if (everywhere) {
            Envelope all = chart.bounds();
            all.expandBy(2 * chart.period().length() + wall);
            area = Polygons.box(all);
        } else if (rings.isEmpty()) {
            area = Polygons.union(List.of());
        } else if (repeats && tiling.steps().size() > 1) {
            area = Polygons.minus(
                    tiling.repeat(within.get(0)), tiling.repeat(Polygons.union(within.subList(1, within.size()))));
        } else {
            area = Polygons.withinRings(rings.stream().map(Outline::places).toList());
        }
        edges = new EdgeFinder(tiling.steps().stream()
                .flatMap(step -> rings.stream()
                        .map(ring -> ring.stream()
                                .map(node -> new Outline.Node(step.translate(node.place()), node.edge()))
                                .toList())));
    }

    public Geometry area() {
        return area;
    }

    /** That part of it which lies near another. */
    Outline near(Sketch other, double margin) {
        Envelope box = other.area.getEnvelopeInternal().copy();
        box.expandBy(margin);
        return Outline.of(
                box.contains(area.getEnvelopeInternal()) ? Polygons.pieces(area) : Polygons.clipped(area, box), edges);
    }

    /** A curve in a chart as a polyline, given its place at each share of its way and a place close to that. */
    public static List<Coordinate> discretise(
            BiFunction<Double, Coordinate, Coordinate> curve, Coordinate guess, int spans, double wall) {
        List<Coordinate> places = new ArrayList<>(List.of(curve.apply(0.0, guess)));
        for (int i = 0; i < spans; i++) {
            refine(curve, (double) i / spans, (i + 1.0) / spans, places, wall, 0);
        }
        return Polygons.simplified(places, 1e-7);
    }

    /** A whole sphere or ring has only seams and poles, which outline nothing in the chart of another face. */
    private static boolean hasNoBorder(Chart face) {
        return face
                .sides()
                .filter(side -> side.edge() > 0)
                .collect(Collectors.groupingBy(Side::edge, Collectors.counting()))
                .values()
                .stream()
                .allMatch(uses -> uses == 2);
    }

    private static void refine(
            BiFunction<Double, Coordinate, Coordinate> curve,
            double from,
            double to,
            List<Coordinate> places,
            double wall,
            int depth) {
        Coordinate start = places.get(places.size() - 1);
        Coordinate middle = curve.apply((from + to) / 2, start);
        LineSegment chord = new LineSegment(start, curve.apply(to, middle));
        double sag = chord.distance(middle);
        if (depth < MOST_HALVINGS && sag > Math.max(1e-5, Math.min(SAG * chord.getLength(), WALL_SAG * wall))) {
            refine(curve, from, (from + to) / 2, places, wall, depth + 1);
            refine(curve, (from + to) / 2, to, places, wall, depth + 1);
        } else {
            places.add(chord.p1);
        }
    }

    private static List<Outline.Node> ring(List<Side> loop, Chart chart, double wall) {
        List<Outline.Node> ring = new ArrayList<>();
        Coordinate guess = chart.flatten(loop.get(0).pointAt(0.5));
        for (Side side : loop) {
            List<Coordinate> places = discretise((share, near) -> place(side, share, chart, near), guess, 3, wall);
            places.subList(0, places.size() - 1)
                    .forEach(place -> ring.add(
                            new Outline.Node(place, side.curve().map(Curve::id).orElse(Outline.OPEN))));
            guess = places.get(places.size() - 1);
        }
        return ring;
    }

    private static Coordinate place(Side side, double share, Chart chart, Coordinate near) {
        Chart own = side.face();
        if (own.equals(chart)) {
            return side.at(share);
        }
        return chart.flatten(offPole(side, share).map(own::lift).orElseGet(() -> side.pointAt(share)), near);
    }

    /** For a place at a pole of its face, one close by on the same meridian. */
    private static Optional<Coordinate> offPole(Side side, double share) {
        Envelope bounds = side.face().bounds();
        for (Side pole :
                side.face().sides().filter(any -> any.curve().isEmpty()).toList()) {
            LineSegment line = new LineSegment(pole.at(0), pole.at(1));
            Coordinate place = side.at(share);
            Vector2D inward = new Vector2D(line.project(bounds.centre()), bounds.centre());
            if (line.getLength() > 0 && line.distancePerpendicular(place) < OFF_POLE * inward.length()) {
                return Optional.of(inward.multiply(OFF_POLE).translate(line.project(place)));
            }
        }
        return Optional.empty();
    }
}
