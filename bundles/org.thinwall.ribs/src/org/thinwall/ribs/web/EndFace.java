package org.thinwall.ribs.web;

import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Shape;

/** Finds the faces that make one end face. */
public final class EndFace {
    /** In degrees. It keeps a faceted curve, which turns a little at each edge, from being one plane. */
    private static final double MOST_DRAFT = 5;

    private EndFace() {}

    /** A face, the other pieces of its surface, and the planes that go on from it with another draft; by their ids. */
    public static List<FaceNode> of(FaceNode face) {
        if (face.shape() != Shape.PLANE || !goesOn(face)) {
            return face.group();
        }
        Vec3 normal = face.probes().get(0).normal();
        return Regions.grow(
                        List.of(face),
                        arc -> arc.isSmooth()
                                && arc.neighbour().shape() == Shape.PLANE
                                && arc.twin().middle().normal().angleTo(normal) <= MOST_DRAFT)
                .stream()
                .sorted(Comparator.comparingInt(FaceNode::id))
                .toList();
    }

    /** Most planes meet no other smoothly, and this is asked often. */
    private static boolean goesOn(FaceNode face) {
        for (Arc arc : face.arcs()) {
            if (arc.isSmooth() && arc.neighbour().shape() == Shape.PLANE) {
                return true;
            }
        }
        return false;
    }
}
