package org.thinwall.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Answers;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Score;
import org.thinwall.marks.Topic;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;

/** Runs today's algorithms on a study's own CAD file, and puts its marks to them. */
public final class Scoring {
    private Scoring() {}

    /**
     * Keeps the study's settings, apart from some changes. No correction is fed into the run.
     *
     * @throws StageFailure if a stage failed, since its marks would then count as errors
     */
    public static Score of(
            String name, StudyFile study, Map<String, String> changes, Analyzer analyzer, Consumer<String> progress)
            throws IOException {
        if (Reviews.marks(study.review()).findAny().isEmpty()) {
            return new Score(List.of());
        }
        Map<String, String> settings = Parts.ownSettings(study.study());
        settings.putAll(changes);
        settings.remove(Job.USE_MARKS);
        boolean ribs = Reviews.marks(study.review()).anyMatch(mark -> Marks.topic(mark) == Topic.RIB);
        Path copy = Files.createTempFile("thinwall", ".step");
        try {
            Files.write(copy, study.source().readAllBytes());
            StudyFile today = analyzer.analyze(new Job(copy, List.of(ribs ? "ribs" : "faces"), settings), progress);
            for (Part part : today.study().getParts()) {
                if (Parts.hasFailed(part)) {
                    throw new StageFailure(name + ": " + Parts.outcomes(part));
                }
            }
            return Score.of(name, study.review(), answers(study), answers(today));
        } catch (FileException e) {
            throw new StageFailure(name + ": its CAD file can no longer be read: " + e.reason());
        } finally {
            Files.delete(copy);
        }
    }

    private static List<Answers> answers(StudyFile study) {
        return IntStream.range(0, study.study().getParts().size())
                .mapToObj(study::answers)
                .toList();
    }
}
