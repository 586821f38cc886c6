package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.thinwall.workbench.view.Screen;

@ExtendWith(SharedWindow.class)
class ThemeTest {
    private static final RGB DARK = new RGB(0x23, 0x26, 0x2b);
    private static final RGB LIGHT = new RGB(0xff, 0xff, 0xff);

    private final Window window;

    ThemeTest(Window window) {
        this.window = window;
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
    }

    @Test
    void switchesAfterAPickOtherPerspectivesAndAnotherPart() {
        Screen screen = window.screen();
        window.click(screen, window.call(screen::getSize).x / 2, window.call(screen::getSize).y / 2);
        for (int i = 0; i < 3; i++) {
            window.pickMenu("Window", "Next Perspective");
        }
        switchTo("Dark Theme", DARK);
        window.open(Window.SAMPLES.resolve("flanged-tray.step"));
        switchTo("Light Theme", LIGHT);
        assertEquals("selected: the part", window.text("property"));
    }

    @Test
    void noRowOutlivesItsPlaceInATable() {
        window.showTab("Rules");
        window.pickRow("rules", "faces.wall.rim");
        Table table = window.find(Table.class, "rules");
        List<TableItem> made = new ArrayList<>();
        Listener collect = event -> made.add((TableItem) event.item);
        window.act(() -> table.addListener(SWT.SetData, collect));
        window.open(Window.SAMPLES.resolve("flanged-tray.step"));
        window.act(() -> table.removeListener(SWT.SetData, collect));
        assertFalse(made.isEmpty());
        assertEquals(
                0,
                window.call(() -> made.stream()
                        .filter(row -> !row.isDisposed() && table.indexOf(row) < 0)
                        .count()));
    }

    @Test
    void rowsThatWereOutOfViewKeepTheirText() {
        window.showTab("Rules");
        Table table = window.find(Table.class, "rules");
        int count = window.call(() -> table.getItems().length);
        switchTo("Dark Theme", DARK);
        switchTo("Light Theme", LIGHT);
        List<List<String>> rows = window.rows("rules");
        assertEquals(
                count,
                IntStream.range(0, count)
                        .filter(row -> !rows.get(row).get(0).isEmpty())
                        .count());
    }

    private void switchTo(String theme, RGB background) {
        window.pickMenu("Window", theme);
        Tree outline = window.find(Tree.class, "outline");
        window.await(theme, () -> outline.getBackground().getRGB().equals(background));
    }
}
