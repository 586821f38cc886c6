package org.thinwall.workbench.view;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.jspecify.annotations.Nullable;
import org.thinwall.render.Camera;
import org.thinwall.render.Look;
import org.thinwall.render.Renderer;
import org.thinwall.render.Viewport;

/** Makes pictures on a thread of its own. While it is busy, a newer request replaces one that waits. */
final class Painter {
    /** A picture, and what it shows. */
    record Frame(Snapshot snapshot, Look look, Camera camera, Viewport viewport, BufferedImage image) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread daemon = new Thread(work, "Thinwall painter");
        daemon.setDaemon(true);
        return daemon;
    });
    private final AtomicReference<Optional<Runnable>> waiting = new AtomicReference<>(Optional.empty());
    private final Consumer<Frame> done;
    private final Consumer<String> failed;
    private @Nullable Renderer renderer;

    /** Both listeners are called on the painter's thread. */
    Painter(Consumer<Frame> done, Consumer<String> failed) {
        this.done = done;
        this.failed = failed;
    }

    void request(Snapshot snapshot, Camera camera, Viewport viewport) {
        waiting.set(Optional.of(() -> paint(snapshot, camera, viewport)));
        thread.execute(() -> waiting.getAndSet(Optional.empty()).ifPresent(Runnable::run));
    }

    void close() {
        waiting.set(Optional.empty());
        thread.execute(() -> Optional.ofNullable(renderer).ifPresent(Renderer::close));
        thread.shutdown();
    }

    private void paint(Snapshot snapshot, Camera camera, Viewport viewport) {
        try {
            Renderer ready = renderer == null ? Renderer.open() : renderer;
            renderer = ready;
            Look look = snapshot.look();
            done.accept(new Frame(snapshot, look, camera, viewport, ready.draw(look, camera, viewport)));
        } catch (IOException | RuntimeException e) {
            ILog.of(Painter.class).error("The 3D view failed", e);
            failed.accept("Thinwall " + e.getMessage());
        }
    }
}
