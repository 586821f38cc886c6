package org.thinwall.ribs.web;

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
 * A pair of parallel edges, and the stretch of shell face between them.
 *
 * @param first places along one edge, in order
 * @param second the places opposite them on the other edge
 */
public record Strip(List<Spot> first, List<Spot> second) {
    public FaceNode shell() {
        return first.get(0).face();
    }

    public List<EdgeNode> edges() {
        return List.of(first.get(0).arc().edge(), second.get(0).arc().edge());
    }

    public double length() {
        return Math.abs(first.get(first.size() - 1).place() - first.get(0).place());
    }

    public double width() {
        return mean(i -> first.get(i).point().distanceTo(second.get(i).point()));
    }

    /** The mean angle between the edges, in degrees. */
    public double angle() {
        return mean(i -> first.get(i).tangent().angleTo(second.get(i).tangent().negated()));
    }

    /** The part of it between two places on its first edge. */
    public Strip between(double from, double to) {
        Rail rail = first.get(0).rail();
        Rail other = second.get(0).rail();
        List<Spot> spots = new ArrayList<>(List.of(rail.at(from), rail.at(to)));
        spots.addAll(
                1,
                first.stream()
                        .filter(spot -> spot.place() > from && spot.place() < to)
                        .toList());
        return across(spots, other);
    }

    /** Pairs some spots with the nearest on another rail. */
    public static Strip across(List<Spot> spots, Rail other) {
        return new Strip(
                spots,
                spots.stream()
                        .map(spot -> other.at(other.line().nearest(spot.point())))
                        .toList());
    }

    /** The loop of the two edges and the links between their ends. */
    public Figure loop() {
        List<Vec3> corners = new ArrayList<>(second.stream().map(Spot::point).toList());
        Collections.reverse(corners);
        first.forEach(spot -> corners.add(spot.point()));
        return Figure.loop(corners);
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, first.size()).mapToDouble(value).average().orElseThrow();
    }
}
