package org.thinwall.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.thinwall.export.mesh.Modes;

/** The modes and costs of our mesh and of any others. The first other is the reference for all the rest. */
final class ModesTable {
    /** A mesh that has been solved. */
    record Solved(int degreesOfFreedom, double meshingSeconds, Modes modes) {}

    private static final int REFERENCE = 1;

    private final List<Solved> columns = new ArrayList<>();
    private final StringBuilder heading = new StringBuilder(String.format("%-20s %12s", "mode", "Hz"));

    ModesTable(Solved ours) {
        columns.add(ours);
    }

    void add(String name, Solved other) {
        columns.add(other);
        heading.append(String.format(" %12s %12s", name + " Hz", "difference"));
    }

    void print(PrintWriter out) {
        out.println(heading);
        DoubleFunction<String> error = ratio -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ratio - 1));
        for (int i = 0; i < columns.get(0).modes().hertz().size(); i++) {
            int mode = i;
            out.println(row(
                    String.valueOf(mode + 1),
                    " %12.2f",
                    one -> one.modes().hertz().get(mode),
                    error));
        }
        DoubleFunction<String> share = ratio -> String.format(Locale.ROOT, "%.1f%%", 100 * ratio);
        out.println(row("degrees of freedom", " %12.0f", Solved::degreesOfFreedom, share));
        out.println(row("seconds to mesh", " %12.1f", Solved::meshingSeconds, share));
        out.println(row("seconds to solve", " %12.1f", one -> one.modes().seconds(), share));
        out.println(row(
                "seconds in all",
                " %12.1f",
                one -> one.meshingSeconds() + one.modes().seconds(),
                share));
    }

    /** Our difference from the reference follows the reference, and any other's follows its own value. */
    private String row(String title, String format, ToDoubleFunction<Solved> value, DoubleFunction<String> comparison) {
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
