package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Scoring;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.JUnitReport;
import org.thinwall.marks.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs today's algorithms against the marks in studies. */
@Command(name = "score", description = "Runs today's algorithms against the marks in studies.")
final class ScoreCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "STUDY", description = "Studies, or folders of them.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes JUnit XML, with a test for each mark.")
    Optional<Path> junit = Optional.empty();

    @Mixin
    SettingOptions options = new SettingOptions();

    @Mixin
    Console console = new Console();

    private final Map<String, String> errors = new LinkedHashMap<>();
    private int status = Exit.DONE;

    @Override
    public Integer call() throws IOException {
        Map<String, String> changes = options.settings();
        Score score = new Score(List.of());
        try (Analyzer analyzer = options.analyzer()) {
            for (Path file : given.stream()
                    .flatMap(path -> studies(path).stream())
                    .distinct()
                    .toList()) {
                try {
                    Score one = Scoring.of(file.toString(), StudyFile.read(file), changes, analyzer, activity -> {});
                    console.err().println(file + ": " + one.accuracy());
                    score = score.plus(one);
                } catch (IOException | IllegalArgumentException e) {
                    fail(file, e);
                }
            }
        }
        if (score.size() > 0 || errors.isEmpty()) {
            new ScoreText(score, console.out()).print();
        }
        if (junit.isPresent()) {
            JUnitReport.write(score, errors, junit.get());
        }
        return status == Exit.DONE && score.wrong().size() > 0 ? Exit.DIFFERENT : status;
    }

    /** A study, or those in a folder. */
    static List<Path> studiesAt(Path path) throws FileException {
        List<Path> studies = Files.isDirectory(path) ? PartFolder.studies(path) : List.of(path);
        if (studies.isEmpty()) {
            throw FileException.reading(path, "the folder holds no study");
        }
        return studies;
    }

    private List<Path> studies(Path path) {
        try {
            return studiesAt(path);
        } catch (FileException e) {
            fail(path, e);
            return List.of();
        }
    }

    private void fail(Path file, Exception fault) {
        String message = (fault instanceof IOException ? "" : file + ": ") + fault.getMessage();
        errors.put(file.toString(), message);
        Faults.refuse(console.err(), message);
        status = fault instanceof StageFailure && status != Exit.BAD_INPUT ? Exit.STAGE_FAILED : Exit.BAD_INPUT;
    }
}
