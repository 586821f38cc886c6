package org.thinwall.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.mesh.Assembly;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Part;

/**
 * Writes the meshes of a study, and warns of what a user would not expect in them.
 *
 * @param assembly whether to add one mesh of all placed solids
 */
record MeshFiles(MeshOptions options, Set<MeshFormat> formats, boolean assembly, PrintWriter err) {
    /** So many sets are named in one warning. */
    private static final int MOST_NAMED = 5;

    void write(StudyFile study, Path folder) throws FileException {
        List<Part> parts = study.study().getParts();
        String source = study.study().getSource();
        if (parts.size() > 1 && !assembly) {
            warn(
                    source,
                    "its " + parts.size() + " solids are meshed apart, into " + options.stem() + ".inp, "
                            + Inputs.fileFor(options.stem(), 1, ".inp")
                            + " and so on; they share no nodes, even where they touch; --fuse joins them");
        }
        for (int index = 0; index < parts.size(); index++) {
            Optional<Mesh> mesh = Mesh.of(parts.get(index), options.stage());
            if (mesh.isPresent()) {
                MeshWarnings.ofPlacements(parts.get(index), index + 1)
                        .filter(unused -> !assembly)
                        .ifPresent(warning -> warn(source, warning));
                warnOfSets(mesh.get(), source);
                write(mesh.get(), folder, Inputs.fileFor(options.stem(), index, ""));
            } else if (parts.get(index).isOpen() && options.shell) {
                warn(source, "if it is a mid-surface, give --thickness, or mesh its solid with --surface");
            } else if (assembly) {
                warn(source, "solid " + (index + 1) + " has no mesh, so the assembly lacks it");
            }
        }
        Optional<Mesh> all = assembly ? Assembly.of(parts, options.stage()) : Optional.empty();
        if (all.isPresent()) {
            write(all.get(), folder, "assembly");
        }
    }

    private void write(Mesh mesh, Path folder, String stem) throws FileException {
        for (MeshFormat format : formats) {
            Path file = folder.resolve(stem + format.extension());
            format.write(mesh, file);
            format.loss(mesh).ifPresent(loss -> warn(file, loss));
        }
    }

    private void warnOfSets(Mesh mesh, String source) {
        SetLabels labels = SetLabels.of(mesh);
        List<NamedSet> sets = mesh.stored().getSets();
        warn(
                source,
                "some names have other labels in the files: ",
                sets.stream()
                        .map(NamedSet::getName)
                        .filter(name -> !labels.ofName(name).equalsIgnoreCase(name))
                        .map(name -> "'" + name + "' is " + labels.ofName(name))
                        .toList());
        warn(
                source,
                "the mesh does not follow some named faces, so the nearest nodes stand for them in ",
                sets.stream()
                        .filter(set -> !set.getApproximatedFaces().isEmpty())
                        .map(set -> labels.ofName(set.getName()))
                        .toList());
    }

    private void warn(String source, String opening, List<String> items) {
        if (!items.isEmpty()) {
            int more = items.size() - MOST_NAMED;
            warn(
                    source,
                    opening
                            + String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                            + (more > 0 ? " and " + more + " more, which report.json lists" : ""));
        }
    }

    private void warn(Object file, String warning) {
        MeshWarnings.print(err, file, warning);
    }
}
