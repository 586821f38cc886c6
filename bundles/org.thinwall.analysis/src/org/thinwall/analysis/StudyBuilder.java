package org.thinwall.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StepMarks;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.CadData;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Trace;

/** Gathers what a run reports into a study. */
final class StudyBuilder implements Reporter {
    /** Each crash costs the time of the part's stages once more, so a part is given up after this many. */
    private static final int MOST_CRASHES = 8;

    private final Job job;
    /** Whether the names of the faces may give marks. */
    private final boolean fresh;

    private final byte[] source;
    private boolean fromFile = true;
    private final Consumer<String> progress;
    private final List<Part> parts = new ArrayList<>();
    private final List<ByteArrayOutputStream> traces = new ArrayList<>();
    private Study study = StudyFactory.eINSTANCE.createStudy();
    private List<String> stages = List.of();
    private Optional<String> rejection = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private OptionalInt runningCall = OptionalInt.empty();
    /** The calls of the kernel that have crashed, by the index of their part. */
    private final Map<Integer, Set<Integer>> crashedCalls = new HashMap<>();

    private StudyBuilder(Job job, boolean fresh, byte[] source, Consumer<String> progress) {
        this.job = job;
        this.fresh = fresh;
        this.source = source;
        this.progress = progress;
    }

    /** For a run that reads a CAD file. */
    static StudyBuilder reading(Job job, Consumer<String> progress) throws FileException {
        try {
            byte[] source = CadData.stored(job.file());
            boolean fresh = Reviews.isBlank(job.marks());
            return new StudyBuilder(
                    fresh ? StepMarks.embedded(source).map(job::with).orElse(job) : job, fresh, source, progress);
        } catch (IOException e) {
            throw FileException.reading(job.file(), e);
        }
    }

    /** For a run on the solids of an earlier study, which stays as it is. */
    static StudyBuilder repeating(StudyFile earlier, Job job, Consumer<String> progress) throws IOException {
        StudyBuilder builder = new StudyBuilder(job, false, earlier.source().readAllBytes(), progress);
        builder.fromFile = false;
        earlier.study().getParts().forEach(old -> builder.read(withoutResults(old)));
        return builder;
    }

    private static Part withoutResults(Part old) {
        Part part = StudyFactory.eINSTANCE.createPart();
        part.setName(old.getName());
        part.setSolid(EcoreUtil.copy(old.getSolid()));
        part.setPlacements(old.getPlacements());
        part.getRepairs().addAll(old.getRepairs());
        part.setOpen(old.isOpen());
        part.setMidsurface(old.isMidsurface());
        return part;
    }

    Job job() {
        return job;
    }

    List<Part> parts() {
        return parts;
    }

    /** The number of the parts on which work has begun. */
    int begun() {
        return traces.size();
    }

    /** Asks a new worker for the parts on which work has not begun. */
    void askForRest(Wire wire) throws IOException {
        wire.askToRepeat(
                job,
                parts.stream().map(StudyBuilder::withoutResults).toList(),
                new ByteArrayInputStream(source),
                new Restart(begun(), crashedCalls.getOrDefault(begun(), Set.of())));
    }

    @Override
    public void rejected(String message) {
        rejection = Optional.of(message);
    }

    @Override
    public void started(Study empty, List<String> planned) {
        study = empty;
        stages = planned;
    }

    @Override
    public void progress(String activity) {
        progress.accept(activity);
    }

    @Override
    public void refused(String cause) {
        refusal = Optional.of(cause);
    }

    @Override
    public void read(Part part) {
        parts.add(part);
    }

    @Override
    public void nextPart() {
        traces.add(new ByteArrayOutputStream());
        runningCall = OptionalInt.empty();
    }

    @Override
    public void kernelCall(OptionalInt number) {
        runningCall = number;
    }

    @Override
    public void trace(byte[] piece) {
        traces.get(traces.size() - 1).writeBytes(piece);
    }

    @Override
    public void result(StageResult result) {
        parts.get(traces.size() - 1).getResults().add(result);
    }

    /**
     * The worker has crashed on the part in hand. If that was within a call of the kernel, this takes back all work on
     * the part, so that the next worker does it again without that call.
     *
     * @return whether it did
     */
    boolean takeBackPart() {
        int index = begun() - 1;
        Set<Integer> crashed = crashedCalls.computeIfAbsent(index, unused -> new TreeSet<>());
        if (runningCall.isEmpty() || crashed.size() == MOST_CRASHES) {
            return false;
        }
        crashed.add(runningCall.getAsInt());
        parts.get(index).getResults().clear();
        traces.remove(index);
        fromFile = false;
        return true;
    }

    /** The worker was lost on the part in hand. The stages that were still to come on it have failed. */
    void lostPart(String how) {
        failRest(parts.get(begun() - 1), how);
    }

    /** The run ended before its time. The stages that were still to come have failed, on every part. */
    void lost(String how, boolean crashed) {
        if (traces.isEmpty() && fromFile) {
            refused(crashed ? "the CAD kernel crashed on it (" + how + ")" : how);
        }
        parts.forEach(part -> failRest(part, how));
        while (traces.size() < parts.size()) {
            nextPart();
        }
    }

    private void failRest(Part part, String how) {
        stages.stream()
                .skip(part.getResults().size())
                .forEach(stage -> part.getResults().add(Pipeline.failure(stage, how)));
    }

    StudyFile build() throws IOException {
        if (rejection.isPresent()) {
            throw new IllegalArgumentException(rejection.get());
        }
        if (refusal.isPresent()) {
            throw FileException.reading(job.file(), refusal.get());
        }
        List<Trace> read = traces.stream()
                .map(trace -> Trace.recorded(trace.toByteArray()))
                .toList();
        study.getParts().addAll(parts);
        StudyFile built = new StudyFile(study, read, source).with(Reviews.carry(job.marks(), parts));
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i)
                    .getAppliedChoices()
                    .addAll(Choices.inWords(built.review().getParts().get(i)));
        }
        return fresh ? StepMarks.withNamedTypes(built) : built;
    }
}
