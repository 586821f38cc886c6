package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;

/**
 * A ring of quadrilaterals round a hole, for a bolt's head to bear on.
 *
 * @param hole the nodes on the border, in order
 * @param ring the node that lies outwards of each
 */
record Washer(List<Node> hole, List<Node> ring) {
    /** Lays the edges of its elements, and has later steps leave them alone. Returns whether that could be done. */
    boolean fix(MidMesh mesh) {
        List<Edge> rim = new ArrayList<>();
        for (int i = 0; i < hole.size(); i++) {
            Edge around = new Edge(ring.get(i), ring.get((i + 1) % ring.size()));
            if (!lay(around, mesh) || !lay(new Edge(hole.get(i), ring.get(i)), mesh)) {
                return false;
            }
            rim.add(around);
        }
        rim.forEach(Edge::markCrease);
        for (int i = 0; i < hole.size(); i++) {
            hole.get(i).spoke = ring.get(i);
            ring.get(i).spoke = hole.get(i);
            hole.get(i).isCorner = true;
            ring.get(i).isCorner = true;
        }
        return true;
    }

    /** Flips the one edge that lies across a wanted one. */
    private static boolean lay(Edge wanted, MidMesh mesh) {
        for (Triangle triangle : List.copyOf(wanted.from().star)) {
            Edge across = new Edge(triangle.after(wanted.from()), triangle.before(wanted.from()));
            List<Triangle> made = wanted.exists() ? List.of() : mesh.flipped(across);
            if (!made.isEmpty()
                    && made.get(0).has(wanted.to())
                    && made.get(0).normal().dot(made.get(1).normal()) > 0) {
                mesh.flip(across);
            }
        }
        return wanted.exists();
    }
}
