package org.thinwall.ribs.plate;

import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;

/**
 * A point on a coedge, with the direction of the face's loop and the face's normal there.
 *
 * @param parameter the length in millimetres from the edge's start vertex
 */
public record CoedgePoint(CoedgeCurve curve, double parameter, Vec3 point, Vec3 tangent, Vec3 normal) {
    public Arc arc() {
        return curve.arc();
    }

    public FaceNode face() {
        return curve.arc().face();
    }

    /** The direction from the edge into the face. */
    public Vec3 inward() {
        return normal.cross(tangent);
    }
}
