package org.thinwall.ribs.decomposition;

import org.locationtech.jts.math.Vector2D;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Spot;
import org.thinwall.trace.Subject;

/** A concave edge at which the side of a web meets the side of another, with or without a fillet between them. */
record Contact(SideEdge border, Spot root, Spot foot) {
    /** What both webs know it by: the fillet, or the edge. */
    Subject seam() {
        return isFilleted()
                ? root.arc().neighbour().subject()
                : root.arc().edge().subject();
    }

    boolean isFilleted() {
        return !foot.face().equals(root.arc().neighbour());
    }

    double filletWidth() {
        return root.point().distanceTo(foot.point());
    }

    /** From one end to the other, in the chart. */
    Vector2D chord() {
        return new Vector2D(
                border.line().getCoordinateN(0),
                border.line().getCoordinateN(border.line().getNumPoints() - 1));
    }
}
