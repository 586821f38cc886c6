package org.thinwall.workbench;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Widgets;

/** Does slow work off the display's thread, one task at a time. A new task cancels the one before it. */
public final class Tasks {
    private final Display display;
    private final Session session;
    private final WorkerAnalyzer analyzer = newWorker();
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "Thinwall tasks"));
    private final AtomicInteger latest = new AtomicInteger();
    private volatile boolean analysing;

    /** The tasks' thread, while cancelling may interrupt it. */
    private @Nullable Thread interruptible;

    Tasks(Display display, Session session) {
        this.display = display;
        this.session = session;
    }

    /** A worker that no task shares, and that is not cancelled with them. Its process starts when it is first used. */
    public static WorkerAnalyzer newWorker() {
        return new WorkerAnalyzer(WorkerPath.find());
    }

    public void start(String title, Task task) {
        cancel();
        int ticket = latest.get();
        session.setActivity(Optional.of(title));
        Consumer<String> progress = activity -> {
            if (ticket != latest.get()) {
                analyzer.cancel();
                interrupt();
            }
            ifCurrent(ticket, () -> session.setActivity(Optional.of(title + ": " + activity.toLowerCase(Locale.ROOT))));
        };
        thread.execute(() -> {
            Runnable ending = ticket == latest.get() ? attempt(task, progress) : () -> {};
            ifCurrent(ticket, () -> {
                session.setActivity(Optional.empty());
                ending.run();
            });
        });
    }

    /** Lends the warm worker to a task. Only while it is lent does cancelling end it. */
    public <T> T withWorker(Analysis<T> analysis) throws IOException {
        analysing = true;
        try {
            return analysis.run(analyzer);
        } finally {
            analysing = false;
        }
    }

    /** Lets cancelling interrupt a part of a task, such as waiting for the solver. That must first report progress. */
    public <T> T interruptibly(Interruptible<T> work) throws IOException {
        setInterruptible(Thread.currentThread());
        try {
            return work.run();
        } finally {
            setInterruptible(null);
            // An interrupt that came too late must not reach the worker's socket.
            Thread.interrupted();
        }
    }

    private synchronized void setInterruptible(@Nullable Thread waiting) {
        interruptible = waiting;
    }

    private synchronized void interrupt() {
        if (interruptible != null) {
            interruptible.interrupt();
        }
    }

    /** Writes a file. It is never cancelled, a later task waits for it, and its failure is always told. */
    public void write(Path file, FileWork work) {
        session.tell("Writing " + file + "…");
        thread.execute(() -> onDisplay(attempt(
                progress -> {
                    try {
                        work.write(file);
                    } finally {
                        onDisplay(() -> session.tell(""));
                    }
                    return () -> session.tell("Wrote " + file + ".");
                },
                activity -> {})));
    }

    /** Stops what is being done. What is shown stays. */
    public void cancel() {
        latest.incrementAndGet();
        if (analysing) {
            analyzer.cancel();
        }
        interrupt();
        session.setActivity(Optional.empty());
    }

    /** Ends the worker, and lets files that are being written be finished. */
    void close() {
        latest.incrementAndGet();
        analyzer.cancel();
        interrupt();
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Runnable attempt(Task task, Consumer<String> progress) {
        try {
            return task.run(progress);
        } catch (CancellationException | ClosedByInterruptException e) {
            return () -> {};
        } catch (IOException | IllegalArgumentException e) {
            return () -> Dialogs.complain(e.getMessage(), e);
        } catch (RuntimeException e) {

            return () -> Dialogs.complain("an internal error: " + e, e);
        }
    }

    private void ifCurrent(int ticket, Runnable work) {
        onDisplay(() -> {
            if (ticket == latest.get()) {
                work.run();
            }
        });
    }

    private void onDisplay(Runnable work) {
        Widgets.later(display, work);
    }

    /** Writes one file. */
    @FunctionalInterface
    public interface FileWork {
        void write(Path file) throws IOException;
    }

    /** Does the slow part, and returns what is then to be done on the display's thread. */
    @FunctionalInterface
    public interface Task {
        Runnable run(Consumer<String> progress) throws IOException;
    }

    /** Work that ends when its thread is interrupted. */
    @FunctionalInterface
    public interface Interruptible<T> {
        T run() throws IOException;
    }

    /** Work that needs the worker. */
    @FunctionalInterface
    public interface Analysis<T> {
        T run(WorkerAnalyzer worker) throws IOException;
    }
}
