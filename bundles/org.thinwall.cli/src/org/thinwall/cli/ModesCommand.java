package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.export.modal.Solution;
import org.thinwall.export.modal.Tetrahedra;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Study;
import org.thinwall.stage.WorkFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Meshes a part, and finds its lowest modes with CalculiX. */
@Command(name = "modes", description = "Meshes a part, and finds its lowest modes with CalculiX.")
final class ModesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A CAD file, or a study with its names and settings.")
    Path file = Path.of("");

    @Option(names = "--part", paramLabel = "N", description = "The solid. The default is 1.")
    int part = 1;

    @Option(names = "--count", paramLabel = "N", description = "The number of elastic modes. The default is 20.")
    int count = 20;

    @Option(
            names = "--fix",
            paramLabel = "NAME",
            description = "Holds a named set fixed; it can be repeated. By default the part is free.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--compare", description = "Solves Gmsh's tetrahedra too: dense, and with as many unknowns.")
    boolean compare;

    @Option(names = "--out", paramLabel = "DIR", description = "Keeps the decks and the solver's files there.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--png", description = "Draws each shape, as mode-N.png in DIR or else in the current folder.")
    boolean png;

    @Option(names = "--json", description = "Prints the numbers as JSON.")
    boolean json;

    @Mixin
    MaterialOptions material = new MaterialOptions();

    @Mixin
    MeshOptions options = new MeshOptions();

    @Mixin
    Console console = new Console();

    private final List<String> warnings = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        ModalAnalysis analysis = new ModalAnalysis(material.material(), count, fixed, png);
        try (Analyzer analyzer = options.how.analyzer();
                WorkFolder scratch = WorkFolder.create()) {
            Path folder = out.orElse(scratch.path());
            Part meshed = mesh(analyzer, options.stage(), options.settings());
            if (compare && meshed.isMidsurface()) {
                throw new IllegalArgumentException(
                        "--compare needs a solid to fill with tetrahedra, and " + file + " is a surface");
            }
            warnOfWhatIsLeftOut(meshed);
            Solution ours = solve(analysis, meshed, options.stage(), folder, options.stem());
            List<Solution> solutions = new ArrayList<>(List.of(ours));
            try {
                if (png) {
                    draw(ours, meshed);
                }
                if (compare) {
                    addTetrahedra(analyzer, analysis.withoutShapes(), folder, solutions);
                }
            } finally {
                console.out()
                        .print(json ? ModesJson.text(analysis, solutions, warnings) : new ModesTable(solutions).text());
            }
            return Exit.DONE;
        } catch (StageFailure e) {
            Faults.refuse(console.err(), e.getMessage());
            return Exit.STAGE_FAILED;
        }
    }

    /** Adds the dense mesh, and then the one with as many unknowns as the first solution. */
    private void addTetrahedra(Analyzer analyzer, ModalAnalysis analysis, Path folder, List<Solution> solutions)
            throws IOException {
        Tetrahedra.Mesher mesher = settings -> mesh(analyzer, Tetrahedra.STAGE, settings);
        Part dense = mesher.mesh(options.how.settings());
        solutions.add(solve(analysis, dense, Tetrahedra.STAGE, folder, "dense"));
        int unknowns = solutions.get(0).mesh().degreesOfFreedom();
        Part matching = Tetrahedra.matching(unknowns, dense, mesher);
        Tetrahedra.mismatch(matching, unknowns).ifPresent(this::warn);
        solutions.add(solve(analysis, matching, Tetrahedra.STAGE, folder, "gmsh"));
    }

    private Part mesh(Analyzer analyzer, String stage, Map<String, String> settings) throws IOException {
        StudyFile study = StudyFile.isStudy(file)
                ? meshAgain(analyzer, StudyFile.read(file), stage, settings)
                : analyzer.analyze(new Job(file, List.of(stage), settings), activity -> {});
        return study.study().getParts().get(Inputs.part(study, part, file));
    }

    /** With the study's names and choices, and its settings where the options give none. */
    private StudyFile meshAgain(Analyzer analyzer, StudyFile stored, String stage, Map<String, String> given)
            throws IOException {
        if (stage.equals(MeshOptions.SHELL)
                && stored.study().getParts().stream().anyMatch(Parts::hasGivenSurface)) {
            warn("the study does not hold the mid-surface that it was given, so Thinwall's own is meshed");
        }
        Map<String, String> own = Parts.ownSettings(stored.study());
        Map<String, String> settings = stage.equals(Tetrahedra.STAGE) ? Tetrahedra.settingsFrom(own) : own;
        settings.putAll(given);
        return analyzer.repeat(stored, new Job(file, List.of(stage), settings).with(stored.review()), activity -> {});
    }

    private Solution solve(ModalAnalysis analysis, Part meshed, String stage, Path folder, String name)
            throws IOException {
        Mesh mesh = ModalAnalysis.soundMesh(meshed, stage)
                .orElseThrow(() -> new StageFailure(file + ": " + Parts.outcomes(meshed)));
        Stream.concat(MeshWarnings.ofStages(meshed), analysis.approximations(mesh).stream())
                .forEach(warning -> warn(compare ? name + ".inp: " + warning : warning));
        console.err().println(file + ": solving " + mesh.degreesOfFreedom() + " degrees of freedom");
        return analysis.solve(mesh, folder, name);
    }

    private void draw(Solution solution, Part meshed) throws IOException {
        try (Pictures pictures = new Pictures()) {
            pictures.writeModes(solution, meshed, out.orElse(Path.of("")).toAbsolutePath());
        }
    }

    private void warnOfWhatIsLeftOut(Part meshed) {
        int solids = ((Study) meshed.eContainer()).getParts().size();
        MeshWarnings.ofOtherSolids(solids, part).ifPresent(this::warn);
        MeshWarnings.ofPlacements(meshed, part).ifPresent(this::warn);
        meshed.getRepairs().forEach(this::warn);
    }

    private void warn(String warning) {
        warnings.add(warning);
        MeshWarnings.print(console.err(), file, warning);
    }
}
