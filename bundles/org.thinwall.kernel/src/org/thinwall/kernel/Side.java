package org.thinwall.kernel;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;

/**
 * An edge as the loop of one face runs along it, with the face on its left.
 *
 * @param index its number among the sides of the face
 * @param curve empty where the side is a single point in space, as at a pole
 * @param start the id of the vertex at which it starts
 */
public record Side(Chart face, int index, Optional<Curve> curve, boolean reversed, int start) {
    /** The place in the face's chart at a place on the curve. */
    public Coordinate onCurve(double share) {
        return face.trace(index, share);
    }

    /** The place in the face's chart at a share of the loop's way along it. */
    public Coordinate at(double share) {
        return onCurve(reversed ? 1 - share : share);
    }

    /** The point at a share of the loop's way along it. */
    public Vec3 pointAt(double share) {
        return curve.map(edge -> edge.at(reversed ? 1 - share : share)).orElseGet(() -> face.lift(at(share)));
    }

    /** The id of its edge; 0 if it has none. */
    public int edge() {
        return curve.map(Curve::id).orElse(0);
    }
}
