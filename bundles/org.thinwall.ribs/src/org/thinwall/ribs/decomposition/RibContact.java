package org.thinwall.ribs.decomposition;

import org.locationtech.jts.math.Vector2D;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.trace.Subject;

/**
 * A concave edge at which an end face of one plate meets an end face of another, with or without a fillet between them.
 *
 * @param root the middle of the edge, on this plate's end face
 * @param onOtherRib the point beyond the edge and its fillet, on the other plate's end face
 */
record RibContact(EndFaceEdge edge, CoedgePoint root, CoedgePoint onOtherRib) {
    /** What identifies the contact from both plates: the fillet, or else the edge. */
    Subject key() {
        return isFilleted()
                ? root.arc().neighbour().subject()
                : root.arc().edge().subject();
    }

    boolean isFilleted() {
        return !onOtherRib.face().equals(root.arc().neighbour());
    }

    double filletWidth() {
        return root.point().distanceTo(onOtherRib.point());
    }

    /** From one end to the other, in the flat pattern. */
    Vector2D chord() {
        return new Vector2D(
                edge.line().getCoordinateN(0),
                edge.line().getCoordinateN(edge.line().getNumPoints() - 1));
    }
}
