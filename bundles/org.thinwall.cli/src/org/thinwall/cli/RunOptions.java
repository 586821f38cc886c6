package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.Stages;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.stage.Settings;
import picocli.CommandLine.Option;

/** The options of every command that may run the stages. */
final class RunOptions {
    @Option(
            names = "--only",
            split = ",",
            paramLabel = "STAGE",
            description = "Runs these stages, with what they need.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Changes a setting. 'thinwall settings' lists them.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Option(names = "--settings", paramLabel = "FILE", description = "Reads settings from a file. --set overrides it.")
    Optional<Path> file = Optional.empty();

    @Option(names = "--in-process", description = "Uses no worker, so that a Java debugger reaches the algorithms.")
    boolean inProcess;

    /** Turns files into jobs. Fails at once if a stage or a setting is wrong. */
    Function<Path, Job> jobs() throws IOException {
        Map<String, String> settings = new LinkedHashMap<>(file.isPresent() ? SettingsFile.read(file.get()) : Map.of());
        settings.putAll(changes);
        Stages stages = Stages.installed();
        stages.plan(only);
        Settings.of(stages.settings(), settings);
        return path -> new Job(path, only, settings);
    }

    Analyzer analyzer() {
        return inProcess ? Analyzer.inProcess() : new WorkerAnalyzer();
    }

    /** A study as it was stored, or a CAD file analysed now. */
    StudyFile open(Path input) throws IOException {
        if (StudyFile.isStudy(input)) {
            if (!changes.isEmpty() || file.isPresent() || !only.isEmpty()) {
                throw new IllegalArgumentException(
                        "a study keeps its own stages and settings; give the CAD file to change them");
            }
            return StudyFile.read(input);
        }
        Job job = jobs().apply(input);
        try (Analyzer analyzer = analyzer()) {
            return analyzer.analyze(job, activity -> {});
        }
    }
}
