package org.thinwall.debugger;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.render.Palette;
import org.thinwall.workbench.widgets.Widgets;

/** Draws a plan. The wheel magnifies it about the pointer, and a drag moves it. */
public final class PlanCanvas extends Canvas {
    private static final int FIRST = 0x2F7ED8;
    private static final int SECOND = 0xE8590C;
    private static final int RESULT = 0x2BA84A;
    private static final int DOT = 4;

    /** In pixels: Cairo cannot draw a line that ends much further away. */
    private static final double FAR = 20_000;

    private Plan before = Plan.EMPTY;
    private Plan plan = Plan.EMPTY;
    private Vec3 centre = Vec3.ZERO;
    private Vec3 span = new Vec3(1, 1, 0);
    private Vec3 grip = Vec3.ZERO;

    PlanCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> grip = placeAt(event.x, event.y));
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
                hold(grip, event.x, event.y);
            }
        });
        addListener(SWT.MouseVerticalWheel, event -> {
            Vec3 place = placeAt(event.x, event.y);
            span = span.times(event.count > 0 ? 0.7 : 1 / 0.7);
            hold(place, event.x, event.y);
        });
    }

    /** The millimetres to a pixel. */
    public double pixel() {
        return Math.max(
                1e-9, 1.25 * Math.max(span.x() / Math.max(1, getSize().x), span.y() / Math.max(1, getSize().y)));
    }

    /** Shows a plan over the one before it, whole or with its last move magnified. */
    void show(Plan earlier, Plan now, boolean magnified) {
        before = earlier;
        plan = now;
        boolean close = magnified && !now.lines().isEmpty();
        List<Vec3> points = close ? now.lines().stream().flatMap(List::stream).toList() : now.extent();
        if (!points.isEmpty()) {
            Box box = Box.around(points);
            // Room for the circle of the tolerance, unless the move would then be too small to see.
            double margin = now.tolerance() > 0 ? Math.min(now.tolerance(), 4 * box.diagonal()) : box.diagonal() / 10;
            box = box.grown(close ? margin : 0);
            centre = box.min().midway(box.max());
            span = box.max().minus(box.min());
        }
        redraw();
    }

    private void hold(Vec3 place, int x, int y) {
        centre = centre.plus(place.minus(placeAt(x, y)));
        redraw();
    }

    private Vec3 placeAt(int x, int y) {
        return centre.plus(new Vec3(x - getSize().x / 2.0, getSize().y / 2.0 - y, 0).times(pixel()));
    }

    private Point pixelOf(Vec3 place) {
        Vec3 offset = place.minus(centre).times(1 / pixel());
        return new Point(
                (int) Math.round(getSize().x / 2.0 + offset.x()), (int) Math.round(getSize().y / 2.0 - offset.y()));
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setAlpha(110);
        draw(gc, plan.result(), RESULT, 7);
        gc.setAlpha(255);
        draw(gc, plan.first(), FIRST, 3);
        if (plan.tolerance() > 0) {
            gc.setLineStyle(SWT.LINE_DASH);
            draw(gc, before.second(), SECOND, 1);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
        draw(gc, plan.second(), SECOND, 1);
        draw(gc, plan.lines(), Palette.SUBJECT, 2);
        if (plan.tolerance() > 0) {
            paintMove(
                    gc,
                    pixelOf(plan.lines().get(0).get(0)),
                    pixelOf(plan.lines().get(0).get(1)));
        }
        paintKey(gc);
    }

    /** A ring where the point was, a dot where it goes, and a circle as wide as the tolerance. */
    private void paintMove(GC gc, Point from, Point to) {
        gc.drawOval(from.x - DOT, from.y - DOT, 2 * DOT, 2 * DOT);
        gc.setBackground(gc.getForeground());
        gc.fillOval(to.x - DOT, to.y - DOT, 2 * DOT, 2 * DOT);
        int radius = (int) Math.min(FAR, plan.tolerance() / pixel());
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_DOT);
        gc.drawOval(to.x - radius, to.y - radius, 2 * radius, 2 * radius);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    private void paintKey(GC gc) {
        int x = 8;
        for (Map.Entry<String, Integer> key :
                List.of(Map.entry("side 1", FIRST), Map.entry("side 2", SECOND), Map.entry("result", RESULT))) {
            gc.setForeground(new Color(Widgets.colour(key.getValue())));
            gc.drawText(key.getKey(), x, 4, true);
            x += gc.textExtent(key.getKey()).x + 12;
        }
        gc.setForeground(getForeground());
        if (plan.tolerance() > 0) {
            gc.drawText(
                    "dashes: side 2 before\ndotted circle: tolerance\nring to dot: the move",
                    8,
                    6 + gc.getFontMetrics().getHeight(),
                    true);
        }
        BigDecimal length = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(150 * pixel())));
        int y = getClientArea().height - 10;
        int end = 8 + (int) (length.doubleValue() / pixel());
        gc.setForeground(getForeground());
        gc.setLineWidth(2);
        gc.drawLine(8, y, end, y);
        gc.drawText(
                length.toPlainString() + " mm", end + 6, y - gc.getFontMetrics().getHeight() / 2, true);
    }

    private void draw(GC gc, List<List<Vec3>> lines, int rgb, int width) {
        gc.setForeground(new Color(Widgets.colour(rgb)));
        gc.setLineWidth(width);
        for (List<Vec3> corners : lines) {
            for (int i = 1; i < corners.size(); i++) {
                Polyline line = new Polyline(corners.subList(i - 1, i + 1));
                double nearest = line.nearest(centre);
                if (line.at(nearest).distanceTo(centre) < FAR * pixel()) {
                    Point from = pixelOf(line.at(Math.max(0, nearest - FAR * pixel())));
                    Point to = pixelOf(line.at(Math.min(line.length(), nearest + FAR * pixel())));
                    gc.drawLine(from.x, from.y, to.x, to.y);
                }
            }
        }
    }
}
