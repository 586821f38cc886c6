package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.workbench.widgets.Dialogs;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What follows {@code thinwall open}. The launcher has had the command line check it. */
final class Arguments {
    @Parameters
    List<Path> files = new ArrayList<>();

    @Option(names = "--at")
    Optional<Integer> event = Optional.empty();

    @Option(names = "--part")
    int part = 1;

    Arguments(String... args) {
        // Eclipse passes its own options on.
        new CommandLine(this)
                .setExpandAtFiles(false)
                .setUnmatchedArgumentsAllowed(true)
                .parseArgs(args);
    }

    void open(Loader loader, Session session) {
        if (!files.isEmpty()) {
            loader.open(
                    files.get(0),
                    part - 1,
                    () -> event.ifPresent(at -> {
                        session.goTo(at - 1);
                        if (at - 1 != session.moment()) {
                            Dialogs.complain("there is no event " + at + " in " + files.get(0) + "; they run from 1 to "
                                    + session.run().orElseThrow().trace().size());
                        }
                    }));
        }
    }
}
