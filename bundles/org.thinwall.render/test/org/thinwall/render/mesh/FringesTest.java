package org.thinwall.render.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

class FringesTest {
    /** The level falls from 1 at a corner to 0 at the opposite side, so the area above a level goes with its square. */
    @Test
    void eachBandGetsTheAreaBetweenItsContours() {
        Fringes fringes = new Fringes();
        fringes.add(
                new Fringes.Point(Vec3.ZERO, Vec3.Z, 1),
                new Fringes.Point(Vec3.X, Vec3.ZERO, 0),
                new Fringes.Point(Vec3.Y, Vec3.ZERO, 0));
        for (int band = 0; band < Fringes.BANDS; band++) {
            List<Vec3> corners =
                    fringes.corners(band).stream().map(Fringes.Point::rest).toList();
            double area = IntStream.range(0, corners.size() / 3)
                    .mapToDouble(i ->
                            ElementShape.area(corners.subList(3 * i, 3 * i + 3)).z())
                    .sum();
            double far = 1 - (double) band / Fringes.BANDS;
            double near = far - 1.0 / Fringes.BANDS;
            assertEquals((far * far - near * near) / 2, area, 1e-12);
        }
    }
}
