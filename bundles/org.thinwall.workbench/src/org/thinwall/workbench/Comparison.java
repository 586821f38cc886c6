package org.thinwall.workbench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thinwall.trace.query.Difference;

/** An earlier run beside the one that is shown. */
public record Comparison(String title, Run earlier, Difference difference, List<Difference.Changed> changed) {
    /** Takes a while, so call it off the display's thread. */
    static Comparison of(String title, Run earlier, Run shown) {
        return of(title, earlier, earlier.end(), shown);
    }

    /** The same with the earlier run up to an event. */
    static Comparison of(String title, Run earlier, int earlierEnd, Run shown) {
        Difference difference = new Difference(earlier.trace(), earlierEnd, shown.trace());
        return new Comparison(title, earlier, difference, difference.changed());
    }

    /** The changes by what they are from and to, the most common first, such as "12 inner-wall → inner-bottom". */
    public List<String> totals() {
        return changed.stream()
                .collect(Collectors.groupingBy(
                        change -> orNone(change.before()) + " → " + orNone(change.after()),
                        TreeMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(total -> total.getValue() + " " + total.getKey())
                .toList();
    }

    private static String orNone(String labels) {
        return labels.isEmpty() ? "no label" : labels.replace(", ", " + ");
    }
}
