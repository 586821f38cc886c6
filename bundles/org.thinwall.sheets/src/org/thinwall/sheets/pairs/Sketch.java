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

/** The discretised boundary of a face, projected into a UV plane (Sun et al., 2.2.1 and 2.2.2). */
public final class Sketch {
    /** A chord deviates from its curve by at most this fraction of its own length, so that small arcs stay round. */
    private static final double MAX_SAG_OF_CHORD = 0.03;

    /** A chord also deviates by at most this fraction of the wall thickness, far below the merging tolerance. */
    private static final double MAX_SAG_OF_THICKNESS = 0.01;
    /** Ends the subdivision where a projected curve jumps. */
    private static final int MAX_SUBDIVISION_DEPTH = 7;
    /** A loop is kept this fraction of the UV domain away from a pole, where no projection is defined. */
    private static final double POLE_CLEARANCE = 1e-3;

    /** In millimetres: a smaller deviation is the noise of the projection. */
    private static final double MIN_SAG = 1e-5;

    /** In millimetres: points this close to a straight line are dropped, so that a line becomes one segment. */
    private static final double COLLINEAR_TOLERANCE = 1e-7;

    /** An edge starts as this many chords, the fewest that enclose an area if it is a whole circle. */
    private static final int SPANS_PER_EDGE = 3;

    private final Geometry area;
    private final EdgeFinder edges;

    /** Projects a face into the UV plane of itself or of another face, finely enough for a wall thickness. */
    public Sketch(Chart face, Chart chart, double wallThickness) {
        Tiling tiling = new Tiling(chart);
        boolean everywhere = !face.equals(chart) && hasNoBorder(face);
        List<List<Outline.Node>> rings = face.loops().stream()
                .filter(loop -> !loop.isEmpty() && !everywhere)
                .map(loop -> ring(loop, chart, wallThickness))
                .toList();
        List<Geometry> within = rings.stream()
                .map(ring -> Polygons.within(Outline.places(ring)))
                .toList();
        boolean repeats = !face.equals(chart) || chart.isClosed();
        if (everywhere) {
            Envelope all = chart.bounds();
            all.expandBy(2 * chart.period().length() + wallThickness);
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

    /** Returns the part of this boundary that lies within a margin of another's bounding box. */
    Outline near(Sketch other, double margin) {
        Envelope box = other.area.getEnvelopeInternal().copy();
        box.expandBy(margin);
        return Outline.of(
                box.contains(area.getEnvelopeInternal()) ? Polygons.pieces(area) : Polygons.clipped(area, box), edges);
    }

    /**
     * Turns a curve in a UV plane into a polyline, by halving its spans until each chord is close to it.
     *
     * @param curve gives the UV point at a fraction of the curve, near a given UV point if the surface is periodic
     * @param guess a UV point near the curve's start
     */
    public static List<Coordinate> discretise(
            BiFunction<Double, Coordinate, Coordinate> curve, Coordinate guess, int spans, double wallThickness) {
        List<Coordinate> uvs = new ArrayList<>(List.of(curve.apply(0.0, guess)));
        for (int i = 0; i < spans; i++) {
            refine(curve, (double) i / spans, (i + 1.0) / spans, uvs, wallThickness, 0);
        }
        return Polygons.simplified(uvs, COLLINEAR_TOLERANCE);
    }

    /** Whether a face has only seams and poles, as a whole sphere or torus has. It then covers any face opposite. */
    private static boolean hasNoBorder(Chart face) {
        return face
                .sides()
                .filter(coedge -> coedge.edge() > 0)
                .collect(Collectors.groupingBy(Side::edge, Collectors.counting()))
                .values()
                .stream()
                .allMatch(uses -> uses == 2);
    }

    private static void refine(
            BiFunction<Double, Coordinate, Coordinate> curve,
            double from,
            double to,
            List<Coordinate> uvs,
            double wallThickness,
            int depth) {
        Coordinate start = uvs.get(uvs.size() - 1);
        Coordinate middle = curve.apply((from + to) / 2, start);
        LineSegment chord = new LineSegment(start, curve.apply(to, middle));
        double sag = chord.distance(middle);
        if (depth < MAX_SUBDIVISION_DEPTH
                && sag
                        > Math.max(
                                MIN_SAG,
                                Math.min(MAX_SAG_OF_CHORD * chord.getLength(), MAX_SAG_OF_THICKNESS * wallThickness))) {
            refine(curve, from, (from + to) / 2, uvs, wallThickness, depth + 1);
            refine(curve, (from + to) / 2, to, uvs, wallThickness, depth + 1);
        } else {
            uvs.add(chord.p1);
        }
    }

    private static List<Outline.Node> ring(List<Side> loop, Chart chart, double wallThickness) {
        List<Outline.Node> ring = new ArrayList<>();
        Coordinate guess = chart.flatten(loop.get(0).pointAt(0.5));
        for (Side coedge : loop) {
            List<Coordinate> uvs = discretise(
                    (fraction, near) -> project(coedge, fraction, chart, near), guess, SPANS_PER_EDGE, wallThickness);
            uvs.subList(0, uvs.size() - 1)
                    .forEach(uv -> ring.add(
                            new Outline.Node(uv, coedge.curve().map(Curve::id).orElse(Outline.OPEN))));
            guess = uvs.get(uvs.size() - 1);
        }
        return ring;
    }

    private static Coordinate project(Side coedge, double fraction, Chart chart, Coordinate near) {
        Chart own = coedge.face();
        if (own.equals(chart)) {
            return coedge.at(fraction);
        }
        return chart.flatten(offPole(coedge, fraction).map(own::lift).orElseGet(() -> coedge.pointAt(fraction)), near);
    }

    /** For a point of a coedge at a pole of its face, returns a UV point close by on the same meridian. */
    private static Optional<Coordinate> offPole(Side coedge, double fraction) {
        Envelope bounds = coedge.face().bounds();
        for (Side pole :
                coedge.face().sides().filter(any -> any.curve().isEmpty()).toList()) {
            LineSegment line = new LineSegment(pole.at(0), pole.at(1));
            Coordinate uv = coedge.at(fraction);
            Vector2D inward = new Vector2D(line.project(bounds.centre()), bounds.centre());
            if (line.getLength() > 0 && line.distancePerpendicular(uv) < POLE_CLEARANCE * inward.length()) {
                return Optional.of(inward.multiply(POLE_CLEARANCE).translate(line.project(uv)));
            }
        }
        return Optional.empty();
    }
}
