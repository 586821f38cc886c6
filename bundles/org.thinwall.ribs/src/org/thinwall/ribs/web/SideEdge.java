package org.thinwall.ribs.web;

import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.thinwall.graph.Arc;

/** A rail around one side of a web, with its line in the web's chart. */
public record SideEdge(Rail rail, boolean onFirstSide, LineString line) {
    public Arc arc() {
        return rail.arc();
    }

    /** Whether a place lies within a distance of it. */
    public boolean isNear(Coordinate place, double distance) {
        Envelope around = new Envelope(place);
        around.expandBy(distance);
        return line.getEnvelopeInternal().intersects(around)
                && Distance.pointToSegmentString(place, line.getCoordinates()) <= distance;
    }
}
