package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.StageFailure;
import org.thinwall.analysis.tuning.Tuner;
import org.thinwall.analysis.tuning.Tuning;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.exchange.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the settings that best fit the marks in studies. */
@Command(name = "tune", description = "Writes the settings that best fit the marks in studies.")
final class TuneCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "STUDY", description = "Studies, or folders of them.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--to", required = true, paramLabel = "FILE", description = "The settings file to write.")
    Path target = Path.of("");

    @Mixin
    SettingOptions options = new SettingOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Map<String, String> start = options.settings();
        if (StudyFile.isStudy(target)) {
            throw new IllegalArgumentException("--to names a study, which the settings would replace: " + target);
        }
        Map<String, StudyFile> studies = new LinkedHashMap<>();
        for (Path path : given) {
            for (Path file : ScoreCommand.studiesAt(path)) {
                studies.put(file.toString(), StudyFile.read(file));
            }
        }
        try (Analyzer analyzer = options.analyzer()) {
            Tuning tuning = Tuner.tune(studies, start, analyzer, console.err()::println);
            new ScoreText(tuning.after(), console.out()).print(tuning);
            SettingsFile.write(tuning.settings(), target);
            return Exit.DONE;
        } catch (StageFailure e) {
            Faults.refuse(console.err(), String.valueOf(e.getMessage()));
            return Exit.STAGE_FAILED;
        }
    }
}
