package org.thinwall.render;

/**
 * The size of a picture.
 *
 * @param scale the device pixels in one of its own, which is more than 1 on a dense screen
 */
public record Viewport(int width, int height, double scale) {
    public Viewport {
        width = Math.max(1, width);
        height = Math.max(1, height);
    }

    int shorterSide() {
        return Math.min(width, height);
    }

    int deviceWidth() {
        return (int) Math.round(width * scale);
    }

    int deviceHeight() {
        return (int) Math.round(height * scale);
    }
}
