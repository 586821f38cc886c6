package org.thinwall.render;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL3;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;

/** A multisampled frame buffer that can be read back as an image. */
final class Target {
    private static final int SAMPLES = 4;

    /** The multisampled frame buffer, then the plain one. */
    private final int[] frames = new int[2];
    /** Multisampled colour, multisampled depth and stencil, plain colour. */
    private final int[] stores = new int[3];

    private int width;
    private int height;
    private IntBuffer pixels = Buffers.newDirectIntBuffer(1);

    Target(GL3 gl) {
        gl.glGenFramebuffers(frames.length, frames, 0);
        gl.glGenRenderbuffers(stores.length, stores, 0);
    }

    void bind(GL3 gl, Viewport viewport) {
        if (width != viewport.deviceWidth() || height != viewport.deviceHeight()) {
            width = viewport.deviceWidth();
            height = viewport.deviceHeight();
            pixels = Buffers.newDirectIntBuffer(width * height);
            attach(gl, frames[0], stores[0], SAMPLES, GL3.GL_RGBA8, GL3.GL_COLOR_ATTACHMENT0);
            attach(gl, frames[0], stores[1], SAMPLES, GL3.GL_DEPTH24_STENCIL8, GL3.GL_DEPTH_STENCIL_ATTACHMENT);
            attach(gl, frames[1], stores[2], 0, GL3.GL_RGBA8, GL3.GL_COLOR_ATTACHMENT0);
        }
        gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, frames[0]);
        gl.glViewport(0, 0, width, height);
    }

    BufferedImage read(GL3 gl) {
        gl.glBindFramebuffer(GL3.GL_DRAW_FRAMEBUFFER, frames[1]);
        gl.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL3.GL_COLOR_BUFFER_BIT, GL3.GL_NEAREST);
        gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, frames[1]);
        gl.glReadPixels(0, 0, width, height, GL3.GL_BGRA, GL3.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] rows = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int y = 0; y < height; y++) {
            pixels.get((height - 1 - y) * width, rows, y * width, width);
        }
        return image;
    }

    private void attach(GL3 gl, int frame, int store, int samples, int format, int attachment) {
        gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, frame);
        gl.glBindRenderbuffer(GL3.GL_RENDERBUFFER, store);
        gl.glRenderbufferStorageMultisample(GL3.GL_RENDERBUFFER, samples, format, width, height);
        gl.glFramebufferRenderbuffer(GL3.GL_FRAMEBUFFER, attachment, GL3.GL_RENDERBUFFER, store);
    }
}
