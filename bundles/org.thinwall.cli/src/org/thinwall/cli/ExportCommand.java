package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.Format;
import org.thinwall.model.Parts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes annotated models. */
@Command(name = "export", description = "Writes an annotated model, with the corrections applied.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", description = "A study, or a STEP file.")
    Path file = Path.of("");

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .step, .glb, .csv, .json, .seg, .xmi or .html. May be repeated.")
    List<Path> targets = new ArrayList<>();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        for (Path target : targets) {
            Format.of(target);
            if (Files.exists(target) && Files.exists(file) && Files.isSameFile(file, target)) {
                throw FileException.writing(target, "it is the input");
            }
        }
        StudyFile study = options.open(file);
        try (WorkerAnalyzer worker = new WorkerAnalyzer()) {
            for (Path target : targets) {
                Format.of(target).write(study, target, worker);
            }
        }
        return !StudyFile.isStudy(file) && study.study().getParts().stream().anyMatch(Parts::hasFailed)
                ? Exit.STAGE_FAILED
                : Exit.DONE;
    }
}
