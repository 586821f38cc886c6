package org.thinwall.stage;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Cleans up what is still open when the process is told to end, as by Ctrl-C. */
public final class AtExit {
    private static final Deque<Runnable> PENDING = new ConcurrentLinkedDeque<>();

    private static volatile boolean begun;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtExit::runAll, "clean-up"));
    }

    private AtExit() {}

    /** Returns an action that does the cleanup now instead. It is done once. */
    public static Runnable schedule(Runnable cleanup) {
        PENDING.push(cleanup);
        return () -> {
            if (PENDING.remove(cleanup)) {
                cleanup.run();
            }
        };
    }

    /** The latest goes first. */
    private static void runAll() {
        begun = true;
        for (Runnable cleanup = PENDING.poll(); cleanup != null; cleanup = PENDING.poll()) {
            cleanup.run();
        }
    }

    /** Whether the process is ending, so that what fails now is no fault. */
    public static boolean hasBegun() {
        return begun;
    }
}
