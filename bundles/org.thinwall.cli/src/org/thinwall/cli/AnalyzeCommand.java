package org.thinwall.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the stages on CAD files, and writes a folder of results for each. */
@Command(name = "analyze", description = "Runs the stages on CAD files, and writes a folder of results for each.")
final class AnalyzeCommand implements Callable<Integer> {
    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    Batch batch = new Batch();

    @Override
    public Integer call() throws IOException {
        return batch.run(options::analyzer, options.jobs(), (study, folder) -> {});
    }
}
