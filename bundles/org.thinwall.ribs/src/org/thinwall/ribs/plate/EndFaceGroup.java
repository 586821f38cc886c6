package org.thinwall.ribs.plate;

import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Shape;

/** Finds the B-rep faces that together make one end face of a rib. */
public final class EndFaceGroup {
    /**
     * In degrees: how far the planes of one end face may differ. It keeps a faceted curve, which turns a little at each
     * edge, from being one plane.
     */
    private static final double MAX_DRAFT_CHANGE = 5;

    private EndFaceGroup() {}

    /** A face, the other pieces of its surface, and the planes that go on from it with another draft; by their ids. */
    public static List<FaceNode> of(FaceNode face) {
        if (face.shape() != Shape.PLANE || !hasTangentPlane(face)) {
            return face.group();
        }
        Vec3 normal = face.probes().get(0).normal();
        return Regions.grow(
                        List.of(face),
                        arc -> arc.isSmooth()
                                && arc.neighbour().shape() == Shape.PLANE
                                && arc.twin().middle().normal().angleTo(normal) <= MAX_DRAFT_CHANGE)
                .stream()
                .sorted(Comparator.comparingInt(FaceNode::id))
                .toList();
    }

    /** A quick test that spares most planes the search. */
    private static boolean hasTangentPlane(FaceNode face) {
        for (Arc arc : face.arcs()) {
            if (arc.isSmooth() && arc.neighbour().shape() == Shape.PLANE) {
                return true;
            }
        }
        return false;
    }
}
