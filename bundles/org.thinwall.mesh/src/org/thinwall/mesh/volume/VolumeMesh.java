package org.thinwall.mesh.volume;

import java.util.List;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * A mesh of linear elements. Nodes and elements are counted from 0.
 *
 * @param layerEdges the edges between the layers of a wall, which bend as the skin does
 */
public record VolumeMesh(List<Vec3> points, List<Element> elements, List<LayerEdge> layerEdges) {
    /** How an element came about. */
    public enum Origin {
        /** Swept through a wall. */
        WALL,
        /** Swept along a junction or a rim. */
        JUNCTION,
        /** A tetrahedron or a pyramid in what was left. */
        FILL
    }

    /**
     * An element by its corners.
     *
     * @param skin its faces on the boundary of the part, each anticlockwise seen from the air
     * @param neighbours the elements beyond its other faces
     */
    public record Element(
            ElementShape shape,
            Origin origin,
            List<Integer> nodes,
            List<List<Integer>> skin,
            List<Integer> neighbours) {}

    /** An edge at a share of the way from one edge of the skin to the opposite one. Each is given by its two nodes. */
    public record LayerEdge(List<Integer> ends, List<Integer> bottom, List<Integer> top, double share) {}
}
