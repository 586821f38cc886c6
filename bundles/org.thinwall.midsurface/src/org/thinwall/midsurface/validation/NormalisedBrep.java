package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.model.brep.Vertex;

/**
 * The entities of a solid or a surface, whichever way a CAD system has split them: pieces of one surface are one face,
 * and pieces of one curve one edge.
 */
final class NormalisedBrep {
    /**
     * A normalised edge: pieces of one curve, the indices of the faces on it, and its vertices. A closed one has none.
     */
    record Chain(List<Edge> edges, List<Integer> faces, List<Vertex> ends, boolean inner) {}

    /** In degrees: faces or edges that meet at a smaller angle are tangent. */
    private static final double MAX_TANGENT_ANGLE = 1;

    /** Tangent edges are one curve if their curvatures differ by at most this fraction. */
    private static final double CURVE_CURVATURE_TOLERANCE = 0.1;

    /** Tangent faces are one surface if their curvatures across the edge differ by at most this fraction. */
    private static final double SURFACE_CURVATURE_TOLERANCE = 0.3;

    /** Per millimetre: the curvature that rounding gives a line or a plane. */
    private static final double CURVATURE_NOISE = 1e-5;

    /** The index of the middle one of the five stations along an edge. */
    private static final int MIDDLE_STATION = 2;

    private final Map<Edge, List<Coedge>> coedges = new LinkedHashMap<>();
    private final Map<Face, Integer> numbers = new HashMap<>();
    private final List<List<Face>> faces;
    private final List<Chain> chains;

    NormalisedBrep(Solid solid) {
        solid.getFaces().stream()
                .flatMap(Boundaries::coedges)
                .forEach(coedge -> coedges.computeIfAbsent(coedge.getEdge(), unused -> new ArrayList<>())
                        .add(coedge));
        Merger<Face> merger = new Merger<>(solid.getFaces());
        for (List<Coedge> both : coedges.values()) {
            if (both.size() == 2 && isOneSurface(both.get(0), both.get(1))) {
                merger.join(faceOf(both.get(0)), faceOf(both.get(1)));
            }
        }
        faces = merger.sets();
        for (int i = 0; i < faces.size(); i++) {
            for (Face face : faces.get(i)) {
                numbers.put(face, i);
            }
        }
        chains = chains(coedges.keySet().stream()
                .filter(edge -> facesAt(edge).size() != 2
                        || !facesAt(edge).get(0).equals(facesAt(edge).get(1)))
                .toList());
    }

    List<List<Face>> faces() {
        return faces;
    }

    List<Chain> chains() {
        return chains;
    }

    List<Vertex> vertices() {
        return chains.stream()
                .flatMap(chain -> chain.ends().stream())
                .distinct()
                .toList();
    }

    /** Counts the normalised entities. A closed edge gets one vertex. */
    Counts counts() {
        return new Counts(
                faces.size(),
                chains.size(),
                vertices().size()
                        + (int) chains.stream()
                                .filter(chain -> chain.ends().isEmpty())
                                .count());
    }

    /** Counts the faces that go all the way round between two closed edges, and so need a seam. */
    int missingSeams() {
        return (int) IntStream.range(0, faces.size())
                .filter(face -> faces.get(face).get(0).getSurface() != SurfaceKind.PLANE
                        && chains.stream()
                                        .filter(chain -> chain.faces().contains(face)
                                                && chain.ends().isEmpty()
                                                && !chain.edges().stream().allMatch(edge -> isHoleIn(edge, face)))
                                        .count()
                                > 1)
                .count();
    }

    /**
     * What the solid has beyond one capping face for each path (3.2.1). Where a rim turns a corner just as its wall
     * bends, as at a relief, two faces meet in an edge that the equations do not count.
     */
    Counts capCorners(Set<Face> sides) {
        IntPredicate isSide = face -> sides.contains(faces.get(face).get(0));
        Set<Vertex> radial = chains.stream()
                .filter(chain -> chain.faces().stream().allMatch(isSide::test))
                .flatMap(chain -> chain.ends().stream())
                .collect(Collectors.toSet());
        List<Chain> corners = chains.stream()
                .filter(chain -> chain.faces().stream().noneMatch(isSide::test)
                        && chain.ends().stream().anyMatch(radial::contains))
                .toList();
        Merger<Integer> caps =
                new Merger<>(IntStream.range(0, faces.size()).boxed().toList());
        corners.forEach(corner ->
                corner.faces().forEach(face -> caps.join(corner.faces().get(0), face)));
        return new Counts(faces.size() - caps.sets().size(), corners.size(), 0);
    }

    /** Counts how often one surface goes straight through an edge of three faces. The solid has no edge there. */
    int flatSectors(Chain chain) {
        List<Coedge> around = coedges.getOrDefault(chain.edges().get(0), List.of());
        return around.size() != 3
                ? 0
                : (int) IntStream.range(0, 3)
                        .filter(i -> isOneSurface(around.get(i), around.get((i + 1) % 3)))
                        .count();
    }

    private boolean isHoleIn(Edge edge, int face) {
        return coedges.getOrDefault(edge, List.of()).stream()
                .anyMatch(coedge -> numbers.getOrDefault(faceOf(coedge), -1) == face && isInner(coedge));
    }

    private List<Chain> chains(List<Edge> edges) {
        Map<Vertex, List<Edge>> edgesAt = new LinkedHashMap<>();
        edges.forEach(edge -> Stream.of(edge.getStart(), edge.getEnd())
                .forEach(end -> edgesAt.computeIfAbsent(end, unused -> new ArrayList<>())
                        .add(edge)));
        Merger<Edge> merger = new Merger<>(edges);
        Set<Vertex> passed = new HashSet<>();
        edgesAt.forEach((vertex, both) -> {
            if (both.size() == 2
                    && facesAt(both.get(0)).equals(facesAt(both.get(1)))
                    && isOneCurve(both.get(0), both.get(1), vertex)) {
                merger.join(both.get(0), both.get(1));
                passed.add(vertex);
            }
        });
        return merger.sets().stream()
                .map(chain -> new Chain(
                        chain,
                        facesAt(chain.get(0)),
                        chain.stream()
                                .flatMap(edge -> Stream.of(edge.getStart(), edge.getEnd()))
                                .filter(end -> !passed.contains(end))
                                .toList(),
                        coedges.getOrDefault(chain.get(0), List.of()).stream().allMatch(NormalisedBrep::isInner)))
                .toList();
    }

    private List<Integer> facesAt(Edge edge) {
        return coedges.getOrDefault(edge, List.of()).stream()
                .map(coedge -> numbers.getOrDefault(faceOf(coedge), 0))
                .sorted()
                .toList();
    }

    private static boolean isOneCurve(Edge one, Edge other, Vertex vertex) {
        double first = curvature(one);
        double second = curvature(other);
        return one.equals(other)
                || (tangent(one, vertex).angleToLine(tangent(other, vertex)) < MAX_TANGENT_ANGLE
                        && Math.abs(first - second)
                                <= CURVE_CURVATURE_TOLERANCE * Math.max(first, second) + CURVATURE_NOISE);
    }

    /** An edge stores six numbers for each station: a point, and then the unit tangent. */
    private static Vec3 tangent(Edge edge, Vertex end) {
        return Vec3.at(edge.getStations(), edge.getStart().equals(end) ? 3 : edge.getStations().length - 3);
    }

    /** Returns the mean curvature of an edge: the angle by which its tangent turns, over its length. */
    private static double curvature(Edge edge) {
        double[] stations = edge.getStations();
        return IntStream.range(1, stations.length / 6)
                        .mapToDouble(i ->
                                Math.toRadians(Vec3.at(stations, 6 * i - 3).angleTo(Vec3.at(stations, 6 * i + 3))))
                        .sum()
                / edge.getLength();
    }

    /** Whether two faces are tangent at an edge, and bend alike across it. */
    private static boolean isOneSurface(Coedge one, Coedge other) {
        Station first = Station.all(one).get(MIDDLE_STATION);
        Station second = Station.all(other).get(MIDDLE_STATION);
        double bend = first.curvature()
                - second.curvature() * Math.signum(first.normal().dot(second.normal()));
        return first.normal().angleToLine(second.normal()) < MAX_TANGENT_ANGLE
                && Math.abs(bend) <= SURFACE_CURVATURE_TOLERANCE * Math.abs(first.curvature()) + CURVATURE_NOISE;
    }

    private static boolean isInner(Coedge coedge) {
        return !faceOf(coedge).getLoops().get(0).equals(coedge.eContainer());
    }

    private static Face faceOf(Coedge coedge) {
        return (Face) coedge.eContainer().eContainer();
    }
}
