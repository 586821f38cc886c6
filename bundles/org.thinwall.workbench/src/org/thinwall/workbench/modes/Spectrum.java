package org.thinwall.workbench.modes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.export.modal.Solution;
import org.thinwall.workbench.widgets.BarChart;

/**
 * The modes of our mesh, with those of the tetrahedra that have been solved so far.
 *
 * @param dense the reference
 * @param matching Gmsh's tetrahedra with as many degrees of freedom as our mesh
 */
record Spectrum(Solution ours, Optional<Solution> dense, Optional<Solution> matching) {
    private static final int OURS = 0x3A8DD0;
    private static final int GMSH = 0xE69F00;

    Spectrum(Solution ours) {
        this(ours, Optional.empty(), Optional.empty());
    }

    List<Integer> modes() {
        return IntStream.range(0, ours.modes().size()).boxed().toList();
    }

    static String hertz(Solution solution, int mode) {
        return String.format(Locale.ROOT, "%,.1f", solution.hertz(mode));
    }

    /** How far a mode's frequency is from the reference; empty until that has been solved. */
    String difference(Solution solution, int mode) {
        return dense.map(reference -> String.format(Locale.ROOT, "%+.2f%%", solution.percentAbove(reference, mode)))
                .orElse("");
    }

    /** The size and the cost of each mesh. */
    String costs() {
        return Stream.of(
                        Optional.of(cost("Thinwall", ours)),
                        dense.map(solution -> cost("dense tetrahedra", solution)),
                        matching.map(solution -> cost("Gmsh", solution)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; ", "Degrees of freedom: ", "."));
    }

    /** Shows the frequencies or, once there is a reference, the differences from it. */
    void drawOn(BarChart chart) {
        List<BarChart.Group> groups = modes().stream()
                .map(mode -> new BarChart.Group(String.valueOf(mode + 1), bars(mode)))
                .toList();
        List<BarChart.Key> keys = matching.isEmpty()
                ? List.of()
                : List.of(new BarChart.Key("Thinwall", OURS), new BarChart.Key("Gmsh", GMSH));
        chart.show(dense.isEmpty() ? "Frequency in Hz, by mode" : "Difference from dense tetrahedra", keys, groups);
    }

    private List<BarChart.Bar> bars(int mode) {
        if (dense.isEmpty()) {
            return List.of(
                    new BarChart.Bar(ours.hertz(mode), String.format(Locale.ROOT, "%,.0f", ours.hertz(mode)), OURS));
        }
        return Stream.concat(Stream.of(bar(ours, mode, OURS)), matching.stream().map(other -> bar(other, mode, GMSH)))
                .toList();
    }

    private BarChart.Bar bar(Solution solution, int mode, int rgb) {
        return new BarChart.Bar(solution.percentAbove(dense.orElseThrow(), mode), difference(solution, mode), rgb);
    }

    private static String cost(String name, Solution solution) {
        return String.format(
                Locale.ROOT,
                "%s %,d (solved in %.1f s)",
                name,
                solution.mesh().degreesOfFreedom(),
                solution.solvingSeconds());
    }
}
