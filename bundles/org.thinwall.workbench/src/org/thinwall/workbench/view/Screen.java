package org.thinwall.workbench.view;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.thinwall.geometry.Box;
import org.thinwall.render.Camera;
import org.thinwall.render.Look;
import org.thinwall.render.Picker;
import org.thinwall.render.Viewport;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.widgets.Widgets;

/** The canvas of the 3D view. It shows the last picture that was made, and says what lies under a pixel of it. */
public final class Screen extends Canvas {
    private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private final Painter painter;
    private Optional<Painter.Frame> frame = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String message = "";
    private Optional<Box> band = Optional.empty();

    Screen(Composite parent) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        Display display = getDisplay();
        painter = new Painter(
                made -> {
                    ImageData pixels = pixels(made.image());
                    later(display, () -> show(made, pixels));
                },
                fault -> later(display, () -> {
                    message = fault;
                    redraw();
                }));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> {
            painter.close();
            image.ifPresent(Image::dispose);
        });
    }

    /** How the picture on the screen was drawn. */
    public Optional<Look> look() {
        return frame.map(Painter.Frame::look);
    }

    /** The event that the picture on the screen shows. */
    public Optional<Integer> moment() {
        return frame.map(shown -> shown.snapshot().moment());
    }

    /** The picture on the screen, in device pixels. */
    public Optional<BufferedImage> picture() {
        return frame.map(Painter.Frame::image);
    }

    /** The face under a pixel or, in the exploded view, the region. */
    public Optional<Subject> faceAt(int x, int y) {
        return frame.flatMap(shown -> shown.snapshot().pick(shown.look(), shown.camera(), x, y, shown.viewport()));
    }

    /** The point under a pixel, if the picture is of the part itself. */
    Optional<Picker.Pick> pointAt(int x, int y) {
        return frame.filter(shown -> shown.snapshot().exhibit().isEmpty())
                .flatMap(shown -> shown.snapshot()
                        .run()
                        .picker()
                        .pickPoint(shown.look(), shown.camera(), x, y, shown.viewport()));
    }

    /** Draws a box of pixels over the picture. */
    void showBand(Box pixels) {
        band = Optional.of(pixels);
        redraw();
    }

    /** Takes that box away, and gives the faces that it held. */
    List<Subject> endBand() {
        List<Subject> held = band.flatMap(pixels -> frame.map(
                        shown -> shown.snapshot().pick(shown.look(), shown.camera(), pixels, shown.viewport())))
                .orElse(List.of());
        band = Optional.empty();
        redraw();
        return held;
    }

    Viewport viewport() {
        Point size = getSize();
        return new Viewport(size.x, size.y, getMonitor().getZoom() / 100.0);
    }

    void request(Snapshot snapshot, Camera camera, Viewport viewport) {
        painter.request(snapshot, camera, viewport);
    }

    private void later(Display display, Runnable work) {
        Widgets.later(display, () -> {
            if (!isDisposed()) {
                work.run();
            }
        });
    }

    private void show(Painter.Frame made, ImageData pixels) {
        Viewport size = made.viewport();
        image.ifPresent(Image::dispose);
        image = Optional.of(new Image(getDisplay(), (ImageDataProvider)
                zoom -> size.width() * zoom / 100 == pixels.width
                        ? pixels
                        : pixels.scaledTo(size.width() * zoom / 100, size.height() * zoom / 100)));
        frame = Optional.of(made);
        message = "";
        redraw();
    }

    private void paint(GC gc) {
        gc.fillRectangle(getClientArea());
        image.ifPresent(picture -> gc.drawImage(picture, 0, 0));
        gc.drawText(message, 12, 12, true);
        band.ifPresent(box -> {
            gc.setLineStyle(SWT.LINE_DASH);
            gc.drawRectangle(
                    (int) box.min().x(),
                    (int) box.min().y(),
                    (int) (box.max().x() - box.min().x()),
                    (int) (box.max().y() - box.min().y()));
        });
    }

    private static ImageData pixels(BufferedImage picture) {
        int[] values = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        byte[] bytes = new byte[Integer.BYTES * values.length];
        ByteBuffer.wrap(bytes).asIntBuffer().put(values);
        return new ImageData(picture.getWidth(), picture.getHeight(), 32, RGB, 4, bytes);
    }
}
