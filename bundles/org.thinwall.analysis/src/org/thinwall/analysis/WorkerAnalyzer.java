package org.thinwall.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.FaceStyle;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Study;
import org.thinwall.stage.AtExit;
import org.thinwall.stage.Budget;

/** Runs jobs in a worker process, which stays warm between them and is replaced if it is lost. */
public final class WorkerAnalyzer implements Analyzer {
    private final String classPath;
    private volatile @Nullable WorkerProcess worker;
    private volatile boolean cancelled;
    /** The study whose solids the worker holds. */
    private @Nullable Study held;

    /** Takes the worker's class path, which must hold this bundle, what it needs, and the stages. */
    public WorkerAnalyzer(String classPath) {
        this.classPath = classPath;
    }

    /** Gives the worker the class path of this process. */
    public WorkerAnalyzer() {
        this(SpareWorker.ownClassPath());
    }

    @Override
    public synchronized StudyFile analyze(Job job, Consumer<String> progress) throws IOException {
        StudyBuilder builder = StudyBuilder.reading(job, progress);
        held = null;
        return run(builder, wire -> wire.askToRead(builder.job()));
    }

    /** Runs the stages of a study again with other settings, on its own solids. It needs no file beside it. */
    public synchronized StudyFile repeat(StudyFile earlier, Map<String, String> settings, Consumer<String> progress)
            throws IOException {
        return repeat(earlier, Job.again(earlier.study(), settings).with(earlier.review()), progress);
    }

    /** The same with the stages and the settings of a job. */
    @Override
    public synchronized StudyFile repeat(StudyFile earlier, Job job, Consumer<String> progress) throws IOException {
        if (InputSettings.changeParts(earlier, job)) {
            return InputSettings.readAgain(earlier, job, this, progress);
        }
        StudyBuilder builder = StudyBuilder.repeating(earlier, job, progress);
        return run(builder, wire -> {
            wire.askToRepeat(
                    job,
                    earlier.study().equals(held) ? List.of() : builder.parts(),
                    earlier.source(),
                    Restart.BEGINNING);
            held = earlier.study();
        });
    }

    /** A study's CAD file as AP242. Takes a style for each face of each part. */
    public synchronized byte[] annotate(StudyFile study, List<FaceStyle> styles) throws IOException {
        cancelled = false;
        WorkerProcess running = running(Jit.QUICK);
        Watchdog watchdog = new Watchdog(running, Limits.of(Parts.ownSettings(study.study())));
        try (watchdog) {
            return running.wire()
                    .askToAnnotate(study.source().readAllBytes(), InputSettings.reading(study.study()), styles);
        } catch (UnreadableException e) {
            throw new IOException(e.getMessage(), e);
        } catch (IOException e) {
            throwIfCancelled();
            String fate = watchdog.verdict().orElseGet(running::fate);
            close();
            throw new IOException("the CAD kernel crashed on it (" + fate + ")", e);
        }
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

    private WorkerProcess running(Jit jit) throws IOException {
        WorkerProcess running = worker;
        if (running == null || !running.isAlive() || !running.jit().serves(jit)) {
            close();
            held = null;
            running = SpareWorker.claim(classPath, jit);
            worker = running;
        }
        return running;
    }

    /**
     * A worker that crashes in a cut costs only that cut: a new one does the part again without it. One that is lost
     * otherwise costs the rest of its part, and a new one takes the later parts.
     */
    private StudyFile run(StudyBuilder builder, Request request) throws IOException {
        Budget budget = Limits.of(builder.job().settings());
        Jit jit = Jit.of(builder.job());
        builder.progress("Starting");
        cancelled = false;
        boolean over = serve(running(jit), budget, builder, request);
        while (!over) {
            try {
                over = serve(running(jit), budget, builder, builder::askForRest);
            } catch (IOException e) {
                throwIfCancelled();
                builder.lost(String.valueOf(e.getMessage()), false);
                over = true;
            }
        }
        StudyFile study = builder.build();
        held = study.study();
        return study;
    }

    /** Returns false if the worker was lost and there is work left for another. */
    private boolean serve(WorkerProcess running, Budget budget, StudyBuilder builder, Request request) {
        int begun = builder.begun();
        Watchdog watchdog = new Watchdog(running, budget);
        try (watchdog) {
            throwIfCancelled();
            request.send(running.wire());
            running.wire().relayTo(builder, watchdog::rewind);
            return true;
        } catch (IOException e) {
            throwIfCancelled();
            String how = watchdog.verdict().orElseGet(running::fate);
            close();
            if (builder.begun() == begun) {
                builder.lost(how, watchdog.verdict().isEmpty());
                return true;
            }
            if (watchdog.verdict().isEmpty() && builder.takeBackPart()) {
                return false;
            }
            builder.lostPart(how);
            return builder.begun() == builder.parts().size();
        }
    }

    private void throwIfCancelled() {
        if (cancelled || AtExit.hasBegun()) {
            throw new CancellationException();
        }
    }

    private interface Request {
        void send(Wire wire) throws IOException;
    }
}
