package org.thinwall.analysis;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A worker that starts while its parent is still starting. If no job claims it, it ends with its parent. */
public final class SpareWorker {
    private static final AtomicReference<@Nullable CompletableFuture<Optional<WorkerProcess>>> SPARE =
            new AtomicReference<>();

    private SpareWorker() {}

    /** Starts one on the class path of this process, and does not wait for it. */
    public static void start() {
        SPARE.set(CompletableFuture.supplyAsync(SpareWorker::started));
    }

    static String ownClassPath() {
        return System.getProperty("java.class.path");
    }

    /** The spare worker if it has this class path, and else a new one. */
    static WorkerProcess claim(String classPath) throws IOException {
        CompletableFuture<Optional<WorkerProcess>> spare =
                classPath.equals(ownClassPath()) ? SPARE.getAndSet(null) : null;
        Optional<WorkerProcess> ready = spare == null ? Optional.empty() : spare.join();
        return ready.isPresent() ? ready.get() : new WorkerProcess(classPath);
    }

    private static Optional<WorkerProcess> started() {
        try {
            return Optional.of(new WorkerProcess(ownClassPath()));
        } catch (IOException e) {
            // The job that wants a worker tries again, and tells the cause.
            return Optional.empty();
        }
    }
}
