package org.thinwall.export.modal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.render.Look;
import org.thinwall.render.mesh.ModeShape;

/**
 * A mesh with its modes.
 *
 * @param fixedNodes the indices of the nodes that were held fixed
 * @param modes the elastic ones, from the lowest
 */
public record Solution(Mesh mesh, Set<Integer> fixedNodes, List<Mode> modes, double solvingSeconds) {
    /** The time of all stages that ran on the part to give this mesh. */
    public double meshingSeconds() {
        return mesh.stored().eContainer() instanceof Part part
                ? part.getResults().stream()
                        .mapToDouble(StageResult::getSeconds)
                        .sum()
                : mesh.stored().getSeconds();
    }

    /** The frequency of the mode with an index. */
    public double hertz(int mode) {
        return modes.get(mode).hertz();
    }

    /** By how many per cent a mode's frequency is above that of the mode with the same index in a reference. */
    public double percentAbove(Solution reference, int mode) {
        return 100 * (hertz(mode) / reference.hertz(mode) - 1);
    }

    /** The mode with an index, ready for drawing. */
    public ModeShape shape(int mode, Optional<Look.Section> section) {
        String title = String.format(Locale.ROOT, "mode %d: %,.1f Hz", mode + 1, hertz(mode));
        return new ModeShape(title, mesh, modes.get(mode).shape(), fixedNodes, section);
    }
}
