package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.Vec3;

/**
 * A closed mesh of triangles on a part, ready to be filled. Nodes are counted from 0.
 *
 * @param triangles each anticlockwise, seen from the air
 * @param partners for each node, those that lie opposite it through a wall
 * @param featureNeighbours for each node, those to which a sharp edge or the border of a fillet runs
 */
public record BoundaryMesh(
        List<Vec3> points,
        List<List<Integer>> triangles,
        List<List<Integer>> partners,
        List<List<Integer>> featureNeighbours) {}
