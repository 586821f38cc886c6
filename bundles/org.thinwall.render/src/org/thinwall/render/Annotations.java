package org.thinwall.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import org.thinwall.geometry.Vec3;

/** Draws the legend and the triad onto a picture. */
final class Annotations {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int MARGIN = 8;
    private static final int ROW = 17;
    private static final int SWATCH = 11;
    private static final int ARM = 30;

    private Annotations() {}

    /** The colour of the background. */
    static int paper(Look look) {
        return look.isDark() ? 0x23262B : 0xF7F8FA;
    }

    static void draw(BufferedImage image, Look look, Camera camera, Viewport viewport) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.scale(viewport.scale(), viewport.scale());
        pen.setFont(FONT);
        legend(pen, look);
        pen.translate(MARGIN + ARM + 12, viewport.height() - MARGIN - ARM - 12);
        pen.setStroke(new BasicStroke(2));
        arm(pen, camera, Vec3.X, "X", 0xD55E00);
        arm(pen, camera, Vec3.Y, "Y", 0x009E73);
        arm(pen, camera, Vec3.Z, "Z", 0x3A8DD0);
        pen.dispose();
    }

    private static void legend(Graphics2D pen, Look look) {
        int width = look.legend().stream()
                .mapToInt(key -> pen.getFontMetrics().stringWidth(key.text()))
                .max()
                .orElse(0);
        pen.setColor(new Color(0xC8000000 | paper(look), true));
        pen.fillRoundRect(
                MARGIN / 2,
                MARGIN / 2,
                width + SWATCH + 2 * MARGIN,
                look.legend().size() * ROW + MARGIN / 2,
                6,
                6);
        int y = MARGIN;
        for (Look.Key key : look.legend()) {
            pen.setColor(new Color(key.rgb()));
            pen.fillRect(MARGIN, y, SWATCH, SWATCH);
            pen.setColor(look.isDark() ? new Color(0xE4E6EA) : new Color(0x23262B));
            pen.drawString(key.text(), MARGIN + SWATCH + 6, y + SWATCH - 1);
            y += ROW;
        }
    }

    private static void arm(Graphics2D pen, Camera camera, Vec3 axis, String name, int rgb) {
        double x = axis.dot(camera.right());
        double y = -axis.dot(camera.up());
        pen.setColor(new Color(rgb));
        pen.draw(new Line2D.Double(0, 0, ARM * x, ARM * y));
        pen.drawString(name, (float) ((ARM + 9) * x - 4), (float) ((ARM + 9) * y + 4));
    }
}
