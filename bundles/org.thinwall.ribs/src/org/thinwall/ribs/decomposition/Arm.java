package org.thinwall.ribs.decomposition;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.web.Web;

/** The end of a segment at a junction. */
record Arm(Segment segment, Run end) {
    Web web() {
        return segment.piece().web();
    }

    /** The middle of the face at which it ends. */
    Vec3 centre() {
        return onEnd(end.at(0.5), 0);
    }

    /** The unit direction in which it leaves the junction. */
    Vec3 direction() {
        return web().chart().direction(end.at(0.5), end.inward().normalize());
    }

    /** The corners of the face at which it ends: those on one side, then those on the other. */
    List<Vec3> corners() {
        return List.of(
                onEnd(end.start(), 0.5), onEnd(end.end(), 0.5), onEnd(end.end(), -0.5), onEnd(end.start(), -0.5));
    }

    /** The runs beside its end on which it stands. */
    List<Run> roots() {
        return segment.runs()
                .filter(run -> run.isRoot()
                        && (run.end().equals(end.start()) || run.start().equals(end.end())))
                .toList();
    }

    private Vec3 onEnd(Coordinate place, double thicknesses) {
        Vec3 point = web().beside(place, thicknesses * web().thicknessAt(place));
        return end.base().map(plane -> plane.meet(point, direction())).orElse(point);
    }
}
