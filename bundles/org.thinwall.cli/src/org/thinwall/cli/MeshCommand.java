package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.Part;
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

    @Mixin
    MeshOptions options = new MeshOptions();

    @Mixin
    Batch batch = new Batch();

    @Override
    public Integer call() throws IOException {
        Map<String, String> settings = options.settings();
        return batch.run(
                options.how,
                file -> new Job(file, List.of("faces", "ribs", options.stage()), settings),
                item -> false,
                this::write);
    }

    private void write(StudyFile study, Path folder) throws FileException {
        Set<MeshFormat> wanted = EnumSet.of(MeshFormat.MSH, MeshFormat.INP);
        wanted.addAll(formats);
        List<Part> parts = study.study().getParts();
        String source = study.study().getSource();
        if (parts.size() > 1) {
            warn(
                    source,
                    "its " + parts.size() + " solids are meshed apart, into " + options.stem() + ".inp, "
                            + Inputs.fileFor(options.stem(), 1, ".inp")
                            + " and so on; they share no nodes, even where they touch");
        }
        for (int index = 0; index < parts.size(); index++) {
            for (Mesh mesh : Mesh.of(parts.get(index), options.stage()).stream().toList()) {
                MeshWarnings.ofPlacements(parts.get(index), index + 1).ifPresent(warning -> warn(source, warning));
                for (MeshFormat format : wanted) {
                    Path file = folder.resolve(Inputs.fileFor(options.stem(), index, format.extension()));
                    format.write(mesh, file);
                    format.loss(mesh).ifPresent(loss -> warn(file, loss));
                }
            }
        }
    }

    private void warn(Object file, String warning) {
        MeshWarnings.print(batch.console.err(), file, warning);
    }
}
