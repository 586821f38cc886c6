package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints why a face has its type, or why it has not another. */
@Command(name = "explain", description = "Prints the decisions that gave a face its type.")
final class ExplainCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A CAD file or a study.")
    Path file = Path.of("");

    @Option(names = "--face", required = true, paramLabel = "N", description = "The face, counted from 1.")
    int face;

    @Option(names = "--part", paramLabel = "N", description = "The solid that it belongs to. The default is 1.")
    int part = 1;

    @Option(names = "--why-not", paramLabel = "TYPE", description = "Says why the face did not get this type.")
    Optional<String> whyNot = Optional.empty();

    @Option(names = "--history", description = "Adds every event that touched the face.")
    boolean history;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        StudyFile study = options.open(file);
        Part chosen = study.study().getParts().get(Inputs.part(study, part, file));
        Inputs.requireWithin("face", face, chosen.getSolid().getFaces().size(), file);
        Explanation explanation = new Explanation(chosen, study.trace(part - 1), face);
        whyNot.ifPresent(explanation::askWhyNot);
        if (history) {
            explanation.addHistory();
        }
        console.out().print(json ? new ExplanationJson(explanation).text() : new ExplanationText(explanation).text());
        return Parts.hasFailed(chosen) ? Exit.STAGE_FAILED : Exit.DONE;
    }
}
