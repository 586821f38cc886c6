package org.thinwall.kernel.local;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the calls by which one thread cuts and trims a part, so that a new worker can go past one that crashed.
 *
 * <p>OpenCascade's Boolean operations crash on some faulty intersections, where another cut may well succeed. The crash
 * ends the worker, whose parent has heard which call was running. A new worker does the part again. Equal runs make
 * equal calls, so it comes to the same one, and lets that fail like any other cut that the kernel gives up on.
 */
public final class KernelCalls implements AutoCloseable {
    private static final ThreadLocal<@Nullable KernelCalls> OF_THREAD = new ThreadLocal<>();

    private final Set<Integer> crashed;
    private final Consumer<OptionalInt> listener;
    private int count;

    private KernelCalls(Set<Integer> crashed, Consumer<OptionalInt> listener) {
        this.crashed = crashed;
        this.listener = listener;
    }

    /**
     * Numbers the calls of this thread from 0, until the result is closed.
     *
     * @param crashed the numbers of the calls that are to fail without being made
     * @param listener hears the number of each call before it is made, and nothing once it has returned
     */
    public static KernelCalls watch(Set<Integer> crashed, Consumer<OptionalInt> listener) {
        KernelCalls calls = new KernelCalls(Set.copyOf(crashed), listener);
        OF_THREAD.set(calls);
        return calls;
    }

    /** Makes a call. Like the kernel, it fails with an unchecked exception whose message is a clause for users. */
    public static <T> T make(Supplier<T> call) {
        KernelCalls calls = OF_THREAD.get();
        return calls == null ? call.get() : calls.makeNext(call);
    }

    @Override
    public void close() {
        OF_THREAD.remove();
    }

    private <T> T makeNext(Supplier<T> call) {
        int number = count++;
        if (crashed.contains(number)) {
            throw new IllegalStateException("the CAD kernel crashed on it");
        }
        listener.accept(OptionalInt.of(number));
        try {
            return call.get();
        } finally {
            listener.accept(OptionalInt.empty());
        }
    }
}
