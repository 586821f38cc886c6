package org.thinwall.ribs.web;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;

/**
 * A cut across the top of a rib.
 *
 * @param crest the middle of the shell face
 * @param first the top of one end face, and {@code second} of the other
 * @param passed the fillets and chamfers between the shell face and the end faces
 */
public record CrossSection(Vec3 crest, Spot first, Spot second, List<FaceNode> passed) {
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

    public CrossSection mirrored() {
        return new CrossSection(crest, /* first= */ second, /* second= */ first, passed);
    }
}
