package org.thinwall.sheets.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.TurnedFace;
import org.thinwall.geometry.Vec3;

/** A cut through a wall of 2 mm, along a quarter circle of radius 20 mm. */
class CutPathTest {
    private static final Ray AXIS = new Ray(Vec3.ZERO, Vec3.Z);
    private static final Ruling FIRST = new Ruling(new Vec3(20, 0, 2), new Vec3(20, 0, 0));

    private final CutPath path = new CutPath(new SheetCut(
            fraction -> FIRST.turned(AXIS, fraction * Math.PI / 2),
            new TurnedFace(AXIS, FIRST, Math.PI / 2),
            2,
            false,
            false));

    @Test
    void aPointBesideACurvedCutHasTheStationOfItsAngle() {
        Vec3 point = new Vec3(23, 0, 1).turned(Vec3.Z, Math.PI / 5);
        assertEquals(0.4 * path.length(), path.stationOf(point), 1e-6);
    }

    @Test
    void anIntervalIsTakenWhicheverWayItRuns() {
        path.take(9, 4);
        assertEquals(Optional.of(new CutPath.Interval(4, 9)), path.takenAt(5));
        assertEquals(Optional.empty(), path.takenAt(10));
    }
}
