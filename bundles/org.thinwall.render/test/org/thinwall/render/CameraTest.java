package org.thinwall.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Vec3;

class CameraTest {
    private static final Viewport VIEWPORT = new Viewport(800, 500, 1);

    @Property(tries = 100, seed = "7")
    void zoomingKeepsWhatIsUnderTheCursor(
            @ForAll @IntRange(max = 800) int x,
            @ForAll @IntRange(max = 500) int y,
            @ForAll @DoubleRange(min = 0.2, max = 5) double factor) {
        Camera camera = Camera.from(new Vec3(1, 2, 3), Vec3.Z).orbit(x, y);
        Vec3 after = camera.zoom(factor, x, y, VIEWPORT).project(camera.pointAt(x, y, VIEWPORT), VIEWPORT);
        assertEquals(0, after.distanceTo(new Vec3(x, y, 0)), 1e-6);
    }

    @Test
    void thePartFollowsADrag() {
        Camera camera = Camera.from(Vec3.Z, Vec3.Y);
        Vec3 near = Vec3.Z.times(10);
        assertTrue(camera.orbit(20, 0).project(near, VIEWPORT).x() > 400);
        assertTrue(camera.orbit(0, 20).project(near, VIEWPORT).y() > 250);
        assertEquals(new Vec3(430, 260, 10), camera.pan(30, 10, VIEWPORT).project(near, VIEWPORT));
    }

    @Test
    void fittingFramesEveryPoint() {
        List<Vec3> points = List.of(new Vec3(100, 0, 7), new Vec3(-30, 900, 2), new Vec3(5, 5, -400));
        Camera camera = Camera.from(new Vec3(1, 1, 1), Vec3.Z).fit(points, VIEWPORT);
        points.stream()
                .map(point -> camera.project(point, VIEWPORT))
                .forEach(at -> assertTrue(at.x() > 0 && at.x() < 800 && at.y() > 0 && at.y() < 500));
    }
}
