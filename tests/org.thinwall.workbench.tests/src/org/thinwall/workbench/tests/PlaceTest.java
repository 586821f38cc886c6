package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.workbench.view.Screen;

/** Only the user's own choice moves the selection or the moment, and every move can be taken back. */
@ExtendWith(SharedWindow.class)
class PlaceTest {
    private final Window window;
    private final Screen screen;

    PlaceTest(Window window) {
        this.window = window;
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
        window.switchTo("Debug");
        screen = window.screen();
    }

    @Test
    void visitingEveryTabMovesNothing() {
        window.set("steepAngle", "89");
        pickTheMiddle();
        List<Object> before = place();
        for (String tab : List.of(
                "Margins",
                "Compare",
                "Rules",
                "Problems",
                "Settings",
                "Polygons",
                "Breakpoints",
                "Ribs",
                "Pairs",
                "Regions",
                "Mid-surface",
                "Mesh",
                "History",
                "Graph",
                "Why",
                "Outline",
                "Steps")) {
            window.showTab(tab);
            assertEquals(before, place(), tab);
        }
        Map.of("Margins", "margins", "Compare", "changes", "Rules", "rules", "Steps", "events")
                .forEach((tab, table) -> {
                    window.showTab(tab);
                    assertTrue(window.call(window.find(Table.class, table)::setFocus));
                    assertEquals(before, place(), tab);
                });
    }

    @Test
    void backAndForwardRetraceAPickAndAJump() {
        List<Object> start = place();
        pickTheMiddle();
        List<Object> picked = place();
        assertEquals(start.get(1), picked.get(1), "a pick leaves the moment");
        assertTrue(window.text("headline").startsWith(selected() + " "), "Decision follows the pick");

        window.press("F3");
        window.await("the cause", () -> !place().get(1).equals(start.get(1)));
        List<Object> cause = place();
        assertEquals(picked.get(2), cause.get(2));
        for (List<Object> earlier : List.of(picked, start)) {
            window.press("alt+Left");
            window.await("the place before", () -> place().equals(earlier));
        }
        for (List<Object> later : List.of(picked, cause)) {
            window.press("alt+Right");
            window.await("the place after", () -> place().equals(later));
        }
    }

    @Test
    void aFlipRunsUpToItsStageStaysAtItsDecisionAndCanBeUndone() {
        window.showTab("Rules");
        window.pickRow("rules", "flats.holds-label");
        String before = window.text("headline");
        window.clickLink("decision", "try it");
        window.await("the flip", () -> !window.lines("flipped").isEmpty());
        assertEquals(
                before.contains(" holds ")
                        ? before.replace(" holds ", " fails ")
                        : before.replace(" fails ", " holds "),
                window.text("headline"));
        assertTrue(
                window.text("flipped").matches("Changed: \\d+ (roomy → cramped|cramped → roomy)\\. Undo"),
                window.text("flipped"));
        assertEquals("*ribbed-cover.step [labelSize changed] – Thinwall", window.call(window.shell()::getText));
        assertTrue(window.text("status").startsWith("Ran up to the stage flats."), window.text("status"));
        assertFalse(hasRibRules());

        window.press("ctrl+r");
        window.await("the later stages", this::hasRibRules);
        window.press("ctrl+u");
        window.await("the flipped run", () -> !hasRibRules());
        window.clickLink("decision", "Undo");
        assertEquals(before, window.text("headline"));
        assertEquals("ribbed-cover.step – Thinwall", window.call(window.shell()::getText));
        assertTrue(hasRibRules());
    }

    @Test
    void aMoveWithNoPressDoesNotOrbit() {
        Subject face = pickTheMiddle();
        Point size = window.call(screen::getSize);
        List<Optional<Subject>> before = facesAcross(size);
        Event move = new Event();
        move.stateMask = SWT.BUTTON1;
        window.act(() -> screen.notifyListeners(SWT.MouseMove, move));
        window.press("alt+Home");
        window.await("a new picture", () -> screen.moment().equals(Optional.of(Trace.ROOT)));
        assertEquals(before, facesAcross(size));
        assertEquals(face.toString(), selected());
    }

    @Test
    void settingsCanBeSearched() {
        window.showTab("Settings");
        window.enter("setting search", "CUTTING gives up");
        List<String> found =
                window.rows("settings").stream().map(row -> row.get(0)).toList();
        window.enter("setting search", "");
        assertEquals(List.of("maxCutTime"), found);
    }

    @Test
    void theMenuOfAnEventOpensThePageOfItsRule() {
        window.showTab("Rules");
        window.pickRow("rules", "flats.holds-label");
        Menu menu = window.call(window.find(Table.class, "rules")::getMenu);
        window.send(menu, SWT.Show);
        window.send(window.call(() -> Window.item(menu, "Help on This Rule")), SWT.Selection);
        assertEquals("flats.holds-label", window.text("title"));
        assertTrue(window.text("setting").startsWith("labelSize = 15 mm"), window.text("setting"));
        window.pickMenu("Help", "Keys");
        window.await("the keys", () -> window.lines("f5").equals(List.of("F5:  step into")));
        window.act(() -> Stream.of(window.shell().getShells()).forEach(Shell::close));
        window.awaitFocus();
    }

    private boolean hasRibRules() {
        return window.rows("rules").stream().anyMatch(row -> row.get(0).startsWith("ribs."));
    }

    private List<Optional<Subject>> facesAcross(Point size) {
        return window.call(() -> IntStream.range(0, 20)
                .mapToObj(i -> screen.faceAt(i * size.x / 20, i * size.y / 20))
                .toList());
    }

    private Subject pickTheMiddle() {
        Point size = window.call(screen::getSize);
        window.click(screen, size.x / 2, size.y / 2);
        return window.call(() -> screen.faceAt(size.x / 2, size.y / 2).orElseThrow());
    }

    private String selected() {
        return window.text("property").replace("selected: ", "");
    }

    private List<Object> place() {
        return List.of(selected(), window.text("position"), window.text("headline"));
    }
}
