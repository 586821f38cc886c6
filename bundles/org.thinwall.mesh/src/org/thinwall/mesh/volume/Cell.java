package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.volume.VolumeMesh.Origin;
import org.thinwall.trace.Figure;

/** A solid element by its corners. */
final class Cell {
    final ElementShape shape;
    final Origin origin;
    final int[] nodes;
    /** Each runs anticlockwise, seen from outside. */
    final Polygon[] faces;
    /** The cell beyond each face, while this one is in a mesh. */
    final @Nullable Cell[] neighbours;

    boolean alive;
    double quality;

    Cell(ElementShape shape, Origin origin, int... nodes) {
        this.shape = shape;
        this.origin = origin;
        this.nodes = nodes;
        faces = new Polygon[shape.faces().size()];
        for (int side = 0; side < faces.length; side++) {
            List<Integer> corners = shape.faces().get(side);
            int[] own = new int[corners.size()];
            Arrays.setAll(own, corner -> nodes[corners.get(corner)]);
            faces[side] = new Polygon(own);
        }
        neighbours = new Cell[faces.length];
    }

    /** The tetrahedron or pyramid that has a face, and its tip behind that. */
    static Cell cone(Polygon base, int tip) {
        return base.isQuad()
                ? new Cell(
                        ElementShape.PYRAMID, Origin.FILL, base.node(0), base.node(3), base.node(2), base.node(1), tip)
                : new Cell(ElementShape.TETRAHEDRON, Origin.FILL, base.node(0), base.node(2), base.node(1), tip);
    }

    /** The prism or hexahedron between two rings of nodes. The first runs anticlockwise, seen from the second. */
    static Cell swept(Origin origin, int[] source, int[] target) {
        int[] nodes = Arrays.copyOf(source, 2 * source.length);
        System.arraycopy(target, 0, nodes, source.length, target.length);
        return new Cell(source.length == 4 ? ElementShape.HEXAHEDRON : ElementShape.PRISM, origin, nodes);
    }

    boolean isSwept() {
        return origin != Origin.FILL;
    }

    int sideOf(Polygon face) {
        return Arrays.asList(faces).indexOf(face);
    }

    List<Integer> nodeList() {
        return Arrays.stream(nodes).boxed().toList();
    }

    /** Its edges, for the debugger. */
    List<Figure> outline(List<Vec3> points) {
        List<Figure> loops = new ArrayList<>();
        for (Polygon face : faces) {
            loops.add(Figure.loop(face.corners(points)));
        }
        return loops;
    }

    List<Vec3> corners(List<Vec3> points) {
        return Arrays.stream(nodes).mapToObj(points::get).toList();
    }
}
