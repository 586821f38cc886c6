package org.thinwall.sheets.cutting;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Vec3;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** A thin-sheet region: one connected area of a face pair, and the cutting faces around it. */
record Sheet(FacePair pair, Polygon area, List<SheetCut> cuts) {
    /** The test point need only be well inside, so it is found to the thickness divided by this. */
    private static final double TEST_POINT_RESOLUTION = 4;

    /** Describes the sheet to the stage that cuts it out. Its test point lies midway between the sides. */
    Cutout cutout(Subject subject) {
        return new Cutout(
                subject,
                pair.slab()
                        .through(Extents.innermost(area, pair.thickness() / TEST_POINT_RESOLUTION))
                        .middle(),
                area.getArea() * pair.thickness(),
                cuts.stream().map(SheetCut::face).toList(),
                this::holds);
    }

    boolean holds(Vec3 point) {
        return pair.slab().holds(area, point);
    }
}
