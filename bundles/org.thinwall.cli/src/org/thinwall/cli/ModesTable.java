package org.thinwall.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thinwall.export.modal.Solution;

/** The modes and costs of our mesh and then, if they were solved, of the dense tetrahedra and the matching ones. */
final class ModesTable {
    private static final List<String> OTHERS = List.of("dense", "Gmsh");
    private static final int REFERENCE = 1;

    private final List<Solution> columns;

    ModesTable(List<Solution> columns) {
        this.columns = columns;
    }

    String text() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format("%-20s %12s", "mode", "Hz")
                + OTHERS.stream()
                        .limit(columns.size() - 1L)
                        .map(name -> String.format(" %12s %12s", name + " Hz", "difference"))
                        .collect(Collectors.joining()));
        DoubleFunction<String> error = ratio -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ratio - 1));
        for (int i = 0; i < columns.get(0).modes().size(); i++) {
            int mode = i;
            lines.add(row(String.valueOf(mode + 1), " %12.2f", one -> one.hertz(mode), error));
        }
        DoubleFunction<String> share = ratio -> String.format(Locale.ROOT, "%.1f%%", 100 * ratio);
        lines.add(row("degrees of freedom", " %12.0f", one -> one.mesh().degreesOfFreedom(), share));
        lines.add(row("seconds to mesh", " %12.1f", Solution::meshingSeconds, share));
        lines.add(row("seconds to solve", " %12.1f", Solution::solvingSeconds, share));
        lines.add(row("seconds in all", " %12.1f", one -> one.meshingSeconds() + one.solvingSeconds(), share));
        return String.join("\n", lines) + "\n";
    }

    /** Our difference from the reference follows the reference, and any other's follows its own value. */
    private String row(
            String title, String format, ToDoubleFunction<Solution> value, DoubleFunction<String> comparison) {
        double[] values = columns.stream().mapToDouble(value).toArray();
        StringBuilder row = new StringBuilder(String.format("%-20s", title));
        for (int i = 0; i < values.length; i++) {
            row.append(String.format(Locale.ROOT, format, values[i]));
            if (i >= REFERENCE) {
                row.append(
                        String.format(" %12s", comparison.apply(values[i == REFERENCE ? 0 : i] / values[REFERENCE])));
            }
        }
        return row.toString();
    }
}
