package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.FileException;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.marks.Reviews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Meshes CAD files. */
@Command(name = "mesh", description = "Meshes CAD files, and writes a folder for each.")
final class MeshCommand implements Callable<Integer> {
    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Writes bdf, blk or vtu too, beside msh and inp.")
    List<MeshFormat> formats = new ArrayList<>();

    @Option(names = "--assembly", description = "Adds one mesh of all solids at all their placements.")
    boolean assembly;

    @Option(
            names = "--surface",
            paramLabel = "FILE",
            description = "With --shell: meshes this mid-surface of the solid, and measures its thickness there.")
    Optional<Path> surface = Optional.empty();

    @Mixin
    MeshOptions options = new MeshOptions();

    @Mixin
    BatchRun batch = new BatchRun();

    @Override
    public Integer call() throws IOException {
        Map<String, String> settings = options.settings();
        if (surface.isPresent()) {
            requireOneSolidFor(surface.get());
        }
        List<String> stages =
                options.thickness.isPresent() ? List.of(options.stage()) : List.of("faces", "ribs", options.stage());
        Set<MeshFormat> wanted = EnumSet.of(MeshFormat.MSH, MeshFormat.INP);
        wanted.addAll(formats);
        return batch.run(
                options.how,
                file -> new Job(file, stages, settings, Reviews.blank(List.of()), surface),
                item -> false,
                new MeshFiles(options, wanted, assembly, batch.console.err())::write);
    }

    private void requireOneSolidFor(Path given) throws FileException {
        if (!options.shell || options.thickness.isPresent()) {
            throw new IllegalArgumentException("--surface goes with --shell, and without --thickness");
        }
        if (batch.given.size() > 1 || Files.isDirectory(batch.given.get(0))) {
            throw new IllegalArgumentException("--surface belongs to one solid, so give one CAD file");
        }
        if (!Files.isRegularFile(given)) {
            throw FileException.reading(given, "there is no such file");
        }
    }
}
