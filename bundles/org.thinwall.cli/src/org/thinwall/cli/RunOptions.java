package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.Stages;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that may run the stages. */
final class RunOptions {
    @Option(
            names = "--only",
            split = ",",
            paramLabel = "STAGE",
            description = "Runs these stages, with what they need.")
    List<String> only = new ArrayList<>();

    @Mixin
    SettingOptions how = new SettingOptions();

    /** Turns files into jobs. Fails at once if a stage or a setting is wrong. */
    Function<Path, Job> jobs() throws IOException {
        Stages.installed().plan(only);
        Map<String, String> settings = how.settings();
        return path -> new Job(path, only, settings);
    }

    /** A study as it was stored, or a CAD file analysed now. */
    StudyFile open(Path input) throws IOException {
        if (StudyFile.isStudy(input)) {
            if (how.changesAny() || !only.isEmpty()) {
                throw new IllegalArgumentException(
                        "a study keeps its own stages and settings; give the CAD file to change them");
            }
            return StudyFile.read(input);
        }
        Job job = jobs().apply(input);
        try (Analyzer analyzer = how.analyzer()) {
            StudyFile study = analyzer.analyze(job, activity -> {});
            Optional<String> refusal = Parts.refusal(study.study().getParts().get(0));
            if (refusal.isPresent()) {
                throw FileException.reading(input, refusal.get());
            }
            return study;
        }
    }
}
