package org.thinwall.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Recorder;

/** What the stages share while they work on one solid. */
public final class StageContext implements AutoCloseable {
    private final Solid solid;
    private final Settings settings;
    private final Recorder trace;
    private final Map<Class<?>, Object> products = new HashMap<>();
    private final Deque<Runnable> cleanups = new ArrayDeque<>();

    public StageContext(Solid solid, Settings settings, Recorder trace) {
        this.solid = solid;
        this.settings = settings;
        this.trace = trace;
    }

    public Solid solid() {
        return solid;
    }

    public Settings settings() {
        return settings;
    }

    public Recorder trace() {
        return trace;
    }

    /** Leaves something for later stages. */
    public <T> void provide(Class<T> kind, T product) {
        products.put(kind, product);
    }

    /** What an earlier stage has left, if it has. */
    public <T> Optional<T> find(Class<T> kind) {
        return Optional.ofNullable(kind.cast(products.get(kind)));
    }

    /** What a stage named in {@link Stage#needs} has left. */
    public <T> T require(Class<T> kind) {
        return find(kind)
                .orElseThrow(
                        () -> new IllegalStateException("No earlier stage has provided a " + kind.getSimpleName()));
    }

    /** Has something freed once all stages are done. */
    public void atClose(Runnable cleanup) {
        cleanups.push(cleanup);
    }

    @Override
    public void close() {
        while (!cleanups.isEmpty()) {
            cleanups.pop().run();
        }
    }

    /** The mean thickness of its walls: twice its volume over its area. */
    public double meanWall() {
        return 2 * solid.getVolume() / solid.getArea();
    }
}
