package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.mesh.Modes;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.Study;
import org.thinwall.stage.WorkFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Meshes a part, and finds its lowest free-free modes with CalculiX. */
@Command(name = "modes", description = "Meshes a part, and finds its lowest free-free modes with CalculiX.")
final class ModesCommand implements Callable<Integer> {
    private static final String DENSE_SIZE = "denseMeshSize";

    @Parameters(paramLabel = "FILE", description = "A CAD file.")
    Path file = Path.of("");

    @Option(names = "--part", paramLabel = "N", description = "The solid. The default is 1.")
    int part = 1;

    @Option(names = "--count", paramLabel = "N", description = "The number of elastic modes. The default is 20.")
    int count = 20;

    @Option(names = "--compare", description = "Solves Gmsh's tetrahedra too: dense, and with as many unknowns.")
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
            Path folder = out.orElse(scratch.path());
            Part meshed = mesh(analyzer, options.stage(), options.settings());
            warnOfWhatIsLeftOut(meshed);
            ModesTable table = new ModesTable(solve(meshed, options.stage(), folder, options.stem()));
            try {
                if (compare) {
                    addTetrahedra(analyzer, unknowns(meshed, options.stage()), folder, table);
                }
            } finally {
                table.print(console.out());
            }
            return Exit.DONE;
        } catch (StageFailure e) {
            Faults.refuse(console.err(), e.getMessage());
            return Exit.STAGE_FAILED;
        }
    }

    private void addTetrahedra(Analyzer analyzer, int unknowns, Path folder, ModesTable table) throws IOException {
        Part dense = mesh(analyzer, MeshOptions.DENSE, options.how.settings());
        table.add("dense", solve(dense, MeshOptions.DENSE, folder, "dense"));
        table.add("Gmsh", solve(matched(analyzer, dense, unknowns), MeshOptions.DENSE, folder, "gmsh"));
    }

    /** Gmsh's tetrahedra, at the size that comes nearest to a number of unknowns. */
    private Part matched(Analyzer analyzer, Part dense, int target) throws IOException {
        Map<String, String> settings = new HashMap<>(Parts.ownSettings((Study) dense.eContainer()));
        SizeSearch search = new SizeSearch(target);
        search.add(
                Double.parseDouble(Objects.requireNonNull(
                        Parts.settings((Study) dense.eContainer()).get(DENSE_SIZE))),
                unknowns(dense, MeshOptions.DENSE));
        Part nearest = dense;
        int nearestUnknowns = unknowns(dense, MeshOptions.DENSE);
        while (!search.isOver()) {
            double size = search.nextSize();
            settings.put(DENSE_SIZE, String.valueOf(size));
            Part trial = mesh(analyzer, MeshOptions.DENSE, Map.copyOf(settings));
            int unknowns = unknowns(trial, MeshOptions.DENSE);
            search.add(size, unknowns);
            if (unknowns > 0 && search.miss(unknowns) < search.miss(nearestUnknowns)) {
                nearest = trial;
                nearestUnknowns = unknowns;
            }
        }
        if (search.miss(nearestUnknowns) > SizeSearch.SLACK) {
            warn("Gmsh came no nearer to " + target + " degrees of freedom than " + nearestUnknowns);
        }
        return nearest;
    }

    /** 0 if the mesh has failed. */
    private static int unknowns(Part meshed, String stage) {
        return usable(meshed, stage).map(Mesh::degreesOfFreedom).orElse(0);
    }

    /** A mesh that has failed is not the part. */
    private static Optional<Mesh> usable(Part meshed, String stage) {
        return Mesh.of(meshed, stage).filter(mesh -> mesh.stored().getStatus() != Status.FAILED);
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

    private ModesTable.Solved solve(Part meshed, String stage, Path folder, String name) throws IOException {
        Mesh mesh = usable(meshed, stage).orElseThrow(() -> new StageFailure(file + ": " + Parts.outcomes(meshed)));
        MeshWarnings.ofStages(meshed).forEach(warning -> warn(compare ? name + ".inp: " + warning : warning));
        console.err().println(file + ": solving " + mesh.degreesOfFreedom() + " degrees of freedom");
        Modes.Material material = new Modes.Material(modulus, poisson, density * 1e-12);
        return new ModesTable.Solved(
                mesh.degreesOfFreedom(),
                meshed.getResults().stream()
                        .mapToDouble(StageResult::getSeconds)
                        .sum(),
                Modes.solve(mesh, material, count, folder, name));
    }
}
