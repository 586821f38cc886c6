package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Stages;
import org.thinwall.exchange.StudyFile;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the rules. */
@Command(
        name = "rules",
        description = "Lists the rules, with their sources. Given a file, also how often each passed and failed.")
final class RulesCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A STEP file or a study.")
    Optional<Path> file = Optional.empty();

    @Option(names = "--markdown", description = "Prints a table, as in docs/rules.md.")
    boolean markdown;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        Stages.installed().rules().forEach(rule -> tallies.put(rule.id(), new Tally(rule, 0, 0, Trace.ROOT)));
        if (file.isPresent()) {
            StudyFile study = options.open(file.get());
            for (int part = 0; part < study.study().getParts().size(); part++) {
                Tally.of(study.trace(part)).forEach((id, tally) -> tallies.merge(id, tally, Tally::plus));
            }
        }
        if (markdown) {
            console.out()
                    .println(
                            file.isPresent()
                                    ? "| rule | source | sentence | count |\n|---|---|---|---|"
                                    : "| rule | source | sentence |\n|---|---|---|");
        }
        tallies.values().forEach(this::print);
        return Exit.DONE;
    }

    private void print(Tally tally) {
        Rule rule = tally.rule();
        Optional<String> count = file.map(unused -> tally.passed() + " passed, " + tally.failed() + " failed");
        console.out()
                .println(
                        markdown
                                ? "| `" + rule.id() + "` | " + rule.source() + " | " + rule.sentence() + " |"
                                        + count.map(text -> " " + text + " |").orElse("")
                                : rule.id() + " (" + rule.source() + ")"
                                        + count.map(text -> ": " + text).orElse("") + "\n    " + rule.sentence());
    }
}
