package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.Report;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.trace.Label;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs jobs on CAD files, and writes a folder of results for each. One bad file does not stop the others. */
final class Batch {
    /** Writes the further files of one command. */
    @FunctionalInterface
    interface Extras {
        void write(StudyFile study, Path folder) throws IOException;
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "CAD files, or folders of them.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the folders are made.")
    Path out = Path.of("");

    @Option(names = "--png", description = "Adds pictures.")
    boolean png;

    @Mixin
    Console console = new Console();

    private int status = Exit.DONE;

    /** Returns the exit status. */
    int run(Supplier<Analyzer> analyzers, Function<Path, Job> jobs, Extras extras) {
        Inputs inputs = new Inputs();
        try (Analyzer analyzer = analyzers.get();
                Pictures pictures = new Pictures()) {
            for (Path file : files()) {
                try {
                    Path folder = out.resolve(inputs.folderFor(file));
                    StudyFile study = analyse(analyzer, jobs.apply(file), folder.resolve(PartFolder.STUDY));
                    Report.write(study.study(), study.review(), file, folder.resolve("report.json"));
                    writeShapes(study.study().getParts(), folder);
                    extras.write(study, folder);
                    study.study().getParts().forEach(part -> summarise(file, part));
                    summarise(file, study.review());
                    if (png) {
                        pictures.write(study, folder);
                    }
                } catch (IOException e) {
                    refuse(e);
                }
            }
        }
        return status;
    }

    /** Keeps the marks of the study that is there, and those that it gains during the run. */
    private static StudyFile analyse(Analyzer analyzer, Job job, Path file) throws IOException {
        Review before = StudyStore.marksIn(file);
        StudyFile made = analyzer.analyze(job.with(before), activity -> {});
        return StudyStore.save(
                file,
                now -> EcoreUtil.equals(before, now)
                        ? made
                        : made.with(Reviews.carry(now, made.study().getParts())));
    }

    private List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path path : given) {
            try {
                files.addAll(Inputs.expand(path));
            } catch (FileException e) {
                refuse(e);
            }
        }
        return files;
    }

    private static void writeShapes(List<Part> parts, Path folder) throws FileException {
        for (int index = 0; index < parts.size(); index++) {
            for (ShapeFile shape : ShapeFile.values()) {
                shape.write(parts.get(index), folder.resolve(Inputs.fileFor(Label.nameOf(shape), index, ".step")));
            }
        }
    }

    private void summarise(Path file, Part part) {
        part.getRepairs().stream()
                .filter(unused -> !part.isOpen())
                .forEach(repair -> console.err().println(file + ": " + repair));
        Optional<String> refusal = Parts.refusal(part);
        if (refusal.isPresent()) {
            refuse(FileException.reading(file, refusal.get()));
            return;
        }
        String stages = Parts.outcomes(part);
        console.err().println(file + ": " + part.getSolid().getFaces().size() + " faces; " + stages);
        if (status == Exit.DONE && Parts.hasFailed(part)) {
            status = Exit.STAGE_FAILED;
        }
    }

    private void summarise(Path file, Review review) {
        if (!Reviews.isBlank(review)) {
            console.err()
                    .println(file + ": marks kept: " + Reviews.marks(review).count() + ", orphans among them: "
                            + Reviews.marks(review).filter(Marks::isOrphan).count());
            review.getParts().stream()
                    .flatMap(part -> Marks.orphans(part).stream())
                    .forEach(orphan -> console.err().println("  " + Marks.describe(orphan)));
        }
    }

    private void refuse(IOException fault) {
        status = Faults.refuse(console.err(), fault.getMessage());
    }
}
