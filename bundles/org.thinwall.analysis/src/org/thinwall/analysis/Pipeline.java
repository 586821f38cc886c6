package org.thinwall.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.kernel.local.KernelCalls;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Places;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.SettingValue;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.Study;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Corrections;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.MeshChoices;
import org.thinwall.stage.Request;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Subject;

/** Reads a file and runs the stages on each of its solids. */
final class Pipeline implements AutoCloseable {
    private final Stages stages;
    private final Reporter reporter;
    private final Runnable beginning;
    private final Originals originals = new Originals();
    private List<Part> parts = List.of();

    /** Tells a listener whenever the stages are about to begin on a part. */
    Pipeline(Stages stages, Reporter reporter, Runnable beginning) {
        this.beginning = beginning;
        this.stages = stages;
        this.reporter = reporter;
    }

    /** Reads the job's file, and works on its solids. */
    void read(Job job) {
        parts = List.of();
        run(job, true, Restart.BEGINNING);
    }

    /** Works on some solids from a CAD file or, given none, on those of the last job, from where a restart says. */
    void repeat(Job job, List<Part> given, byte[] source, Restart restart) {
        if (!given.isEmpty()) {
            parts = given;
            originals.replace(source, InputSettings.reading(job.settings()));
        }
        run(job, false, restart);
    }

    @Override
    public void close() {
        originals.close();
    }

    private void run(Job job, boolean fromFile, Restart restart) {
        List<Stage> plan;
        Settings settings;
        try {
            plan = stages.plan(job.only());
            settings = Settings.of(stages.settings(), job.settings());
        } catch (IllegalArgumentException e) {
            reporter.rejected(Objects.requireNonNull(e.getMessage()));
            return;
        }
        reporter.started(
                emptyStudy(job, settings), plan.stream().map(Stage::name).toList());
        if (fromFile) {
            readParts(job);
        }
        Review marks = Reviews.carry(parts.isEmpty() ? Reviews.blank(parts) : job.marks(), parts);
        for (int i = restart.part(); i < parts.size(); i++) {
            beginning.run();
            reporter.nextPart();
            if (parts.get(i).isOpen()) {
                refuse(plan, i);
                continue;
            }
            KernelCalls calls = KernelCalls.watch(restart.crashedCallsOn(i), reporter::kernelCall);
            try (calls;
                    StageContext context =
                            new StageContext(parts.get(i).getSolid(), settings, new Recorder(reporter::trace))) {
                context.provide(Original.class, originals.of(i, Places.origin(parts.get(i))));
                context.provide(Request.class, new Request(job.only()));
                context.provide(GivenSurface.class, new GivenSurface(job.surface()));
                context.provide(
                        Corrections.class,
                        new Corrections(Marks.types(marks.getParts().get(i))));
                context.provide(
                        MeshChoices.class,
                        ChoicesForStages.of(parts.get(i), marks.getParts().get(i)));
                runStages(plan, context, i);
            }
        }
    }

    private void readParts(Job job) {
        try {
            long start = System.nanoTime();
            parts = originals.read(job.file(), InputSettings.reading(job.settings()), reporter::progress);
            double secondsEach = secondsSince(start) / parts.size();
            parts.forEach(part -> part.setReadSeconds(secondsEach));
            parts.forEach(reporter::read);
        } catch (UnreadableException e) {
            reporter.refused(Objects.requireNonNull(e.getMessage()));
        }
    }

    static StageResult failure(String stage, String reason) {
        StageResult result = StudyFactory.eINSTANCE.createStageResult();
        result.setStage(stage);
        result.setStatus(Status.FAILED);
        result.setReason(reason);
        return result;
    }

    private static StageResult needsSolid() {
        StageResult result = StudyFactory.eINSTANCE.createStageResult();
        result.setStatus(Status.NOT_APPLICABLE);
        result.setReason("it is a surface");
        return result;
    }

    /** The sewing that failed is the cause of the free edges. The widest tolerance is named first. */
    private void refuse(List<Stage> plan, int index) {
        long start = System.nanoTime();
        StageResult refusal =
                Openings.refusal(plan.get(0).name(), parts.get(index).getSolid());
        Recorder trace = new Recorder(reporter::trace);
        trace.step(plan.get(0).title(), () -> {
            List<Cause> failed = new ArrayList<>(recordRepairs(index, trace));
            failed.removeIf(Cause::passed);
            Collections.reverse(failed);
            refusal.getFindings()
                    .forEach(rim ->
                            failed.forEach(cause -> trace.attribute(new Subject(rim.getKind(), rim.getId()), cause)));
        });
        refusal.setSeconds(secondsSince(start));
        reporter.result(refusal);
        plan.stream().skip(1).forEach(stage -> reporter.result(failure(stage.name(), "it is no solid")));
    }

    private List<Cause> recordRepairs(int index, Recorder trace) {
        return Repairs.record(originals.repairs(index, parts.get(index)), trace);
    }

    /** Each top step of a trace is a stage, so the repairs are recorded at the start of the first. */
    private void runStages(List<Stage> plan, StageContext context, int index) {
        Set<String> failed = new HashSet<>();
        for (Stage stage : plan) {
            StageResult result = stage.needs().stream()
                    .filter(needed -> !stage.canSpare(needed))
                    .filter(failed::contains)
                    .findFirst()
                    .map(needed -> failure(stage.name(), "it needs the stage " + needed + ", which failed"))
                    .orElseGet(() -> runStage(stage, context.trace(), () -> {
                        if (stage.equals(plan.get(0))) {
                            recordRepairs(index, context.trace());
                        }
                        return parts.get(index).isMidsurface() && !stage.takesSurface()
                                ? needsSolid()
                                : stage.run(context);
                    }));
            if (result.getStatus() == Status.FAILED) {
                failed.add(stage.name());
            }
            reporter.result(result);
        }
    }

    private StageResult runStage(Stage stage, Recorder trace, Supplier<StageResult> work) {
        reporter.progress(stage.title());
        long start = System.nanoTime();
        StageResult result;
        try {
            result = trace.stepFor(stage.title(), work);
        } catch (RuntimeException | StackOverflowError e) {
            String place = Stream.of(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.thinwall."))
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            result = failure(stage.name(), "an internal error: " + e + place);
        }
        result.setStage(stage.name());
        result.setSeconds(secondsSince(start));
        return result;
    }

    private Study emptyStudy(Job job, Settings settings) {
        Study study = StudyFactory.eINSTANCE.createStudy();
        study.setSource(String.valueOf(job.file().getFileName()));
        study.setMadeBy(Version.NUMBER);
        for (Setting<?> setting : stages.settings()) {
            SettingValue value = StudyFactory.eINSTANCE.createSettingValue();
            value.setName(setting.name());
            value.setValue(settings.text(setting));
            value.setUnit(setting.unit());
            value.setPreset(setting.defaultText());
            value.setSymbol(setting.symbol());
            value.setDescription(setting.description());
            stages.ownerOf(setting).ifPresent(value::setStage);
            study.getSettings().add(value);
        }
        return study;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
