package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.mesh.Modes;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;
import org.thinwall.stage.WorkFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Meshes a part, and finds its lowest free-free modes with CalculiX. */
@Command(name = "modes", description = "Meshes a part, and finds its lowest free-free modes with CalculiX.")
final class ModesCommand implements Callable<Integer> {
    /** A mesh that has been solved. */
    private record Solved(Mesh mesh, double meshingSeconds, Modes modes) {}

    @Parameters(paramLabel = "FILE", description = "A CAD file.")
    Path file = Path.of("");

    @Option(names = "--part", paramLabel = "N", description = "The solid. The default is 1.")
    int part = 1;

    @Option(names = "--count", paramLabel = "N", description = "The number of elastic modes. The default is 20.")
    int count = 20;

    @Option(names = "--compare", description = "Solves dense quadratic tetrahedra too, and compares.")
    boolean compare;

    @Option(names = "--out", paramLabel = "DIR", description = "Keeps the decks and the solver's files there.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--modulus", paramLabel = "MPA", description = "Young's modulus. The material is steel by default.")
    double modulus = 210_000;

    @Option(names = "--poisson", paramLabel = "RATIO", description = "Poisson's ratio.")
    double poisson = 0.3;

    @Option(names = "--density", paramLabel = "KG/M3", description = "The density.")
    double density = 7850;

    @Mixin
    MeshOptions options = new MeshOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        boolean isPhysical = modulus > 0 && density > 0 && poisson > -1 && poisson < 0.5;
        if (count < 1 || !isPhysical || Double.isInfinite(modulus + density)) {
            throw new IllegalArgumentException(
                    "the count, modulus and density must be finite and above 0, and the ratio below 0.5");
        }
        try (Analyzer analyzer = options.how.analyzer();
                WorkFolder scratch = WorkFolder.create()) {
            List<Solved> solved = new ArrayList<>();
            Path folder = out.orElse(scratch.path());
            Part meshed = mesh(analyzer, options.stage(), options.settings());
            warnOfWhatIsLeftOut(meshed);
            solved.add(solve(meshed, options.stage(), folder, options.stem()));
            if (compare) {
                Part dense = mesh(analyzer, MeshOptions.DENSE, options.how.settings());
                solved.add(solve(dense, MeshOptions.DENSE, folder, "dense"));
            }
            print(solved);
            return Exit.DONE;
        } catch (StageFailure e) {
            Faults.refuse(console.err(), e.getMessage());
            return Exit.STAGE_FAILED;
        }
    }

    private Part mesh(Analyzer analyzer, String stage, Map<String, String> settings) throws IOException {
        StudyFile study = analyzer.analyze(new Job(file, List.of(stage), settings), activity -> {});
        return study.study().getParts().get(Inputs.part(study, part, file));
    }

    private void warnOfWhatIsLeftOut(Part meshed) {
        int solids = ((Study) meshed.eContainer()).getParts().size();
        MeshWarnings.ofOtherSolids(solids, part).ifPresent(this::warn);
        MeshWarnings.ofPlacements(meshed, part).ifPresent(this::warn);
        meshed.getRepairs().forEach(this::warn);
    }

    private void warn(String warning) {
        MeshWarnings.print(console.err(), file, warning);
    }

    /** A mesh that has failed is not the part, and is not solved. */
    private Solved solve(Part meshed, String stage, Path folder, String name) throws IOException {
        Mesh mesh = Mesh.of(meshed, stage)
                .filter(unused -> !Parts.hasFailed(meshed))
                .orElseThrow(() -> new StageFailure(file + ": " + Parts.outcomes(meshed)));
        MeshWarnings.ofStages(meshed).forEach(this::warn);
        console.err().println(file + ": solving " + mesh.degreesOfFreedom() + " degrees of freedom");
        Modes.Material material = new Modes.Material(modulus, poisson, density * 1e-12);
        return new Solved(
                mesh,
                meshed.getResults().stream()
                        .mapToDouble(StageResult::getSeconds)
                        .sum(),
                Modes.solve(mesh, material, count, folder, name));
    }

    private void print(List<Solved> solved) {
        console.out().printf("%-20s %12s%s%n", "mode", "Hz", compare ? "     dense Hz   difference" : "");
        for (int i = 0; i < count; i++) {
            int mode = i;
            row(
                    String.valueOf(mode + 1),
                    "%12.2f",
                    solved,
                    one -> one.modes().hertz().get(mode),
                    (ours, dense) -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ours / dense - 1)));
        }
        BiFunction<Double, Double, String> share =
                (ours, dense) -> String.format(Locale.ROOT, "%.1f%%", 100 * ours / dense);
        row("degrees of freedom", "%12.0f", solved, one -> one.mesh().degreesOfFreedom(), share);
        row("seconds to mesh", "%12.1f", solved, Solved::meshingSeconds, share);
        row("seconds to solve", "%12.1f", solved, one -> one.modes().seconds(), share);
        row(
                "seconds in all",
                "%12.1f",
                solved,
                one -> one.meshingSeconds() + one.modes().seconds(),
                share);
    }

    private void row(
            String title,
            String format,
            List<Solved> solved,
            ToDoubleFunction<Solved> value,
            BiFunction<Double, Double, String> comparison) {
        List<Double> values = solved.stream().map(value::applyAsDouble).toList();
        console.out()
                .printf(
                        "%-20s %s%s%n",
                        title,
                        values.stream()
                                .map(one -> String.format(Locale.ROOT, format, one))
                                .collect(Collectors.joining(" ")),
                        compare ? String.format(" %12s", comparison.apply(values.get(0), values.get(1))) : "");
    }
}
