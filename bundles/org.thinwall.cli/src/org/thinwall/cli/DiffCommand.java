package org.thinwall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.trace.Event;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Difference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints what differs between two studies of one CAD file. */
@Command(
        name = "diff",
        description = "Prints the results that differ between two studies, and the first decision that differs.")
final class DiffCommand implements Callable<Integer> {
    @Parameters(arity = "2", paramLabel = "STUDY", description = "The earlier study, then the later.")
    List<Path> files = new ArrayList<>();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        StudyFile first = StudyFile.read(files.get(0));
        StudyFile second = StudyFile.read(files.get(1));
        if (!Parts.haveSameFaces(first.study(), second.study())) {
            throw new IllegalArgumentException(
                    files.get(0) + " and " + files.get(1) + " are not studies of the same faces");
        }
        for (Parts.SettingChange change : Parts.changedSettings(first.study(), second.study())) {
            console.out().println("setting " + change.name() + ": " + change.before() + " -> " + change.after());
        }
        boolean differs = false;
        for (int part = 0; part < first.study().getParts().size(); part++) {
            differs |= compare(first, second, part);
        }
        return differs ? Exit.DIFFERENT : Exit.DONE;
    }

    private boolean compare(StudyFile first, StudyFile second, int index) {
        PrintWriter out = console.out();
        Difference difference = new Difference(first.trace(index), second.trace(index));
        List<String> lines = new ArrayList<>();
        String was = outcomes(first, index);
        if (!was.equals(outcomes(second, index))) {
            lines.add("stages: " + was + " -> " + outcomes(second, index));
        }
        difference
                .changed()
                .forEach(change ->
                        lines.add(change.subject() + ": " + orNone(change.before()) + " -> " + orNone(change.after())));
        out.println("part " + (index + 1) + ": "
                + (lines.isEmpty()
                        ? "the results are the same"
                        : lines.size() + (lines.size() == 1 ? " result differs" : " results differ")));
        lines.forEach(line -> out.println("  " + line));
        difference.firstFork().ifPresent(fork -> {
            out.println("first decision that differs: " + difference.describe(fork));
            print("first", first.trace(index), fork.before());
            print("second", second.trace(index), fork.after());
        });
        return !lines.isEmpty() || difference.firstFork().isPresent();
    }

    private void print(String run, Trace trace, int event) {
        if (event != Trace.ROOT && trace.event(event) instanceof Event.Decision decision) {
            console.out()
                    .println("  " + run + " run, event " + (event + 1) + ": "
                            + decision.rule().sentence());
            decision.terms()
                    .forEach(term -> console.out().println("  - " + ExplanationText.term(term, Optional.empty())));
        }
    }

    private static String outcomes(StudyFile study, int index) {
        return study.study().getParts().get(index).getResults().stream()
                .map(result -> result.getStage() + " " + result.getStatus())
                .collect(Collectors.joining(", "));
    }

    private static String orNone(String label) {
        return label.isEmpty() ? "none" : label;
    }
}
