package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.Stages;
import org.thinwall.analysis.Version;
import org.thinwall.exchange.Report;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the stages on CAD files, and writes a folder of results for each. */
@Command(name = "analyze", description = "Runs the stages on CAD files, and writes a folder of results for each.")
final class AnalyzeCommand implements Callable<Integer> {
    @Option(names = "--resume", description = "Skips the files whose results are there already.")
    boolean resume;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    BatchRun batch = new BatchRun();

    @Override
    public Integer call() throws IOException {
        Function<Path, Job> jobs = options.jobs();
        return batch.run(
                options.how, jobs, item -> resume && isDone(item, jobs.apply(item.file())), (study, folder) -> {});
    }

    /** Whether this version has run these stages with these settings on that file since it last changed. */
    private boolean isDone(BatchRun.Item item, Job job) {
        Stages stages = Stages.installed();
        Settings settings = Settings.of(stages.settings(), job.settings());
        return item.report().toFile().lastModified() >= item.file().toFile().lastModified()
                && (!batch.png || Files.exists(item.folder().resolve("inside.png")))
                && Report.shows(
                        item.report(),
                        item.file(),
                        Version.NUMBER,
                        stages.settings().stream().collect(Collectors.toMap(Setting::name, settings::text)),
                        stages.plan(job.only()).stream().map(Stage::name).toList());
    }
}
