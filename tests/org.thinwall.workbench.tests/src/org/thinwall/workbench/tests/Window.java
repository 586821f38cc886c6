package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.thinwall.model.brep.Solid;
import org.thinwall.workbench.view.Screen;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;
import org.thinwall.workbench.widgets.Widgets;

/**
 * The real application on a thread of its own, driven through its widgets and its keys. A process can start one only.
 */
final class Window implements AutoCloseable {
    static final Path SAMPLES = Path.of(System.getProperty("thinwall.samples"));

    private static final int PATIENCE_SECONDS = 40;

    private final CompletableFuture<Void> running = new CompletableFuture<>();
    private final Thread thread = new Thread(this::run, "Workbench");
    private final Shell shell;
    private int sent;

    /** Starts as {@code thinwall open samples/ribbed-cover.step --at 900} does. */
    Window() {
        thread.setDaemon(true);
        thread.start();
        running.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        await("an active window", () -> display().getActiveShell() != null);
        shell = call(() -> display().getActiveShell());
        // The pointer would light up whichever face it rests on.
        act(() -> display().setCursorLocation(0, 0));
    }

    @Override
    public void close() throws InterruptedException {
        leave(shell::close);
        thread.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
        assertFalse(thread.isAlive());
    }

    Display display() {
        return Display.findDisplay(thread);
    }

    Shell shell() {
        return shell;
    }

    <T> T call(Supplier<T> work) {
        return display().syncCall(work::get);
    }

    void act(Runnable work) {
        display().syncExec(work);
    }

    void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!call(condition::getAsBoolean)) {
            assertTrue(System.nanoTime() < end, "Gave up waiting for " + what);
            LockSupport.parkNanos(2_000_000);
        }
    }

    /** The widget with a name. */
    <T extends Control> T find(Class<T> kind, String name) {
        return call(() -> all(shell)
                .filter(control -> name.equals(control.getData(Widgets.NAME)))
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name)));
    }

    Screen screen() {
        await("the 3D view", () -> all(shell).anyMatch(Screen.class::isInstance));
        return find(Screen.class, "screen");
    }

    /** The text of the caption with a name, or of the first such line in any formatted text. */
    String text(String name) {
        return lines(name).stream().findFirst().orElseGet(() -> call(find(Caption.class, name)::text));
    }

    /** The lines of formatted text that have a name. */
    List<String> lines(String name) {
        return call(() -> Stream.concat(all(shell), Stream.of(shell.getShells()).flatMap(Window::all))
                .filter(Prose.class::isInstance)
                .flatMap(prose -> ((Prose) prose).page().lines().stream())
                .filter(line -> line.name().equals(name))
                .map(Page.Line::text)
                .toList());
    }

    /** Clicks on the first place where some words stand in a formatted text. */
    void clickLink(String name, String words) {
        StyledText text = find(Prose.class, name).control();
        Point place = call(() -> {
            int offset = text.getText().indexOf(words);
            assertTrue(offset >= 0, "No " + words + " in " + text.getText());
            text.setSelection(offset + 1);
            return text.getLocationAtOffset(offset + 1);
        });
        click(text, place.x + 1, place.y + 4);
    }

    /** Double-clicks the first row of a table that has a cell with some text. */
    void openRow(String name, String cell) {
        pickRow(name, cell);
        send(find(Table.class, name), SWT.DefaultSelection);
    }

    /** Changes a setting, and waits for the comparison with the run before. */
    void set(String setting, String value) {
        showTab("Settings");
        pickRow("settings", setting);
        enter("setting value", value);
        showTab("Compare");
        await("the new run", () -> text("comparison").endsWith("→ " + value + "."));
    }

    /** The cells of a table, row by row. */
    List<List<String>> rows(String name) {
        Table table = find(Table.class, name);
        return call(() -> Stream.of(table.getItems())
                .map(row -> IntStream.range(0, Math.max(1, table.getColumnCount()))
                        .mapToObj(row::getText)
                        .toList())
                .toList());
    }

    /** Picks the first row of a table that has a cell with some text. */
    void pickRow(String name, String cell) {
        int index = rows(name).stream().map(row -> row.contains(cell)).toList().indexOf(true);
        assertTrue(index >= 0, "No " + cell + " in " + name);
        Table table = find(Table.class, name);
        act(() -> table.setSelection(index));
        send(table, SWT.Selection);
    }

    void choose(String name, String item) {
        Combo combo = find(Combo.class, name);
        act(() -> combo.select(combo.indexOf(item)));
        assertEquals(item, call(combo::getText));
        send(combo, SWT.Selection);
    }

    /** Types into a field, and presses Enter. */
    void enter(String name, String text) {
        Text field = find(Text.class, name);
        act(() -> field.setText(text));
        send(field, SWT.DefaultSelection);
    }

    void showTab(String title) {
        CTabItem tab = call(() -> all(shell)
                .filter(CTabFolder.class::isInstance)
                .flatMap(folder -> Stream.of(((CTabFolder) folder).getItems()))
                .filter(item -> item.getParent().isVisible() && item.getText().equals(title))
                .findFirst()
                .orElseThrow());
        act(() -> {
            tab.getParent().setSelection(tab);
            Event event = new Event();
            event.item = tab;
            tab.getParent().notifyListeners(SWT.Selection, event);
        });
    }

    /** Presses a button of the perspective switcher. */
    void switchTo(String perspective) {
        ToolBar bar = find(ToolBar.class, "perspectives");
        act(() -> Stream.of(bar.getItems())
                .filter(item -> item.getText().strip().equals(perspective))
                .forEach(item -> {
                    item.setSelection(true);
                    item.notifyListeners(SWT.Selection, new Event());
                }));
    }

    void send(Widget widget, int type) {
        Event event = new Event();
        // Two events with the same time would count as one double click.
        event.time = ++sent;
        act(() -> widget.notifyListeners(type, event));
    }

    /** Tells the listeners directly, since a posted click does not arrive under Xvfb. */
    void click(Control control, int x, int y) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.button = 1;
            event.count = 1;
            event.x = x;
            event.y = y;
            act(() -> control.notifyListeners(type, event));
        }
    }

    /** Presses keys on the X server, as in "shift+F5". Keys that SWT posts lose their Shift. */
    void press(String keys) {
        Xdotool.run("key", keys);
    }

    /** Opens a file as a drop on the window does, and waits for its picture. Unsaved work is discarded. */
    void open(Path file) {
        Screen screen = screen();
        await("the first part", () -> screen.look().isPresent());
        Solid before = call(() -> screen.look().orElseThrow().solid());
        leave(() -> drop(file));
        await(file.toString(), () -> !screen.look().orElseThrow().solid().equals(before));
        awaitFocus();
    }

    /** Drops a file on the window. Call it on the display's thread. */
    void drop(Path file) {
        DropTarget target = (DropTarget) shell.getData(DND.DROP_TARGET_KEY);
        DropTargetEvent drop = Drops.of(target, file);
        Stream.of(target.getDropListeners()).forEach(listener -> listener.drop(drop));
    }

    /** Whatever settings the title names. */
    void awaitTitle(String name) {
        await(name, () -> shell.getText().replaceFirst(" \\[.*]", "").equals(name + " – Thinwall"));
    }

    /** Picks an item of a menu, and does not wait for what that does. */
    void pickMenu(String menu, String item) {
        display().asyncExec(() -> {
            Menu items = item(shell.getMenuBar(), menu).getMenu();
            items.notifyListeners(SWT.Show, new Event());
            item(items, item).notifyListeners(SWT.Selection, new Event());
            items.notifyListeners(SWT.Hide, new Event());
        });
    }

    static MenuItem item(Menu menu, String label) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu item " + label));
    }

    private void leave(Runnable how) {
        boolean unsaved = call(shell::getText).startsWith("*");
        display().asyncExec(how);
        if (unsaved) {
            dismiss("Unsaved Work", "Discard");
        }
    }

    static Stream<Control> all(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Window::all)
                        : Stream.empty());
    }

    private void run() {
        String[] args = {SAMPLES.resolve("ribbed-cover.step").toString(), "--at", "900"};
        var context = (IApplicationContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, given) -> switch (method.getName()) {
                    case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, args);
                    case "getBrandingProperty" -> Platform.getProduct().getProperty((String) given[0]);
                    case "getBrandingBundle" -> Platform.getProduct().getDefiningBundle();
                    case "applicationRunning" -> running.complete(null);
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "equals" -> proxy == given[0];
                    default -> null;
                });
        try {
            new E4Application().start(context);
        } catch (Exception | LinkageError e) {
            running.completeExceptionally(e);
        }
    }

    /** The titles of the dialogs that are up. */
    List<String> dialogs() {
        return call(() -> Stream.of(shell.getShells())
                .filter(Shell::isVisible)
                .map(Shell::getText)
                .toList());
    }

    /** Waits for a dialog, and presses one of its buttons. */
    void answer(String title, String button) {
        dismiss(title, button);
        awaitFocus();
    }

    /** The same where another dialog may follow. */
    void dismiss(String title, String button) {
        send(button(dialog(title), button), SWT.Selection);
    }

    /** Waits for a dialog, and gives its message. */
    String question(String title) {
        Shell dialog = dialog(title);
        return call(() -> all(dialog)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining()));
    }

    void awaitFocus() {
        await("the window", () -> shell.equals(display().getActiveShell()));
    }

    private Shell dialog(String title) {
        await(title, () -> dialogs().contains(title));
        return call(() -> Stream.of(shell.getShells())
                .filter(other -> other.getText().equals(title))
                .findFirst()
                .orElseThrow());
    }

    void pressButton(String text) {
        send(button(shell, text), SWT.Selection);
    }

    private Button button(Shell within, String text) {
        return call(() -> all(within)
                .filter(Button.class::isInstance)
                .map(Button.class::cast)
                .filter(button ->
                        button.isVisible() && button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + text)));
    }
}
