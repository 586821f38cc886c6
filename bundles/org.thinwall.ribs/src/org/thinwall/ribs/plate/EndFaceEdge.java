package org.thinwall.ribs.plate;

import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.thinwall.graph.Arc;

/** A boundary coedge of one of a plate's end faces, with its line in the plate's flat pattern. */
public record EndFaceEdge(CoedgeCurve curve, boolean onFirstSide, LineString line) {
    public Arc arc() {
        return curve.arc();
    }

    /** Whether a point of the flat pattern lies within a distance of the edge. */
    public boolean isNear(Coordinate uv, double distance) {
        Envelope around = new Envelope(uv);
        around.expandBy(distance);
        return line.getEnvelopeInternal().intersects(around)
                && Distance.pointToSegmentString(uv, line.getCoordinates()) <= distance;
    }
}
