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
        SPARE.set(CompletableFuture.supplyAsync(() -> started(Jit.QUICK)));
    }

    /** The same for a job that meshes. */
    public static void startForMeshing() {
        SPARE.set(CompletableFuture.supplyAsync(() -> started(Jit.OPTIMISING)));
    }

    static String ownClassPath() {
        return System.getProperty("java.class.path");
    }

    /** The spare worker if it has this class path and will do, and else a new one. */
    static WorkerProcess claim(String classPath, Jit jit) throws IOException {
        CompletableFuture<Optional<WorkerProcess>> spare =
                classPath.equals(ownClassPath()) ? SPARE.getAndSet(null) : null;
        Optional<WorkerProcess> ready = spare == null ? Optional.empty() : spare.join();
        if (ready.isPresent() && ready.get().jit().serves(jit)) {
            return ready.get();
        }
        ready.ifPresent(WorkerProcess::close);
        return new WorkerProcess(classPath, jit);
    }

    private static Optional<WorkerProcess> started(Jit jit) {
        try {
            return Optional.of(new WorkerProcess(ownClassPath(), jit));
        } catch (IOException e) {
            // The job that wants a worker tries again, and tells the cause.
            return Optional.empty();
        }
    }
}
