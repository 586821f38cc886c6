package org.thinwall.export.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;

/** The mesh of a part at one of its placements, with the numbers that its nodes have in an assembly. */
final class Instance {
    /** The numbers in one of the three rows of a placement. */
    static final int ROW = 4;

    private final String name;
    private final Mesh mesh;
    private final double[] rows;
    private final int firstNode;
    private final boolean isMirrored;

    Instance(String name, Mesh mesh, double[] rows, int firstNode) {
        this.name = name;
        this.mesh = mesh;
        this.rows = rows.clone();
        this.firstNode = firstNode;
        isMirrored = Vec3.at(rows, 0).cross(Vec3.at(rows, ROW)).dot(Vec3.at(rows, 2 * ROW)) < 0;
    }

    String name() {
        return name;
    }

    Mesh mesh() {
        return mesh;
    }

    /** The index in the assembly of a node of the part. */
    int node(int own) {
        return firstNode + own;
    }

    /** Where a node of the part lies in the file. */
    double[] point(int own) {
        return IntStream.range(0, 3)
                .mapToDouble(row -> Vec3.at(rows, row * ROW).dot(mesh.point(own)) + rows[row * ROW + ROW - 1])
                .toArray();
    }

    /** A mirror turns an element inside out. Its nodes are then listed the other way round, which turns it back. */
    List<Integer> nodes(Mesh.Element element) {
        ElementShape shape = element.shape();
        List<Integer> corners = cornerOrder(shape);
        List<Integer> places = new ArrayList<>(corners);
        if (element.isQuadratic()) {
            shape.edges()
                    .forEach(edge -> places.add(shape.middleOf(corners.get(edge.get(0)), corners.get(edge.get(1)))));
        }
        return places.stream().map(place -> node(element.nodes().get(place))).toList();
    }

    /** The side of the element with an index in the assembly that a side of the part's mesh has become. */
    ElementSide side(ElementSide own, Mesh assembly, int element) {
        if (!isMirrored || !(mesh.isSolid() || own.isEdge(mesh))) {
            return new ElementSide(element, own.side());
        }
        Set<Integer> corners =
                Set.copyOf(own.corners(mesh).stream().map(this::node).toList());
        return IntStream.range(
                        0, ElementSide.countOf(assembly.elements().get(element).shape()))
                .mapToObj(side -> new ElementSide(element, side))
                .filter(side -> Set.copyOf(side.corners(assembly)).equals(corners))
                .findFirst()
                .orElseThrow();
    }

    private List<Integer> cornerOrder(ElementShape shape) {
        if (!isMirrored) {
            return IntStream.range(0, shape.corners()).boxed().toList();
        }
        String reversed =
                switch (shape) {
                    case HEXAHEDRON -> "03214765";
                    case PRISM -> "021354";
                    case PYRAMID -> "03214";
                    case TETRAHEDRON -> "0213";
                    case QUADRILATERAL -> "0321";
                    case TRIANGLE -> "021";
                };
        return ElementShape.indices(reversed).get(0);
    }
}
