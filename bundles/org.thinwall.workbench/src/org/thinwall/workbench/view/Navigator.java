package org.thinwall.workbench.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.render.Camera;
import org.thinwall.render.Viewport;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.measure.Measurement;

/** Turns the mouse and the keys on the 3D view into moves of the camera and picks. */
final class Navigator {
    private static final double DEGREES_PER_PIXEL = 0.4;
    /** A press that moves fewer pixels than this is a click. */
    private static final int CLICK = 4;
    /** The pixels that one press of an arrow key stands for. */
    private static final int KEY_STEP = 25;

    /** A measuring click within this many pixels of a corner takes the corner. */
    private static final int SNAP = 7;

    private static final double ZOOM_STEP = 1.2;

    private final Screen screen;
    private final Session session;
    private final ViewOptions options;
    private int lastX;
    private int lastY;
    /** A button went down on this view. Otherwise the last position is stale, and a move is no drag. */
    private boolean pressed;

    private boolean dragged;
    private boolean boxing;

    Navigator(Screen screen, Session session, ViewOptions options) {
        this.screen = screen;
        this.session = session;
        this.options = options;
    }

    /** The listener hears of the face under the pointer whenever that moves with no button down. */
    void attach(Consumer<Optional<Subject>> hover) {
        screen.addListener(SWT.MouseDown, this::press);
        screen.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
                hover.accept(screen.faceAt(event.x, event.y));
            } else if (pressed) {
                drag(event);
            }
        });
        screen.addListener(SWT.MouseExit, event -> hover.accept(Optional.empty()));
        screen.addListener(SWT.MouseUp, this::release);
        // The right button pans too, so its menu waits until it is released.
        screen.addListener(SWT.MenuDetect, event -> event.doit = event.detail == SWT.MENU_KEYBOARD);
        screen.addListener(SWT.MouseDoubleClick, event -> options.flyTo(session.selection()));
        screen.addListener(SWT.MouseWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
        screen.addListener(SWT.KeyDown, this::key);
        screen.addListener(
                SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.detail == SWT.TRAVERSE_MNEMONIC);
    }

    private void press(Event event) {
        pressed = true;
        lastX = event.x;
        lastY = event.y;
        dragged = false;
        boxing = event.button == 1 && (event.stateMask & SWT.MOD1) != 0;
        screen.setFocus();
    }

    private void drag(Event event) {
        dragged |= Math.abs(event.x - lastX) + Math.abs(event.y - lastY) >= CLICK;
        if (dragged && boxing) {
            screen.showBand(Box.around(List.of(new Vec3(lastX, lastY, 0), new Vec3(event.x, event.y, 0))));
        } else if (dragged) {
            move(event.x - lastX, event.y - lastY, (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
            lastX = event.x;
            lastY = event.y;
        }
    }

    private void release(Event event) {
        if (!pressed) {
            return;
        }
        pressed = false;
        if (dragged && boxing) {
            session.select(Stream.concat(session.selection().stream(), screen.endBand().stream())
                    .distinct()
                    .toList());
        } else if (event.button == 1 && !dragged && options.measurement().isPresent()) {
            measure(options.measurement().orElseThrow(), event.x, event.y);
        } else if (event.button == 1 && !dragged) {
            List<Subject> selection =
                    new ArrayList<>((event.stateMask & SWT.MOD1) == 0 ? List.of() : session.selection());
            screen.faceAt(event.x, event.y)
                    .filter(face -> !selection.remove(face))
                    .ifPresent(selection::add);
            session.select(selection);
        } else if (event.button == 3 && !dragged) {
            screen.faceAt(event.x, event.y)
                    .filter(face -> !session.selection().contains(face))
                    .map(List::of)
                    .ifPresent(session::select);
            screen.setToolTipText(null);
            screen.getMenu().setVisible(true);
        }
    }

    /** A click beside the part starts anew. */
    private void measure(Measurement measurement, int x, int y) {
        Camera camera = options.camera();
        double snap = camera.pointAt(0, 0, options.viewport()).distanceTo(camera.pointAt(SNAP, 0, options.viewport()));
        options.setMeasurement(Optional.of(
                screen.pointAt(x, y).map(pick -> measurement.with(pick, snap)).orElseGet(measurement::cleared)));
    }

    private void escape() {
        if (options.measurement().isPresent()) {
            options.setMeasuring(false);
        } else {
            session.select(List.of());
        }
    }

    private void key(Event event) {
        boolean pan = (event.stateMask & SWT.SHIFT) != 0;
        Viewport viewport = options.viewport();
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> move(-KEY_STEP, 0, pan);
            case SWT.ARROW_RIGHT -> move(KEY_STEP, 0, pan);
            case SWT.ARROW_UP -> move(0, -KEY_STEP, pan);
            case SWT.ARROW_DOWN -> move(0, KEY_STEP, pan);
            case '+', '=' -> zoom(1, viewport.width() / 2, viewport.height() / 2);
            case '-' -> zoom(-1, viewport.width() / 2, viewport.height() / 2);
            case SWT.ESC -> escape();
            default -> {}
        }
    }

    private void move(int across, int down, boolean pan) {
        Camera camera = options.camera();
        options.move(
                pan
                        ? camera.pan(across, down, options.viewport())
                        : camera.orbit(across * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL));
    }

    private void zoom(int steps, int x, int y) {
        options.move(options.camera().zoom(Math.pow(ZOOM_STEP, steps), x, y, options.viewport()));
    }
}
