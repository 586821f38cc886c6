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
final class Topology {
    /** An edge, with the numbers of the faces on it, and its vertices. A closed one has none of its own. */
    record Chain(List<Edge> edges, List<Integer> faces, List<Vertex> ends, boolean inner) {}

    /** In degrees. */
    private static final double TANGENT = 1;

    private final Map<Edge, List<Coedge>> uses = new LinkedHashMap<>();
    private final Map<Face, Integer> numbers = new HashMap<>();
    private final List<List<Face>> faces;
    private final List<Chain> chains;

    Topology(Solid solid) {
        solid.getFaces().stream()
                .flatMap(Boundaries::coedges)
                .forEach(use -> uses.computeIfAbsent(use.getEdge(), unused -> new ArrayList<>())
                        .add(use));
        Merger<Face> merger = new Merger<>(solid.getFaces());
        uses.values().stream()
                .filter(both -> both.size() == 2 && isFlat(both.get(0), both.get(1)))
                .forEach(both -> merger.join(faceOf(both.get(0)), faceOf(both.get(1))));
        faces = merger.sets();
        IntStream.range(0, faces.size()).forEach(i -> faces.get(i).forEach(face -> numbers.put(face, i)));
        chains = chains(uses.keySet().stream()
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

    /** A closed edge gets one vertex. */
    Counts counts() {
        return new Counts(
                faces.size(),
                chains.size(),
                vertices().size()
                        + (int) chains.stream()
                                .filter(chain -> chain.ends().isEmpty())
                                .count());
    }

    /** The faces that go all the way round between two closed edges, and so need a seam. */
    int sleeves() {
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

    /** How often one surface goes straight through an edge of three or more faces. The solid has no edge there. */
    int flatSectors(Chain chain) {
        List<Coedge> around = uses.getOrDefault(chain.edges().get(0), List.of());
        return around.size() != 3
                ? 0
                : (int) IntStream.range(0, 3)
                        .filter(i -> isFlat(around.get(i), around.get((i + 1) % 3)))
                        .count();
    }

    private boolean isHoleIn(Edge edge, int face) {
        return uses.getOrDefault(edge, List.of()).stream()
                .anyMatch(use -> numbers.getOrDefault(faceOf(use), -1) == face && isInner(use));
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
                        uses.getOrDefault(chain.get(0), List.of()).stream().allMatch(Topology::isInner)))
                .toList();
    }

    private List<Integer> facesAt(Edge edge) {
        return uses.getOrDefault(edge, List.of()).stream()
                .map(use -> numbers.getOrDefault(faceOf(use), 0))
                .sorted()
                .toList();
    }

    private static boolean isOneCurve(Edge one, Edge other, Vertex vertex) {
        double first = curvature(one);
        double second = curvature(other);
        return one.equals(other)
                || (tangent(one, vertex).angleToLine(tangent(other, vertex)) < TANGENT
                        && Math.abs(first - second) <= 0.1 * Math.max(first, second) + 1e-5);
    }

    private static Vec3 tangent(Edge edge, Vertex end) {
        return Vec3.at(edge.getStations(), edge.getStart().equals(end) ? 3 : edge.getStations().length - 3);
    }

    private static double curvature(Edge edge) {
        double[] stations = edge.getStations();
        return IntStream.range(1, stations.length / 6)
                        .mapToDouble(i ->
                                Math.toRadians(Vec3.at(stations, 6 * i - 3).angleTo(Vec3.at(stations, 6 * i + 3))))
                        .sum()
                / edge.getLength();
    }

    /** Whether two faces are tangent at an edge, and bend alike across it. */
    private static boolean isFlat(Coedge one, Coedge other) {
        Station first = Station.all(one).get(2);
        Station second = Station.all(other).get(2);
        double bend = first.curvature()
                - second.curvature() * Math.signum(first.normal().dot(second.normal()));
        return first.normal().angleToLine(second.normal()) < TANGENT
                && Math.abs(bend) <= 0.3 * Math.abs(first.curvature()) + 1e-5;
    }

    private static boolean isInner(Coedge use) {
        return !faceOf(use).getLoops().get(0).equals(use.eContainer());
    }

    private static Face faceOf(Coedge use) {
        return (Face) use.eContainer().eContainer();
    }
}
