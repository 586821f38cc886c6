package org.thinwall.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.StudyFile;

/**
 * Threads that share some analyzers. There is a thread to spare, so that no analyzer idles while its study is saved.
 *
 * @param <T> what a task is about
 */
final class AnalyzerPool<T> implements AutoCloseable {
    /** Work for one analyzer. */
    @FunctionalInterface
    interface Task {
        StudyFile run(Analyzer analyzer) throws IOException;
    }

    /** A task that has ended. */
    record Done<T>(T item, Future<StudyFile> outcome) {
        /** Throws what the task threw. */
        StudyFile study() throws IOException {
            try {
                return outcome.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof IOException cause) {
                    throw cause;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            }
        }
    }

    private final ExecutorService threads;
    private final Queue<Analyzer> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<Analyzer> analyzers;
    private final Semaphore turns;

    /** It holds one, so that finished studies do not pile up. */
    private final BlockingQueue<Done<T>> done = new ArrayBlockingQueue<>(1);

    AnalyzerPool(int size, Supplier<Analyzer> analyzers) {
        this.analyzers = analyzers;
        turns = new Semaphore(size, true);
        threads = Executors.newFixedThreadPool(size + 1);
    }

    void submit(T item, Task task) {
        threads.execute(() -> {
            FutureTask<StudyFile> outcome = new FutureTask<>(() -> task.run(this::analyze));
            outcome.run();
            try {
                done.put(new Done<>(item, outcome));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** Waits for whichever task ends next. */
    Done<T> next() {
        try {
            return done.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        idle.forEach(Analyzer::close);
    }

    private StudyFile analyze(Job job, Consumer<String> progress) throws IOException {
        try {
            turns.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        Analyzer analyzer = Objects.requireNonNullElseGet(idle.poll(), analyzers);
        try {
            return analyzer.analyze(job, progress);
        } finally {
            idle.add(analyzer);
            turns.release();
        }
    }
}
