package org.thinwall.ribs.plate;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;

/**
 * A cross-section through the top of a rib.
 *
 * @param crest the middle of the shell face
 * @param first the point at the top of one end face
 * @param second the point at the top of the other
 * @param blends the fillets and chamfers between the shell face and the end faces
 */
public record RibSection(Vec3 crest, CoedgePoint first, CoedgePoint second, List<FaceNode> blends) {
    /** The unit direction through the rib, out of the first end face. */
    public Vec3 across() {
        return first.normal().minus(second.normal()).unit();
    }

    public Vec3 middle() {
        return first.point().midway(second.point());
    }

    /** How far the end faces are from parallel, in degrees. */
    public double taper() {
        return 180 - first.normal().angleTo(second.normal());
    }

    /** The distance between the tangent planes of the end faces, at a point between them. */
    public double thicknessAt(Vec3 point) {
        return first.point().minus(point).dot(first.normal())
                + second.point().minus(point).dot(second.normal());
    }

    public double thickness() {
        return thicknessAt(middle());
    }

    public RibSection mirrored() {
        return new RibSection(crest, /* first= */ second, /* second= */ first, blends);
    }
}
