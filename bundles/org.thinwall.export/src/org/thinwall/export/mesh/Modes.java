package org.thinwall.export.mesh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thinwall.analysis.StageFailure;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.model.Mesh;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;

/**
 * A free-free modal analysis in CalculiX.
 *
 * @param hertz the frequencies of the elastic modes, from the lowest
 */
public record Modes(List<Double> hertz, double seconds) {
    /** An isotropic material, in megapascals and tonnes per cubic millimetre. */
    public record Material(double modulus, double poisson, double density) {}

    private record Mode(double eigenvalue, double hertz) {}

    private static final int RIGID = 6;
    /** The eigenvalues of the rigid-body modes are noise, and at most this share of the first elastic one. */
    private static final double NOISE = 0.01;

    /** Writes {@code NAME.inp} and the complete deck {@code NAME-modes.inp} into a folder, and solves that there. */
    public static Modes solve(Mesh mesh, Material material, int count, Path folder, String name) throws IOException {
        String job = name + "-modes";
        MeshFormat.INP.write(mesh, folder.resolve(name + ".inp"));
        AtomicFile.write(folder.resolve(job + ".inp"), bytes -> {
            Lines out = new Lines(bytes);
            out.line("*INCLUDE, INPUT=", name, ".inp\n*MATERIAL, NAME=MATERIAL\n*ELASTIC");
            out.line(material.modulus(), ", ", material.poisson(), "\n*DENSITY\n", material.density());
            out.line(mesh.isSolid() ? "*SOLID SECTION, ELSET=EALL, MATERIAL=MATERIAL\n" : "", "*STEP\n*FREQUENCY");
            out.line(count + RIGID, "\n*END STEP");
            out.finish();
        });
        Path table = folder.resolve(job + ".dat");
        Files.deleteIfExists(table);
        long start = System.nanoTime();
        String said = Programs.run(folder, job + ".log", Budget.UNLIMITED, "ccx", job);
        List<Mode> all = Files.exists(table) ? read(table) : List.of();
        if (all.size() < count + RIGID) {
            throw new StageFailure("CalculiX found no modes: "
                    + said.lines()
                            .dropWhile(line -> !line.contains("*ERROR"))
                            .limit(2)
                            .map(String::strip)
                            .reduce((first, second) -> first + " " + second)
                            .orElse("see " + folder.resolve(job + ".log")));
        }
        double first = all.get(RIGID).eigenvalue();
        if (all.stream().limit(RIGID).anyMatch(mode -> Math.abs(mode.eigenvalue()) >= NOISE * first)) {
            throw new StageFailure("CalculiX did not find exactly six rigid-body modes, so its frequencies are not"
                    + " the part's; something in the mesh may hang loose");
        }
        return new Modes(
                all.subList(RIGID, RIGID + count).stream().map(Mode::hertz).toList(),
                (System.nanoTime() - start) / 1e9);
    }

    /** The first table has for each mode its number, eigenvalue, angular frequency, frequency and imaginary part. */
    private static List<Mode> read(Path table) throws IOException {
        return Files.readAllLines(table, StandardCharsets.ISO_8859_1).stream()
                .takeWhile(line -> !line.contains("P A R T I C I P A T I O N"))
                .map(line -> line.strip().split("\\s+", -1))
                .filter(words -> words.length == 5 && words[0].matches("\\d+"))
                .map(words -> new Mode(Double.parseDouble(words[1]), Double.parseDouble(words[3])))
                .toList();
    }
}
