package org.thinwall.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.explain.StageSteps;
import org.thinwall.model.Parts;
import org.thinwall.model.study.StageResult;
import org.thinwall.render.Subjects;

/** Opens, re-runs and compares. */
public final class Loader {
    /** Runs take much memory, so only this many changes of the settings can be undone. */
    private static final int UNDO_DEPTH = 5;

    /** All that was shown before the settings were changed. */
    private record Earlier(Run run, Optional<Comparison> comparison, Place place, Optional<Run> beforeFlips) {}

    private final Session session;
    private final Tasks tasks;
    private final Marking marking;
    private final Deque<Earlier> undoable = new ArrayDeque<>();

    /** The last run with all its stages, while flips have left some out. */
    private Optional<Run> beforeFlips = Optional.empty();

    /** The last file of a mid-surface that was given for this part. A study does not hold it. */
    private Optional<Path> givenSurface = Optional.empty();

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
            tasks.start("Opening " + Titles.of(file), progress -> {
                StudyFile study = StudyFile.isStudy(file) ? StudyFile.read(file) : analysed(file, progress);
                if (part < 0 || part >= study.study().getParts().size()) {
                    throw new IllegalArgumentException("there is no part " + (part + 1) + " in " + file);
                }
                Run run = Run.of(study, file.toAbsolutePath().normalize(), part, Optional.empty());
                return () -> {
                    // The old part could be marked while this one was being read. A new run would have cancelled this.
                    if (!marking.hasUnsavedMarks() || marking.mayLeave()) {
                        RecentFiles.add(file);
                        forgetEarlierRuns();
                        givenSurface = Optional.empty();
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
                        forgetEarlierRuns();
                        session.show(run, Optional.empty());
                        showOpenings(run);
                        then.run();
                    };
                }));
    }

    /** Runs again with these settings in place of the defaults, and compares that with the run that is shown. */
    public void repeat(Map<String, String> settings) {
        session.run().ifPresent(shown -> {
            Run whole = beforeFlips.orElse(shown);
            String title = beforeFlips.isPresent() ? "the run before the flips" : "the run before";
            Job job = jobLike(whole, settings);
            tasks.start("Running again", progress -> {
                Run run = again(shown, job, progress);
                Comparison comparison = Comparison.of(title, whole, run);
                return () -> {
                    keepForUndo(shown);
                    beforeFlips = Optional.empty();
                    marking.carryTo(run);
                    session.show(run, Optional.of(comparison));
                };
            });
        });
    }

    /** Changes one setting, runs again only up to the stage of a decision, and shows that decision in the new run. */
    public void flip(String setting, String value, int decision) {
        Run shown = session.run().orElseThrow();
        Map<String, String> settings = shown.changedSettings();
        settings.put(setting, value);
        StageSteps steps = new StageSteps(shown.part(), shown.trace());
        Optional<StageResult> stage = steps.stageOf(decision);
        int end = stage.flatMap(steps::stepOf).map(shown.trace()::last).orElse(shown.end());
        Job whole = jobLike(shown, settings);
        int count = stage.map(last -> whole.only().indexOf(last.getStage()) + 1)
                .orElse(whole.only().size());
        Job job = new Job(whole.file(), whole.only().subList(0, count), settings, whole.marks(), whole.surface());
        tasks.start("Running again", progress -> {
            Run run = again(shown, job, progress);
            Comparison comparison = Comparison.of("the run before", shown, end, run);
            int counterpart = comparison.difference().counterpart(decision);
            return () -> {
                keepForUndo(shown);
                beforeFlips = beforeFlips.or(() ->
                        Optional.of(shown).filter(unused -> count < whole.only().size()));
                session.show(
                        run,
                        Optional.of(comparison),
                        new Place(session.selectionIn(run), counterpart, Place.Arrival.JUMP));
                if (beforeFlips.isPresent()) {
                    session.tell("Ran up to the stage " + job.only().get(count - 1)
                            + ". Run Again (Ctrl+R) adds the later ones.");
                }
            };
        });
    }

    public boolean canUndoRun() {
        return !undoable.isEmpty();
    }

    /** Goes back to the run before the last change of the settings, and to the place in it. Nothing is run. */
    public void undoRun() {
        if (canUndoRun()) {
            tasks.cancel();
            Earlier earlier = undoable.pop();
            beforeFlips = earlier.beforeFlips();
            marking.carryTo(earlier.run());
            session.show(earlier.run(), earlier.comparison(), earlier.place());
            session.tell("Undid the change of settings.");
        }
    }

    private void keepForUndo(Run shown) {
        undoable.push(new Earlier(shown, session.comparison(), session.place(), beforeFlips));
        if (undoable.size() > UNDO_DEPTH) {
            undoable.removeLast();
        }
    }

    private void forgetEarlierRuns() {
        undoable.clear();
        beforeFlips = Optional.empty();
    }

    /** Runs the stages again together with a slow one, and then does something on the display's thread. */
    public void addStage(String stage, Runnable then) {
        extend(stage, job -> job, then);
    }

    /** The same, with a change to the job. */
    public void extend(String stage, UnaryOperator<Job> change, Runnable then) {
        session.run().ifPresent(shown -> {
            Job job = change.apply(
                    jobLike(beforeFlips.orElse(shown), shown.changedSettings()).with(stage));
            tasks.start("Running " + stage, progress -> {
                Run run = again(shown, job, progress);
                return () -> {
                    forgetEarlierRuns();
                    givenSurface = job.surface();
                    showExtended(shown, run, then);
                };
            });
        });
    }

    /** Runs the stages again together with a slow one, with other settings. That change can be undone. */
    public void addStage(String stage, Map<String, String> settings, Runnable then) {
        session.run().ifPresent(shown -> {
            Job job = jobLike(beforeFlips.orElse(shown), settings).with(stage);
            tasks.start("Running " + stage, progress -> {
                Run run = again(shown, job, progress);
                return () -> {
                    keepForUndo(shown);
                    beforeFlips = Optional.empty();
                    showExtended(shown, run, then);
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
                            Titles.of(file), Run.of(other, file, shown.index(), Optional.of(shown.picker())), shown);
                    return () -> {
                        undoable.clear();
                        session.show(shown, Optional.of(comparison), session.place());
                    };
                }));
    }

    /** The stages of a run with other settings and today's marks, on the mid-surface that it was given, if any. */
    private Job jobLike(Run run, Map<String, String> settings) {
        Job job = Job.again(run.study(), settings).with(session.review());
        return givenSurface
                .filter(file -> Parts.hasGivenSurface(run.part()))
                .map(job::validating)
                .orElse(job);
    }

    private void showExtended(Run before, Run run, Runnable then) {
        session.show(run, Optional.empty());
        if (Parts.hasGivenSurface(before.part()) && !Parts.hasGivenSurface(run.part())) {
            session.tell("Thinwall's own mid-surface has replaced the given one. 'Validate a file…' brings that back.");
        }
        then.run();
    }

    /** With the marks of the study beside it. */
    private StudyFile analysed(Path file, Consumer<String> progress) throws IOException {
        Job job = Job.quick(file).with(StudyStore.marksIn(PartFolder.studyFor(file)));
        return tasks.withWorker(worker -> worker.analyze(job, progress));
    }

    private Run again(Run shown, Job job, Consumer<String> progress) throws IOException {
        StudyFile study = tasks.withWorker(worker -> worker.repeat(shown.file(), job, progress));
        return Parts.haveSameFaces(shown.study(), study.study())
                ? Run.of(study, shown.path(), shown.index(), Optional.of(shown.picker()))
                : Run.of(study, shown.path(), 0, Optional.empty());
    }

    private void showOpenings(Run run) {
        Parts.refusal(run.part()).ifPresent(reason -> {
            session.select(Parts.findings(run.part()).map(Subjects::of).toList());
            session.tell("No stage has run, since " + reason + ". For a mid-surface, set surfaceThickness.");
        });
    }
}
