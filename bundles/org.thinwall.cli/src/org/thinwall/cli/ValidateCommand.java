package org.thinwall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a mid-surface or a shell mesh from any tool against its solid. */
@Command(name = "validate", description = "Checks a mid-surface or a shell mesh from any tool against its solid.")
final class ValidateCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SOLID", description = "The CAD file of the part.")
    Path solid = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "SURFACE",
            description = "The CAD file of its mid-surface, or its shell mesh as inp or bdf.")
    Path surface = Path.of("");

    @Option(names = "--part", paramLabel = "N", description = "The solid that it belongs to. The default is 1.")
    int part = 1;

    @Mixin
    SettingOptions options = new SettingOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        try (Analyzer analyzer = options.analyzer()) {
            if (MeshVerdict.isMesh(surface)) {
                Job job = new Job(solid, List.of(MeshVerdict.STAGE), options.settings()).validating(surface);
                StudyFile study = analyzer.analyze(job, activity -> {});
                return MeshVerdict.print(
                        study.study().getParts().get(Inputs.part(study, part, solid)), surface, console);
            }
            StudyFile study = analyzer.analyze(
                    new Job(solid, List.of("midsurface"), options.settings()).validating(surface), activity -> {});
            Part checked = study.study().getParts().get(Inputs.part(study, part, solid));
            Optional<MidsurfaceResult> result = Parts.result(checked, MidsurfaceResult.class);
            if (result.isEmpty()) {
                Faults.refuse(console.err(), solid + ": " + Parts.outcomes(checked));
                return Exit.STAGE_FAILED;
            }
            if (result.get().getStatus() == Status.FAILED) {
                throw FileException.reading(surface, result.get().getReason());
            }
            print(result.get());
            return result.get().isValid() ? Exit.DONE : Exit.DIFFERENT;
        }
    }

    private void print(MidsurfaceResult result) {
        PrintWriter out = console.out();
        out.printf("%-44s %10s %10s%n", "", "predicted", "actual");
        for (Comparison check : result.getChecks()) {
            out.printf(
                    "%-44s %10s %10s%n",
                    check.getName(),
                    Unit.COUNT.format(Math.rint(check.getPredicted())),
                    Unit.COUNT.format(Math.rint(check.getActual())));
        }
        out.println();
        for (Finding note : ofKind(result, "note")) {
            out.println(String.join("; ", note.getRemarks())
                    + (note.getCentroid() == null ? "." : ", at " + Places.inFile(note, note.getCentroid()) + "."));
        }
        out.println();
        ofKind(result, "fault")
                .forEach(fault -> out.println(fault.getCategory().replace('-', ' ') + " at "
                        + Places.inFile(fault, fault.getCentroid()) + ": " + String.join("; ", fault.getRemarks())));
        out.println(result.isValid() ? "valid" : "not valid");
    }

    private static List<Finding> ofKind(MidsurfaceResult result, String kind) {
        return result.getFindings().stream()
                .filter(finding -> finding.getKind().equals(kind))
                .toList();
    }
}
