package org.thinwall.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Parts;
import org.thinwall.model.Texts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;

/** Tells how each file of a batch has ended, sums that up, and knows the exit status. */
final class Progress {
    private final PrintWriter err;
    private final List<String> rows = new ArrayList<>();
    private int expected;
    private int ended;
    private int status = Exit.DONE;

    Progress(PrintWriter err) {
        this.err = err;
    }

    void expect(int files) {
        expected = files;
    }

    void skipped(Path file) {
        ended++;
        tell(file, "done already");
        addRow(file, "", "", "skipped");
    }

    void analysed(Path file, StudyFile study) {
        ended++;
        study.study().getParts().forEach(part -> analysed(file, part));
        Review review = study.review();
        if (Choices.all(review).findAny().isPresent()) {
            tell(
                    file,
                    "choices kept: " + Choices.all(review).count() + ", orphans among them: "
                            + Choices.all(review).filter(Choices::isOrphan).count());
        }
        if (Reviews.marks(review).findAny().isPresent()) {
            tell(
                    file,
                    "marks kept: " + Reviews.marks(review).count() + ", orphans among them: "
                            + Reviews.marks(review).filter(Marks::isOrphan).count());
            review.getParts().stream()
                    .flatMap(part -> Marks.orphans(part).stream())
                    .forEach(orphan -> err.println("  " + Marks.describe(orphan)));
        }
    }

    void failed(Path file, Exception cause) {
        ended++;
        fault(cause);
        addRow(file, "", "", "refused");
    }

    void fault(Exception cause) {
        worsen(Faults.report(err, cause));
    }

    /** Prints a table if there were several files, and returns the exit status. */
    int end() {
        if (expected > 1) {
            err.println("\n" + row("faces", "seconds", "outcome", "file"));
            rows.forEach(err::println);
        }
        return status;
    }

    private static boolean has(Part part, Status status) {
        return MeshWarnings.reliedOn(part).anyMatch(result -> result.getStatus() == status);
    }

    private void analysed(Path file, Part part) {
        int faces = part.getSolid().getFaces().size();
        Optional<String> refusal = Parts.refusal(part);
        if (refusal.isPresent()) {
            fault(FileException.reading(file, refusal.get()));
        } else {
            part.getRepairs().forEach(repair -> tell(file, repair));
            tell(file, faces + " faces; " + Parts.outcomes(part));
            worsen(has(part, Status.FAILED) ? Exit.STAGE_FAILED : Exit.DONE);
        }
        double seconds = part.getReadSeconds()
                + part.getResults().stream()
                        .mapToDouble(StageResult::getSeconds)
                        .sum();
        addRow(
                file,
                String.valueOf(faces),
                String.format(Locale.ROOT, "%.1f", seconds),
                part.isOpen()
                        ? "refused"
                        : has(part, Status.FAILED) ? "failed" : has(part, Status.PARTIAL) ? "partial" : "ok");
    }

    /** Bad input outranks a stage that failed. */
    private void worsen(int other) {
        status = status == Exit.DONE || other == Exit.BAD_INPUT ? other : status;
    }

    private void tell(Path file, String text) {
        err.println(Texts.line((expected > 1 ? "[" + ended + "/" + expected + "] " : "") + file + ": " + text));
    }

    private void addRow(Path file, String faces, String seconds, String outcome) {
        rows.add(row(faces, seconds, outcome, Texts.line(String.valueOf(file.getFileName()))));
    }

    private static String row(String faces, String seconds, String outcome, String file) {
        return String.format("%7s %8s  %-8s %s", faces, seconds, outcome, file);
    }
}
