package org.thinwall.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;

/** Opens, re-runs, compares and saves, off the display's thread. A new task cancels the one before it. */
public final class Loader {
    private final Display display;
    private final Session session;
    private final WorkerAnalyzer analyzer = new WorkerAnalyzer(WorkerPath.find());
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "Thinwall loader"));
    private final AtomicInteger latest = new AtomicInteger();
    private volatile boolean analysing;

    Loader(Display display, Session session) {
        this.display = display;
        this.session = session;
    }

    public void open(Path file) {
        open(file, 0, OptionalInt.empty());
    }

    /** Opens a CAD file or a study on one of its parts, at an event or else at the end. Both are counted from 0. */
    public void open(Path file, int part, OptionalInt event) {
        start("Opening " + file.getFileName(), progress -> {
            StudyFile study = StudyFile.isStudy(file)
                    ? StudyFile.read(file)
                    : analysed(() -> analyzer.analyze(Job.quick(file), progress));
            if (part < 0 || part >= study.study().getParts().size()) {
                throw new IllegalArgumentException("there is no part " + (part + 1) + " in " + file);
            }
            Run run = Run.of(study, file.toAbsolutePath(), part, Optional.empty());
            return () -> {
                RecentFiles.add(file);
                session.show(run, Optional.empty());
                event.ifPresent(session::goTo);
                if (event.isPresent() && event.getAsInt() != session.moment()) {
                    complain("there is no event " + (event.getAsInt() + 1) + " in " + file + "; they run from 1 to "
                            + (run.end() + 1));
                }
            };
        });
    }

    /** Shows another part of the same study. */
    public void showPart(int index) {
        session.run()
                .ifPresent(shown -> start("Preparing part " + (index + 1), progress -> {
                    Run run = Run.of(shown.file(), shown.path(), index, Optional.empty());
                    return () -> session.show(run, Optional.empty());
                }));
    }

    /**
     * Runs the stages again with these settings in place of the defaults, and compares that with the run that is shown.
     */
    public void repeat(Map<String, String> settings) {
        session.run()
                .ifPresent(shown -> start("Running again", progress -> {
                    StudyFile study = analysed(() -> analyzer.repeat(shown.file(), settings, progress));
                    Run run = Run.of(study, shown.path(), shown.index(), Optional.of(shown.picker()));
                    Comparison comparison = Comparison.of("the run before", shown, run);
                    return () -> session.show(run, Optional.of(comparison));
                }));
    }

    /** Runs the stages again together with a slow one, and then does something on the display's thread. */
    public void addStage(String stage, Runnable then) {
        session.run()
                .ifPresent(shown -> start("Running " + stage, progress -> {
                    Job job = Job.again(shown.study(), shown.changedSettings()).with(stage);
                    StudyFile study = analysed(() -> analyzer.repeat(shown.file(), job, progress));
                    Run run = Run.of(study, shown.path(), shown.index(), Optional.of(shown.picker()));
                    return () -> {
                        session.show(run, Optional.empty());
                        then.run();
                    };
                }));
    }

    /** Runs the stages again with one setting changed. */
    public void change(String setting, String value) {
        session.run().map(Run::changedSettings).ifPresent(settings -> {
            settings.put(setting, value);
            repeat(settings);
        });
    }

    /** Compares the run that is shown with a stored study. */
    public void compareWith(Path file) {
        session.run()
                .ifPresent(shown -> start("Comparing", progress -> {
                    StudyFile other = StudyFile.read(file);
                    if (!Parts.haveSameFaces(other.study(), shown.study())) {
                        throw new IllegalArgumentException(file + " is not a study of the same faces");
                    }
                    Comparison comparison = Comparison.of(
                            String.valueOf(file.getFileName()),
                            Run.of(other, file, shown.index(), Optional.of(shown.picker())),
                            shown);
                    return () -> session.show(shown, Optional.of(comparison));
                }));
    }

    /** Writes a file. A later task waits for this one, and its failure is always told. */
    public void write(Path file, FileWork work) {
        thread.execute(() -> {
            try {
                work.write(file);
            } catch (IOException e) {
                onDisplay(() -> complain(e.getMessage()));
            }
        });
    }

    /** Stops what is being done. What is shown stays. */
    public void cancel() {
        latest.incrementAndGet();
        if (analysing) {
            analyzer.cancel();
        }
        session.setActivity(Optional.empty());
    }

    /** Tells the user of bad input. */
    public void complain(@Nullable String message) {
        String text = String.valueOf(message);
        MessageDialog.openError(
                display.getActiveShell(),
                "Thinwall",
                text.substring(0, 1).toUpperCase(Locale.ROOT)
                        + text.substring(1).replace("&", "&&") + ".");
    }

    /** Ends the worker, and lets files that are being written be finished. */
    void close() {
        latest.incrementAndGet();
        analyzer.cancel();
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private StudyFile analysed(Analysis analysis) throws IOException {
        analysing = true;
        try {
            return analysis.run();
        } finally {
            analysing = false;
        }
    }

    private void start(String title, Task task) {
        cancel();
        int ticket = latest.get();
        session.setActivity(Optional.of(title));
        Consumer<String> progress = activity -> {
            if (ticket != latest.get()) {
                analyzer.cancel();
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

    private Runnable attempt(Task task, Consumer<String> progress) {
        try {
            return task.run(progress);
        } catch (CancellationException e) {
            return () -> {};
        } catch (IOException | IllegalArgumentException e) {
            return () -> complain(e.getMessage());
        } catch (RuntimeException e) {
            ILog.of(Loader.class).error("A task failed", e);
            return () -> complain("an internal error, which is in the log: " + e);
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
        if (!display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    /** Writes one file. */
    @FunctionalInterface
    public interface FileWork {
        void write(Path file) throws IOException;
    }

    /** Does the slow part, and returns what is then to be done on the display's thread. */
    private interface Task {
        Runnable run(Consumer<String> progress) throws IOException;
    }

    private interface Analysis {
        StudyFile run() throws IOException;
    }
}
