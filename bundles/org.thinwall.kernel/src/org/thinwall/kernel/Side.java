package org.thinwall.kernel;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;

/**
 * A coedge: an edge as the loop of one face runs along it, with the face on its left.
 *
 * @param index its number among the sides of the face
 * @param curve empty where the side is a single point in space, as at a pole
 * @param start the id of the vertex at which it starts
 */
public record Side(Chart face, int index, Optional<Curve> curve, boolean reversed, int start) {
    /** The point of the face's chart at a normalised parameter of the curve. */
    public Coordinate onCurve(double parameter) {
        return face.onPcurve(index, parameter);
    }

    /** The point of the face's chart at a fraction of the loop's way along it. */
    public Coordinate at(double fraction) {
        return onCurve(reversed ? 1 - fraction : fraction);
    }

    /** The point at a fraction of the loop's way along it. */
    public Vec3 pointAt(double fraction) {
        return curve.map(edge -> edge.at(reversed ? 1 - fraction : fraction)).orElseGet(() -> face.lift(at(fraction)));
    }

    /** The id of its edge; 0 if it has none. */
    public int edge() {
        return curve.map(Curve::id).orElse(0);
    }
}
