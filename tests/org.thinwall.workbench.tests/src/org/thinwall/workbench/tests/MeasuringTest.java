package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.render.Look;
import org.thinwall.render.Picker;
import org.thinwall.workbench.measure.Measurement;
import org.thinwall.workbench.view.Screen;

/** Distances, angles and walls, and the position of the section. */
@ExtendWith(SharedWindow.class)
class MeasuringTest {
    private final Window window;

    MeasuringTest(Window window) {
        this.window = window;
    }

    @Test
    void aClickOnADomeGivesItsWallWhereverItMeetsTheTriangles() {
        Screen screen = open("dome");
        window.press("ctrl+m");
        window.await("the tool", () -> legend(screen).contains("click a point to measure"));
        Point size = window.call(screen::getSize);
        for (int offset : new int[] {0, 17, 41}) {
            List<String> before = window.call(() -> legend(screen));
            window.click(screen, size.x / 2 + offset, size.y / 2 - offset);
            window.await("a new reading", () -> !legend(screen).equals(before));
            String wall = window.call(() -> legend(screen)).stream()
                    .filter(key -> key.startsWith("wall"))
                    .findFirst()
                    .orElseThrow();
            assertEquals(2, Double.parseDouble(wall.replaceAll("[a-z ]", "")), 0.005, wall);
        }
        assertEquals("selected: the part", window.text("property"));
        window.press("Escape");
        window.await("its end", () -> !window.find(Button.class, "Measure").getSelection());
    }

    @Test
    void twoPicksGiveTheirDistanceAndTheAngleOrTheGapOfTheirFaces() {
        Screen screen = open("profile-t");
        Solid solid = window.call(() -> screen.look().orElseThrow().solid());
        Face largest = Collections.max(solid.getFaces(), Comparator.comparingDouble(Face::getArea));
        Probe start = Probe.all(largest).get(0);
        Measurement one = new Measurement(solid).with(new Picker.Pick(largest.getId(), start.point()), 0);
        for (Face face : solid.getFaces()) {
            Probe end = Probe.all(face).get(0);
            List<String> readings =
                    one.with(new Picker.Pick(face.getId(), end.point()), 0).readings();
            assertEquals(
                    String.format(Locale.ROOT, "distance %.3f mm", start.point().distanceTo(end.point())),
                    readings.get(0));
            double gap = Math.abs(face.getCentroid().beyond(largest.getCentroid(), start.normal()));
            assertEquals(
                    Math.abs(start.normal().dot(end.normal())) < 0.5
                            ? "angle 90.00°"
                            : String.format(Locale.ROOT, "parallel, %.3f mm apart", gap),
                    readings.get(2));
        }
    }

    @Test
    void theSectionSaysWhereItLiesAndGoesWhereItIsTold() {
        Screen screen = open("profile-t");
        window.choose("section", "Section across Y");
        assertTrue(window.call(window.find(Text.class, "section position")::getText)
                .matches("Y = -?[\\d.]+ mm"));
        window.enter("section position", "12.5");
        window.await(
                "the plane",
                () -> screen.look()
                        .orElseThrow()
                        .section()
                        .filter(plane ->
                                Math.abs(plane.offset() * plane.normal().y() - 12.5) < 0.002)
                        .isPresent());
    }

    private static List<String> legend(Screen screen) {
        return screen.look().orElseThrow().legend().stream().map(Look.Key::text).toList();
    }

    private Screen open(String name) {
        window.open(Window.SAMPLES.resolveSibling("tests/parts/reported/" + name + ".step.gz"));
        return window.screen();
    }
}
