package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.Vec3;

/** Keeps the skin of a volume mesh on the B-rep while that mesh is refined and repaired. */
public interface SkinGuide {
    /** How far the skin may move at a point. */
    double tolerance(Vec3 point);

    /** Where a new node of the skin belongs, given the polygons around it. */
    Vec3 onSkin(Vec3 point, List<List<Vec3>> around);
}
