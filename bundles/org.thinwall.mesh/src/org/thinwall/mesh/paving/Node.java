package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;

/** A vertex of a mid-mesh. */
final class Node {
    final int id;
    final List<Triangle> star = new ArrayList<>(8);
    /** The other ends of the creases that start here. */
    final List<Node> creases = new ArrayList<>(0);

    Vec3 point;
    /** About how thick the material is here. */
    double wall;
    /** How large the elements are to be here. */
    double size;

    /** No other node is placed within this distance of it, whatever the size. */
    double clearance;

    /** Whether it has been placed as a node of the shell mesh. The others only hold the shape until then. */
    boolean isPlaced;
    /** How far it has been moved off its true place, for the sake of its elements. */
    double strayed;

    /** Whether it lay where it belongs when that was last measured, and its triangles are still the same. */
    boolean isSettled;

    /** On a washer, the node on its other circle. No element reaches across the edge between them. */
    @Nullable
    Node spoke;

    /** Whether lines end or turn sharply here. */
    boolean isCorner;

    Node(int id, Vec3 point, double wall) {
        this.id = id;
        this.point = point;
        this.wall = wall;
    }

    boolean isAlive() {
        return !star.isEmpty();
    }

    /** Whether it is a corner of the elements round a hole, which stay as they are. */
    boolean isOnWasher() {
        return spoke != null;
    }

    List<Node> neighbours() {
        List<Node> neighbours = new ArrayList<>(star.size() + 2);
        for (Triangle triangle : star) {
            if (!neighbours.contains(triangle.after(this))) {
                neighbours.add(triangle.after(this));
            }
            if (!neighbours.contains(triangle.before(this))) {
                neighbours.add(triangle.before(this));
            }
        }
        return neighbours;
    }

    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (Node neighbour : neighbours()) {
            edges.add(new Edge(this, neighbour));
        }
        return edges;
    }

    /** Its edges that are borders, junctions or creases. */
    List<Edge> lines() {
        if (creases.isEmpty() && isDisc()) {
            return List.of();
        }
        List<Edge> lines = edges();
        lines.removeIf(edge -> !edge.isLine());
        return lines;
    }

    /** A quick test that each neighbour is in two triangles: their hashes cancel, and they are as many. */
    private boolean isDisc() {
        int odd = 0;
        for (Triangle triangle : star) {
            odd ^= Edge.mixed(triangle.a.id + 1) ^ Edge.mixed(triangle.b.id + 1) ^ Edge.mixed(triangle.c.id + 1);
            odd ^= Edge.mixed(id + 1);
        }
        return odd == 0 && neighbours().size() == star.size();
    }

    /** The mean normal of its triangles, whichever way each faces. It means little on a crease or a junction. */
    Vec3 normal() {
        Vec3 sum = Vec3.ZERO;
        for (Triangle triangle : star) {
            Vec3 area = triangle.area();
            sum = sum.dot(area) < 0 ? sum.minus(area) : sum.plus(area);
        }
        return sum.unit();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node node && node.id == id;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
