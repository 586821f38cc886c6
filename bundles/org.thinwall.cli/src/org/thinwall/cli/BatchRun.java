package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.Report;
import org.thinwall.exchange.ShapeFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.trace.Label;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs jobs on CAD files, and writes a folder of results for each. One bad file does not stop the others. */
final class BatchRun {
    /** Writes the further files of one command. Any thread may call it. */
    @FunctionalInterface
    interface Extras {
        void write(StudyFile study, Path folder) throws IOException;
    }

    /** A file, and the folder for its results. */
    record Item(Path file, Path folder) {
        Path report() {
            return folder.resolve("report.json");
        }
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "CAD files, or folders of them.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the folders are made.")
    Path out = Path.of("");

    @Option(names = "--png", description = "Adds pictures.")
    boolean png;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Works on so many files at once. The default is one for each core, and at most 8.")
    int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

    @Mixin
    Console console = new Console();

    /** Skips the items that pass a test, and returns the exit status. */
    int run(SettingOptions how, Function<Path, Job> work, Predicate<Item> isDone, Extras extras) {
        if (jobs < 1) {
            throw new IllegalArgumentException("--jobs must be at least 1");
        }
        Progress progress = new Progress(console.err());
        List<Item> items = items(progress);
        progress.expect(items.size());
        Map<Boolean, List<Item>> byDone = items.stream().collect(Collectors.partitioningBy(isDone));
        byDone.getOrDefault(true, List.of()).forEach(item -> progress.skipped(item.file()));
        List<Item> open = byDone.getOrDefault(false, List.of());
        try (AnalyzerPool<Item> pool = new AnalyzerPool<>(how.inProcess ? 1 : jobs, how::analyzer);
                Pictures pictures = new Pictures()) {
            // The largest go first, so that none of them is left to run alone at the end.
            open.stream()
                    .sorted(Comparator.comparingLong(
                            item -> -item.file().toFile().length()))
                    .forEach(item -> pool.submit(
                            item, analyzer -> analyse(analyzer, work.apply(item.file()), item.folder(), extras)));
            for (int left = open.size(); left > 0; left--) {
                finish(pool.next(), pictures, progress);
            }
        }
        return progress.end();
    }

    private List<Item> items(Progress progress) {
        Inputs inputs = new Inputs();
        List<Item> items = new ArrayList<>();
        for (Path path : given) {
            try {
                Inputs.expand(path).forEach(file -> items.add(new Item(file, out.resolve(inputs.folderFor(file)))));
            } catch (FileException e) {
                progress.fault(e);
            }
        }
        return items;
    }

    /** Keeps the marks of the study that is there, and those that it gains during the run. */
    private static StudyFile analyse(Analyzer analyzer, Job job, Path folder, Extras extras) throws IOException {
        Path file = folder.resolve(PartFolder.STUDY);
        Review before = StudyStore.marksIn(file);
        StudyFile made = analyzer.analyze(job.with(before), activity -> {});
        StudyFile study = StudyStore.save(
                file,
                now -> EcoreUtil.equals(before, now)
                        ? made
                        : made.with(Reviews.carry(now, made.study().getParts())));
        List<Part> parts = study.study().getParts();
        for (int index = 0; index < parts.size(); index++) {
            for (ShapeFile shape : ShapeFile.values()) {
                shape.write(parts.get(index), folder.resolve(Inputs.fileFor(Label.nameOf(shape), index, ".step")));
            }
        }
        extras.write(study, folder);
        return study;
    }

    /** The report follows the other results, so it shows that they are whole. Only one thread may draw. */
    private void finish(AnalyzerPool.Done<Item> done, Pictures pictures, Progress progress) {
        Item item = done.item();
        try {
            StudyFile study = done.study();
            Report.write(study.study(), study.review(), item.file(), item.report());
            if (png) {
                pictures.write(study, item.folder());
            }
            progress.analysed(item.file(), study);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            progress.failed(item.file(), e);
        }
    }
}
