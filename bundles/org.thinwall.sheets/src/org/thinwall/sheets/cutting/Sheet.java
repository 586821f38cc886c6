package org.thinwall.sheets.cutting;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Vec3;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** One connected area of a face pair, and the cuts around it. */
record Sheet(FacePair pair, Polygon area, List<Cut> cuts) {
    /** The test point lies midway between the sides. */
    Cutout cutout(Subject subject) {
        return new Cutout(
                subject,
                pair.slab()
                        .through(Extents.innermost(area, pair.thickness() / 4))
                        .middle(),
                area.getArea() * pair.thickness(),
                cuts.stream().map(Cut::face).toList(),
                this::holds);
    }

    boolean holds(Vec3 point) {
        return pair.slab().holds(area, point);
    }
}
