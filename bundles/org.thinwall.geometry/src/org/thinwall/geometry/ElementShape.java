package org.thinwall.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The shapes of finite elements. Corners are in Gmsh's order, and edges in that of VTK and Abaqus. */
public enum ElementShape {
    HEXAHEDRON(
            "01 12 23 30 45 56 67 74 04 15 26 37",
            "0321 4567 0154 1265 2376 3047",
            "0134 1205 2316 3027 4750 5461 6572 7643"),
    PRISM("01 12 20 34 45 53 03 14 25", "021 345 0143 1254 2035", "0123 1204 2015 3540 4351 5432"),
    PYRAMID("01 12 23 30 04 14 24 34", "0321 014 124 234 304", "0134 1204 2314 3024"),
    TETRAHEDRON("01 12 20 03 13 23", "021 013 123 203", "0123 1203 2013 3021"),
    QUADRILATERAL("01 12 23 30", "0123", "013 120 231 302"),
    TRIANGLE("01 12 20", "012", "012 120 201");

    /** The corners of each edge, those of each face, and each corner followed by its neighbours. */
    private record Tables(List<List<Integer>> edges, List<List<Integer>> faces, List<List<Integer>> corners) {}

    @SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
    private final Tables tables;

    ElementShape(String edges, String faces, String corners) {
        tables = new Tables(indices(edges), indices(faces), indices(corners));
    }

    /** Reads lists of corners, such as "01 12". */
    public static List<List<Integer>> indices(String digits) {
        return Stream.of(digits.split(" "))
                .map(word -> word.chars().mapToObj(digit -> digit - '0').toList())
                .toList();
    }

    public int corners() {
        return this == PYRAMID ? 5 : tables.corners().size();
    }

    public List<List<Integer>> edges() {
        return tables.edges();
    }

    /** Returns the corners of each face, anticlockwise as seen from outside. */
    public List<List<Integer>> faces() {
        return tables.faces();
    }

    public boolean isSolid() {
        return faces().size() > 1;
    }

    /** Returns the index of the mid-side node between two corners, among the nodes of a quadratic element. */
    public int middleOf(int first, int second) {
        return first == second
                ? first
                : corners()
                        + Math.max(edges().indexOf(List.of(first, second)), edges().indexOf(List.of(second, first)));
    }

    /** The least determinant of the unit edges at a corner: 1 for a cube, and at most 0 if it is inverted. */
    public double scaledJacobian(List<Vec3> points) {
        Vec3 normal = isSolid() ? Vec3.ZERO : area(points).unit();
        double least = 1;
        for (List<Integer> corner : tables.corners()) {
            IntFunction<Vec3> edge = i ->
                    points.get(corner.get(i)).minus(points.get(corner.get(0))).unit();
            least = Math.min(least, edge.apply(1).cross(edge.apply(2)).dot(isSolid() ? edge.apply(3) : normal));
        }
        return least;
    }

    /** Its longest edge over its shortest. */
    public double aspectRatio(List<Vec3> points) {
        DoubleSummaryStatistics lengths = edges().stream()
                .mapToDouble(edge -> points.get(edge.get(0)).distanceTo(points.get(edge.get(1))))
                .summaryStatistics();
        return lengths.getMax() / lengths.getMin();
    }

    /** The volume between its corners or, for a flat shape, the area. */
    public double size(List<Vec3> points) {
        return !isSolid()
                ? area(points).length()
                : faces().stream()
                        .map(face -> face.stream().map(points::get).toList())
                        .mapToDouble(
                                face -> Vec3.mean(face).minus(points.get(0)).dot(area(face)) / 3)
                        .sum();
    }

    /** Returns the area vector of a triangle or a quadrilateral: its unit normal times its area. */
    public static Vec3 area(List<Vec3> corners) {
        return corners.get(2)
                .minus(corners.get(0))
                .cross(corners.get(corners.size() == 3 ? 0 : 3).minus(corners.get(1)))
                .times(0.5);
    }

    public static ElementShape flat(int corners) {
        return corners == 3 ? TRIANGLE : QUADRILATERAL;
    }
}
