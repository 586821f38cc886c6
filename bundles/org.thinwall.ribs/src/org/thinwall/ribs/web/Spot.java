package org.thinwall.ribs.web;

import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;

/** A place on a rail, with the direction of the face's loop and the face's normal there. */
public record Spot(Rail rail, double place, Vec3 point, Vec3 tangent, Vec3 normal) {
    public Arc arc() {
        return rail.arc();
    }

    public FaceNode face() {
        return rail.arc().face();
    }

    /** The direction from the edge into the face. */
    public Vec3 inward() {
        return normal.cross(tangent);
    }
}
