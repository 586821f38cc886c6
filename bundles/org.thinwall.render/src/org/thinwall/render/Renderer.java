package org.thinwall.render;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.Function;

/** Makes pictures. Use it from one thread. */
public final class Renderer implements AutoCloseable {
    private final GLOffscreenAutoDrawable drawable;
    private final Scene scene;
    private final Target target;

    private Renderer() {
        // Else JOGL probes EGL too, and prints a stack trace where that has no driver.
        System.setProperty("jogl.disable.opengles", "true");
        GLProfile profile = GLProfile.get(GLProfile.GL3);
        GLCapabilities capabilities = new GLCapabilities(profile);
        capabilities.setOnscreen(false);
        capabilities.setFBO(true);
        capabilities.setDoubleBuffered(false);
        drawable = GLDrawableFactory.getFactory(profile).createOffscreenAutoDrawable(null, capabilities, null, 16, 16);
        drawable.display(); // creates the context
        scene = with(Scene::new);
        target = with(Target::new);
    }

    /** Fails with a message for users if there is no display, or no OpenGL on it. */
    public static Renderer open() throws IOException {
        try {
            return new Renderer();
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(
                    "cannot draw: it needs an X display with OpenGL 3.3, for which Mesa is enough (" + e.getMessage()
                            + ")",
                    e);
        }
    }

    /** A picture of the viewport's size in device pixels. */
    public BufferedImage draw(Look look, Camera camera, Viewport viewport) {
        BufferedImage image = with(gl -> {
            target.bind(gl, viewport);
            scene.draw(gl, look, camera, viewport);
            return target.read(gl);
        });
        Annotations.draw(image, look, camera, viewport);
        return image;
    }

    @Override
    public void close() {
        drawable.destroy();
    }

    private <T> T with(Function<GL3, T> work) {
        GLContext context = drawable.getContext();
        if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new IllegalStateException("The OpenGL context is lost");
        }
        try {
            return work.apply(context.getGL().getGL3());
        } finally {
            context.release();
        }
    }
}
