package org.thinwall.analysis;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thinwall.exchange.StudyFile;

/** Runs jobs in a worker process, which stays warm between them and is replaced if it is lost. */
public final class WorkerAnalyzer implements Analyzer {
    private final String classPath;
    private volatile @Nullable WorkerProcess worker;
    private volatile boolean cancelled;

    /** Takes the worker's class path, which must hold this bundle, what it needs, and the stages. */
    public WorkerAnalyzer(String classPath) {
        this.classPath = classPath;
    }

    /** Gives the worker the class path of this process. */
    public WorkerAnalyzer() {
        this(System.getProperty("java.class.path"));
    }

    @Override
    public synchronized StudyFile analyze(Job job, Consumer<String> progress) throws IOException {
        cancelled = false;
        progress.accept("Starting");
        StudyBuilder builder = new StudyBuilder(job.file(), progress);
        WorkerProcess running = worker;
        if (running == null || !running.isAlive()) {
            running = new WorkerProcess(classPath);
            worker = running;
        }
        try {
            throwIfCancelled();
            running.wire().send(job);
            running.wire().relayTo(builder);
        } catch (IOException e) {
            throwIfCancelled();
            builder.lost(running.fate());
            close();
        }
        return builder.build();
    }

    /** Stops the job that is running, from any thread. */
    public void cancel() {
        cancelled = true;
        close();
    }

    /** Ends the worker. A later job starts another. */
    @Override
    public void close() {
        WorkerProcess running = worker;
        worker = null;
        if (running != null) {
            running.close();
        }
    }

    private void throwIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
