package org.thinwall.ribs.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Figure;

/**
 * A pair of parallel edges (Lai et al., 4.2.1), cut to the stretch along which they lie opposite each other on a shell
 * face.
 *
 * @param first points along one edge, in order
 * @param second the points opposite them on the other edge
 */
public record ParallelEdgePair(List<CoedgePoint> first, List<CoedgePoint> second) {
    public FaceNode shellFace() {
        return first.get(0).face();
    }

    public List<EdgeNode> edges() {
        return List.of(first.get(0).arc().edge(), second.get(0).arc().edge());
    }

    public double length() {
        return Math.abs(first.get(first.size() - 1).parameter() - first.get(0).parameter());
    }

    public double width() {
        return mean(i -> first.get(i).point().distanceTo(second.get(i).point()));
    }

    /** The mean angle between the edges, in degrees. */
    public double angle() {
        return mean(i -> first.get(i).tangent().angleTo(second.get(i).tangent().negated()));
    }

    /** The part of the pair between two parameters of its first edge. */
    public ParallelEdgePair between(double from, double to) {
        CoedgeCurve curve = first.get(0).curve();
        CoedgeCurve other = second.get(0).curve();
        List<CoedgePoint> points = new ArrayList<>(List.of(curve.at(from), curve.at(to)));
        points.addAll(
                1,
                first.stream()
                        .filter(onEdge -> onEdge.parameter() > from && onEdge.parameter() < to)
                        .toList());
        return across(points, other);
    }

    /** Pairs some points with the nearest on another coedge. */
    public static ParallelEdgePair across(List<CoedgePoint> points, CoedgeCurve other) {
        return new ParallelEdgePair(
                points,
                points.stream()
                        .map(onEdge -> other.at(other.line().nearest(onEdge.point())))
                        .toList());
    }

    /** The loop of the two edges and the link edges between their ends (Lai et al., 4.3.1). */
    public Figure loop() {
        List<Vec3> corners =
                new ArrayList<>(second.stream().map(CoedgePoint::point).toList());
        Collections.reverse(corners);
        first.forEach(onEdge -> corners.add(onEdge.point()));
        return Figure.loop(corners);
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, first.size()).mapToDouble(value).average().orElseThrow();
    }
}
