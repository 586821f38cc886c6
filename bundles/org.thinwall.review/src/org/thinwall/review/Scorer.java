package org.thinwall.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thinwall.analysis.Scoring;
import org.thinwall.analysis.tuning.Tuner;
import org.thinwall.analysis.tuning.Tuning;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Outcome;
import org.thinwall.marks.Score;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.widgets.Dialogs;

/** Scores the part that is open, with its unsaved marks, and the other studies of the folder. */
final class Scorer {
    private Scorer() {}

    /** An outcome names its study by the path of its file. */
    static void start(Tasks tasks, Marking marking, Folder folder, Consumer<Score> then) {
        Optional<StudyFile> shown = marking.study();
        Optional<Path> home = marking.home();
        List<Path> studies = studies(folder, home);
        tasks.start("Scoring", progress -> {
            List<Outcome> outcomes = new ArrayList<>();
            List<String> problems = new ArrayList<>();
            for (Path file : studies) {
                try {
                    StudyFile study = home.equals(Optional.of(file)) ? shown.orElseThrow() : StudyFile.read(file);
                    outcomes.addAll(tasks.withWorker(worker -> Scoring.of(
                                    file.toString(),
                                    study,
                                    Map.of(),
                                    worker,
                                    activity -> progress.accept(PartFolder.nameOf(file))))
                            .outcomes());
                } catch (IOException | IllegalArgumentException e) {
                    problems.add(String.valueOf(e.getMessage()));
                }
            }
            return () -> {
                then.accept(new Score(outcomes));
                if (!problems.isEmpty()) {
                    Dialogs.complain("these are left out of the score:\n" + String.join(";\n", problems));
                }
            };
        });
    }

    /** Finds the settings that fit the same marks best. */
    static void tune(Tasks tasks, Marking marking, Folder folder, Consumer<Tuning> then) {
        Optional<StudyFile> shown = marking.study();
        Optional<Path> home = marking.home();
        List<Path> files = studies(folder, home);
        tasks.start("Tuning", progress -> {
            Map<String, StudyFile> studies = new LinkedHashMap<>();
            for (Path file : files) {
                studies.put(
                        file.toString(), home.equals(Optional.of(file)) ? shown.orElseThrow() : StudyFile.read(file));
            }
            Tuning tuning = tasks.withWorker(worker -> Tuner.tune(studies, Map.of(), worker, progress));
            return () -> then.accept(tuning);
        });
    }

    private static List<Path> studies(Folder folder, Optional<Path> home) {
        return Stream.concat(folder.files().stream().map(PartFolder::studyFor).filter(Files::exists), home.stream())
                .distinct()
                .toList();
    }
}
