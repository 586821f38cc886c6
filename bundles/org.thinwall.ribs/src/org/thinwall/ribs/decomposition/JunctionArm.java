package org.thinwall.ribs.decomposition;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.plate.RibPlate;

/** The end of a segment at a junction. */
record JunctionArm(Segment segment, OutlineStretch end) {
    RibPlate plate() {
        return segment.piece().plate();
    }

    /** The middle of the cross-section at which the segment ends. */
    Vec3 centre() {
        return onEnd(end.at(0.5), 0);
    }

    /** The unit direction in which it leaves the junction. */
    Vec3 direction() {
        return plate().pattern().direction(end.at(0.5), end.inward().normalize());
    }

    /** The corners of that cross-section: those on one end face, then those on the other. */
    List<Vec3> corners() {
        return List.of(
                onEnd(end.start(), 0.5), onEnd(end.end(), 0.5), onEnd(end.end(), -0.5), onEnd(end.start(), -0.5));
    }

    /** The stretches of the segment's root that adjoin this end. */
    List<OutlineStretch> roots() {
        return segment.stretches()
                .filter(stretch -> stretch.isRoot()
                        && (stretch.end().equals(end.start()) || stretch.start().equals(end.end())))
                .toList();
    }

    private Vec3 onEnd(Coordinate uv, double thicknesses) {
        Vec3 point = plate().beside(uv, thicknesses * plate().thicknessAt(uv));
        return end.base().map(plane -> plane.meet(point, direction())).orElse(point);
    }
}
