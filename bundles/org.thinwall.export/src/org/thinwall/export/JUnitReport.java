package org.thinwall.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Outcome;
import org.thinwall.marks.Score;
import org.thinwall.trace.Label;

/** A score as JUnit XML: a suite for each part, and a case for each mark. */
public final class JUnitReport {
    private final Markup xml = new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");

    private JUnitReport() {}

    /** Takes a message for each study that could not be scored, by its name. */
    public static void write(Score score, Map<String, String> errors, Path file) throws FileException {
        JUnitReport report = new JUnitReport();
        report.suites("testsuites", "thinwall score", score, errors.size(), () -> {
            score.byPart()
                    .forEach((name, part) -> report.suites(
                            "testsuite", name, part, 0, () -> part.outcomes().forEach(report::test)));
            errors.forEach(report::error);
        });
        AtomicFile.write(file, out -> out.write(report.xml.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private void suites(String element, String name, Score score, int errors, Runnable content) {
        xml.element(
                element,
                content,
                "name",
                name,
                "tests",
                score.size() + errors,
                "failures",
                score.wrong().size(),
                "errors",
                errors,
                "skipped",
                score.with(Outcome.Verdict.ORPHAN).size());
    }

    private void test(Outcome outcome) {
        String name = Marks.place(outcome.mark()) + ": " + Label.nameOf(Marks.topic(outcome.mark()));
        xml.element(
                "testcase",
                () -> {
                    if (outcome.isWrong()) {
                        xml.element(
                                "failure",
                                Marks.describe(outcome.mark()),
                                "message",
                                outcome.summary(),
                                "type",
                                Label.nameOf(outcome.verdict()));
                    } else if (outcome.verdict() == Outcome.Verdict.ORPHAN) {
                        xml.element("skipped", "", "message", outcome.summary());
                    }
                },
                "classname",
                outcome.partName(),
                "name",
                name);
    }

    private void error(String study, String message) {
        suites(
                "testsuite",
                study,
                new Score(List.of()),
                1,
                () -> xml.element(
                        "testcase",
                        () -> xml.element("error", "", "message", message),
                        "classname",
                        study,
                        "name",
                        "run"));
    }
}
