package org.thinwall.export.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.export.modal.Mode;
import org.thinwall.export.modal.Solution;
import org.thinwall.model.Mesh;

/**
 * A free-free modal analysis in CalculiX.
 *
 * @param hertz the frequencies of the elastic modes, from the lowest
 */
public record Modes(List<Double> hertz, double seconds) {
    /** An isotropic material, in megapascals and tonnes per cubic millimetre. */
    public record Material(double modulus, double poisson, double density) {}

    /** Writes {@code NAME.inp} and the complete deck {@code NAME-modes.inp} into a folder, and solves that there. */
    public static Modes solve(Mesh mesh, Material material, int count, Path folder, String name) throws IOException {
        var inKilograms = new org.thinwall.export.modal.Material(
                material.modulus(), material.poisson(), material.density() * 1e12);
        Solution solution = new ModalAnalysis(inKilograms, count, List.of(), false).solve(mesh, folder, name);
        return new Modes(solution.modes().stream().map(Mode::hertz).toList(), solution.solvingSeconds());
    }
}
