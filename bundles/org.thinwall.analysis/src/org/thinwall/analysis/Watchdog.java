package org.thinwall.analysis;

import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.thinwall.stage.Budget;

/** Ends a worker that overspends its budget, for as long as it is open. */
final class Watchdog implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 500;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private volatile long since = System.nanoTime();
    private volatile Optional<String> verdict = Optional.empty();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the timer is shut down.
    Watchdog(WorkerProcess worker, Budget budget) {
        timer.scheduleWithFixedDelay(
                () -> budget.overspent(worker.handle(), since).ifPresent(cause -> {
                    verdict = Optional.of(cause + ", which the settings maxTime and maxMemory do not allow");
                    worker.close();
                }),
                POLL_MILLISECONDS,
                POLL_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    /** The time starts again, as the next phase of the work does. */
    void rewind() {
        since = System.nanoTime();
    }

    /** Why it has ended the worker, if it has. */
    Optional<String> verdict() {
        return verdict;
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}
