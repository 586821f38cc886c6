package org.thinwall.analysis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Trace;

/** Gathers what a run reports into a study. */
final class StudyBuilder implements Reporter {
    private final Path file;
    private final byte[] source;
    private final Consumer<String> progress;
    private final List<ByteArrayOutputStream> traces = new ArrayList<>();
    private final Deque<String> awaited = new ArrayDeque<>();
    private Study study = StudyFactory.eINSTANCE.createStudy();
    private Optional<String> refusal = Optional.empty();

    StudyBuilder(Path file, Consumer<String> progress) throws FileException {
        this.file = file;
        this.progress = progress;
        try {
            source = Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileException.reading(file, e);
        }
    }

    @Override
    public void started(Study empty) {
        study = empty;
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
    public void part(Part part, List<String> stages) {
        study.getParts().add(part);
        traces.add(new ByteArrayOutputStream());
        awaited.addAll(stages);
    }

    @Override
    public void trace(byte[] piece) {
        traces.get(traces.size() - 1).writeBytes(piece);
    }

    @Override
    public void result(StageResult result) {
        awaited.remove(result.getStage());
        study.getParts().get(traces.size() - 1).getResults().add(result);
    }

    /** The run ended before its time. The stages that were still to come have failed. */
    void lost(String how) {
        if (traces.isEmpty()) {
            refused("the CAD kernel crashed on it (" + how + ")");
        }
        List.copyOf(awaited).forEach(stage -> result(Pipeline.failure(stage, how)));
    }

    StudyFile build() throws IOException {
        if (refusal.isPresent()) {
            throw FileException.reading(file, refusal.get());
        }
        List<Trace> read = new ArrayList<>();
        for (ByteArrayOutputStream trace : traces) {
            read.add(Trace.read(trace.toByteArray()));
        }
        return new StudyFile(study, read, source);
    }
}
