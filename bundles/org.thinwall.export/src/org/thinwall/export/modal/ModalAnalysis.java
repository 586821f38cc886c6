package org.thinwall.export.modal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;

/**
 * What is asked of CalculiX.
 *
 * @param count the number of elastic modes
 * @param fixed the names of the sets that are held fixed; none for a free-free analysis
 * @param withShapes whether the displacements are wanted too, which take time to print and to read
 */
public record ModalAnalysis(Material material, int count, List<String> fixed, boolean withShapes) {
    private static final int RIGID = 6;

    /** The eigenvalues of a free part's rigid-body modes are noise, and at most this share of the first elastic one. */
    private static final double NOISE = 0.01;

    /**
     * A supported part can still move as a body if its first eigenvalue is under this share of its seventh. That of a
     * slender cantilever is about 1e-5.
     */
    private static final double UNRESTRAINED = 1e-9;

    private static final double TONNES_PER_CUBIC_MILLIMETRE = 1e-12;

    public ModalAnalysis {
        if (count < 1) {
            throw new IllegalArgumentException("the count of modes must be above 0");
        }
    }

    /** The mesh that a stage has made of a part, unless it has failed: then it is not the part. */
    public static Optional<Mesh> soundMesh(Part part, String stage) {
        return Mesh.of(part, stage).filter(mesh -> mesh.stored().getStatus() != Status.FAILED);
    }

    /** The same with the frequencies alone. */
    public ModalAnalysis withoutShapes() {
        return new ModalAnalysis(material, count, fixed, false);
    }

    /**
     * Writes {@code NAME.inp} and the complete deck {@code NAME-modes.inp} into a folder, and solves that there.
     *
     * @throws StageFailure if the solver gives no modes that are the part's
     * @throws CancellationException if the thread is interrupted, which ends the solver
     */
    public Solution solve(Mesh mesh, Path folder, String name) throws IOException {
        String job = name + "-modes";
        Set<Integer> fixedNodes = fixedNodes(mesh);
        MeshFormat.INP.write(mesh, folder.resolve(name + ".inp"));
        AtomicFile.write(
                folder.resolve(job + ".inp"),
                out -> out.write(deck(mesh, name, fixedNodes).getBytes(StandardCharsets.US_ASCII)));
        Path tables = folder.resolve(job + ".dat");
        Files.deleteIfExists(tables);
        long start = System.nanoTime();
        String log = Programs.run(folder, job + ".log", Budget.UNLIMITED, "ccx", job);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        List<DatFile.Eigenpair> all = Files.exists(tables) ? DatFile.read(tables, mesh.nodeCount()) : List.of();
        if (all.size() < count + RIGID
                || (withShapes && all.get(count + RIGID - 1).mode().shape().isEmpty())) {
            throw new StageFailure(
                    "CalculiX found no modes: " + errorIn(log).orElse("see " + folder.resolve(job + ".log")));
        }
        return new Solution(mesh, fixedNodes, elasticModes(all), seconds);
    }

    /** Says so for each fixed set that the mesh does not follow, as where its face was suppressed. */
    public List<String> approximations(Mesh mesh) {
        return mesh.stored().getSets().stream()
                .filter(set -> fixed.contains(set.getName())
                        && !set.getApproximatedFaces().isEmpty())
                .map(set ->
                        "the mesh does not follow all faces of '" + set.getName() + "', so the nearest nodes are fixed")
                .toList();
    }

    private Set<Integer> fixedNodes(Mesh mesh) throws StageFailure {
        List<NamedSet> sets = mesh.stored().getSets();
        Set<Integer> nodes = new TreeSet<>();
        for (String name : fixed) {
            NamedSet set = sets.stream()
                    .filter(one -> one.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> unknown(name, sets));
            if (set.getNodes() == null || set.getNodes().length == 0) {
                throw new StageFailure("the set '" + name + "' has no node in this mesh, so it cannot be held fixed");
            }
            IntStream.of(set.getNodes()).forEach(nodes::add);
        }
        return nodes;
    }

    private static IllegalArgumentException unknown(String name, List<NamedSet> sets) {
        return new IllegalArgumentException("no face is named '" + name + "'; "
                + (sets.isEmpty()
                        ? "the part has no names"
                        : sets.stream()
                                .map(NamedSet::getName)
                                .collect(Collectors.joining("', '", "the names are '", "'"))));
    }

    /** It asks for six modes more than are wanted: a free part's rigid-body modes, or the scale to tell one by. */
    private String deck(Mesh mesh, String name, Set<Integer> fixedNodes) {
        List<String> lines = new ArrayList<>(List.of(
                "*INCLUDE, INPUT=" + name + ".inp",
                "*MATERIAL, NAME=MATERIAL",
                "*ELASTIC",
                real(material.modulus()) + ", " + real(material.poisson()),
                "*DENSITY",
                real(material.density() * TONNES_PER_CUBIC_MILLIMETRE)));
        if (mesh.isSolid()) {
            lines.add("*SOLID SECTION, ELSET=EALL, MATERIAL=MATERIAL");
        }
        if (!fixedNodes.isEmpty()) {
            lines.add("*BOUNDARY");
            fixedNodes.forEach(node -> lines.add((node + 1) + (mesh.isSolid() ? ", 1, 3" : ", 1, 6")));
        }
        lines.addAll(List.of("*STEP", "*FREQUENCY", String.valueOf(count + RIGID)));
        if (withShapes) {
            lines.addAll(List.of("*NODE PRINT, NSET=NALL", "U"));
        }
        lines.add("*END STEP\n");
        return String.join("\n", lines);
    }

    private List<Mode> elasticModes(List<DatFile.Eigenpair> all) throws StageFailure {
        double seventh = all.get(RIGID).eigenvalue();
        if (fixed.isEmpty()
                && all.stream().limit(RIGID).anyMatch(pair -> Math.abs(pair.eigenvalue()) >= NOISE * seventh)) {
            throw new StageFailure("CalculiX did not find exactly six rigid-body modes, so its frequencies are not"
                    + " the part's; something in the mesh may hang loose");
        }
        if (!fixed.isEmpty() && all.get(0).eigenvalue() <= UNRESTRAINED * seventh) {
            throw new StageFailure("CalculiX found a rigid-body mode, so holding " + String.join(" and ", fixed)
                    + " fixed does not hold the whole mesh; fix more faces");
        }
        return all.stream()
                .skip(fixed.isEmpty() ? RIGID : 0)
                .limit(count)
                .map(DatFile.Eigenpair::mode)
                .toList();
    }

    private static Optional<String> errorIn(String log) {
        return log.lines()
                .dropWhile(line -> !line.contains("*ERROR"))
                .limit(2)
                .map(String::strip)
                .reduce((first, second) -> first + " " + second);
    }

    /** CalculiX reads only the first 20 characters of a number. */
    private static String real(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toString();
    }
}
