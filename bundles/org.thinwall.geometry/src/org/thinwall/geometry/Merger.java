package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers items into the sets that have been joined, directly or through others. It accumulates. */
public final class Merger<T> {
    private final Map<T, T> leaders = new LinkedHashMap<>();

    /** Starts with each item in a set of its own. */
    public Merger(Collection<T> items) {
        items.forEach(item -> leaders.put(item, item));
    }

    public void join(T first, T second) {
        leaders.put(leader(second), leader(first));
    }

    public boolean areJoined(T first, T second) {
        return leader(first).equals(leader(second));
    }

    /** The sets, and the items in each, in the order in which the items were given. */
    public List<List<T>> sets() {
        Map<T, List<T>> sets = new LinkedHashMap<>();
        for (T item : List.copyOf(leaders.keySet())) {
            sets.computeIfAbsent(leader(item), unused -> new ArrayList<>()).add(item);
        }
        return List.copyOf(sets.values());
    }

    private T leader(T item) {
        T at = item;
        for (T next = leaders.getOrDefault(at, at); !next.equals(at); next = leaders.getOrDefault(at, at)) {
            leaders.put(at, leaders.getOrDefault(next, next));
            at = next;
        }
        return at;
    }
}
