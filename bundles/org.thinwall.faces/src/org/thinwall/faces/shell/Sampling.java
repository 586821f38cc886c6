package org.thinwall.faces.shell;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Picks and sums up samples. */
public final class Sampling {
    private Sampling() {}

    /** At most {@code count} items, evenly spread over a list. */
    public static <T> List<T> spread(List<T> items, int count) {
        return count >= items.size()
                ? items
                : IntStream.range(0, count)
                        .mapToObj(i -> items.get((2 * i + 1) * items.size() / (2 * count)))
                        .toList();
    }

    /** The item that occurs most often; the earliest of those that tie. */
    public static <T> Optional<T> commonest(List<T> items) {
        return items.stream().distinct().max(Comparator.comparingInt(item -> Collections.frequency(items, item)));
    }

    /** The fraction of the items that pass a test; 0 if there are none. */
    public static <T> double fraction(Collection<T> items, Predicate<T> test) {
        return items.isEmpty() ? 0 : (double) items.stream().filter(test).count() / items.size();
    }
}
