package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.trace.Figure;

/** The elements of a mesh in flat arrays, counted from 0 in the order of its files. */
final class Elements {
    /** Those of a quadratic hexahedron. */
    static final int MAX_COORDINATES = 3 * 20;

    private static final int[][][] EDGES =
            Stream.of(ElementShape.values()).map(shape -> table(shape.edges())).toArray(int[][][]::new);

    private final double[] points;
    private final ElementShape[] shapes;
    /** Where the nodes of each element start, and then where those of the last one end. */
    private final int[] starts;

    private final int[] nodes;
    private final float[] thicknesses;
    /** The shells that take their thickness from their nodes, and those thicknesses. */
    private final BitSet tapered = new BitSet();

    private final float[] nodeThicknesses;

    Elements(MeshResult mesh) {
        int count = mesh.getBlocks().stream()
                .mapToInt(block -> block.getGroups().length)
                .sum();
        points = mesh.getPoints();
        shapes = new ElementShape[count];
        starts = new int[count + 1];
        thicknesses = new float[count];
        nodes = mesh.getBlocks().stream()
                .flatMapToInt(block -> Arrays.stream(block.getNodes()))
                .toArray();
        nodeThicknesses = Objects.requireNonNullElse(mesh.getNodeThicknesses(), new float[0]);
        Arrays.stream(Objects.requireNonNullElse(mesh.getTaperedElements(), new int[0]))
                .forEach(tapered::set);
        int element = 0;
        for (ElementBlock block : mesh.getBlocks()) {
            ElementShape shape = ElementShape.valueOf(block.getShape().toUpperCase(Locale.ROOT));
            int width = shape.corners() + (block.isQuadratic() ? shape.edges().size() : 0);
            for (int i = 0; i < block.getGroups().length; i++) {
                shapes[element] = shape;
                thicknesses[element] = shape.isSolid() ? 0 : block.getThicknesses()[i];
                starts[element + 1] = starts[element] + width;
                element++;
            }
        }
    }

    static int[][] table(List<List<Integer>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** The two corners of each edge of a shape. */
    @SuppressWarnings("EnumOrdinal") // The table is made from the values.
    static int[][] edges(ElementShape shape) {
        return EDGES[shape.ordinal()];
    }

    int count() {
        return shapes.length;
    }

    int nodeCount() {
        return points.length / 3;
    }

    boolean isSolid() {
        return shapes[0].isSolid();
    }

    ElementShape shape(int element) {
        return shapes[element];
    }

    double thickness(int element) {
        return thicknesses[element];
    }

    /** The thickness of a shell at one of its nodes. */
    double thickness(int element, int local) {
        return tapered.get(element) ? nodeThicknesses[node(element, local)] : thicknesses[element];
    }

    /** The number of an element's nodes. */
    int width(int element) {
        return starts[element + 1] - starts[element];
    }

    boolean isQuadratic(int element) {
        return width(element) > shapes[element].corners();
    }

    /** The place of an element's node in a list of the nodes of all elements. */
    int slot(int element, int local) {
        return starts[element] + local;
    }

    int slotCount() {
        return nodes.length;
    }

    int node(int element, int local) {
        return nodes[starts[element] + local];
    }

    Vec3 point(int node) {
        return Vec3.at(points, 3 * node);
    }

    Vec3 point(int element, int local) {
        return point(node(element, local));
    }

    List<Vec3> corners(int element) {
        List<Vec3> corners = new ArrayList<>();
        for (int corner = 0; corner < shapes[element].corners(); corner++) {
            corners.add(point(element, corner));
        }
        return corners;
    }

    Vec3 centre(int element) {
        return Vec3.mean(corners(element));
    }

    List<Figure> outline(int element) {
        return Stream.of(edges(shapes[element]))
                .map(edge -> Figure.line(List.of(point(element, edge[0]), point(element, edge[1]))))
                .toList();
    }

    /** Writes x, y and z of each node of an element, from its first node, so that a far origin costs no digits. */
    void coordinates(int element, double[] into) {
        int origin = 3 * nodes[starts[element]];
        for (int local = 0; local < width(element); local++) {
            int at = 3 * node(element, local);
            for (int axis = 0; axis < 3; axis++) {
                into[3 * local + axis] = points[at + axis] - points[origin + axis];
            }
        }
    }
}
