package org.thinwall.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.model.Parts;
import org.thinwall.render.Subjects;

/** Opens, re-runs and compares. */
public final class Loader {
    private final Session session;
    private final Tasks tasks;
    private final Marking marking;

    Loader(Session session, Tasks tasks, Marking marking) {
        this.session = session;
        this.tasks = tasks;
        this.marking = marking;
    }

    /** Opens a CAD file, a study, or a folder to review. */
    public void open(Path file) {
        open(file, 0, () -> {});
    }

    /** The same on the part with an index, and then does something on the display's thread. */
    public void open(Path file, int part, Runnable then) {
        if (Files.isDirectory(file)) {
            RecentFiles.add(file);
            session.setFolder(file.toAbsolutePath().normalize());
        } else if (marking.mayLeave()) {
            tasks.start("Opening " + file.getFileName(), progress -> {
                StudyFile study = StudyFile.isStudy(file) ? StudyFile.read(file) : analysed(file, progress);
                if (part < 0 || part >= study.study().getParts().size()) {
                    throw new IllegalArgumentException("there is no part " + (part + 1) + " in " + file);
                }
                Run run = Run.of(study, file.toAbsolutePath().normalize(), part, Optional.empty());
                return () -> {
                    // The old part could be marked while this one was being read. A new run would have cancelled this.
                    if (!marking.hasUnsavedMarks() || marking.mayLeave()) {
                        RecentFiles.add(file);
                        marking.start(run);
                        showOpenings(run);
                        then.run();
                    }
                };
            });
        }
    }

    /** Shows another part of the same study. */
    public void showPart(int index) {
        showPart(index, () -> {});
    }

    /** The same, and then does something on the display's thread. */
    public void showPart(int index, Runnable then) {
        session.run()
                .ifPresent(shown -> tasks.start("Preparing part " + (index + 1), progress -> {
                    Run run = Run.of(shown.file(), shown.path(), index, Optional.empty());
                    return () -> {
                        session.show(run, Optional.empty());
                        showOpenings(run);
                        then.run();
                    };
                }));
    }

    /** Runs again with these settings in place of the defaults, and compares that with the run that is shown. */
    public void repeat(Map<String, String> settings) {
        session.run().ifPresent(shown -> {
            Job job = Job.again(shown.study(), settings).with(session.review());
            tasks.start("Running again", progress -> {
                Run run = again(shown, job, progress);
                Comparison comparison = Comparison.of("the run before", shown, run);
                return () -> session.show(run, Optional.of(comparison));
            });
        });
    }

    /** Runs the stages again together with a slow one, and then does something on the display's thread. */
    public void addStage(String stage, Runnable then) {
        extend(stage, job -> job, then);
    }

    /** The same, with a change to the job. */
    public void extend(String stage, UnaryOperator<Job> change, Runnable then) {
        session.run().ifPresent(shown -> {
            Job job = change.apply(Job.again(shown.study(), shown.changedSettings())
                    .with(stage)
                    .with(session.review()));
            tasks.start("Running " + stage, progress -> {
                Run run = again(shown, job, progress);
                return () -> {
                    session.show(run, Optional.empty());
                    then.run();
                };
            });
        });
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
                .ifPresent(shown -> tasks.start("Comparing", progress -> {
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

    /** With the marks of the study beside it. */
    private StudyFile analysed(Path file, Consumer<String> progress) throws IOException {
        Job job = Job.quick(file).with(StudyStore.marksIn(PartFolder.studyFor(file)));
        return tasks.withWorker(worker -> worker.analyze(job, progress));
    }

    private Run again(Run shown, Job job, Consumer<String> progress) throws IOException {
        StudyFile study = tasks.withWorker(worker -> worker.repeat(shown.file(), job, progress));
        return Run.of(study, shown.path(), shown.index(), Optional.of(shown.picker()));
    }

    private void showOpenings(Run run) {
        Parts.refusal(run.part()).ifPresent(reason -> {
            session.select(Parts.findings(run.part()).map(Subjects::of).toList());
            session.tell("No stage has run, since " + reason + ".");
        });
    }
}
