package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A union-find structure: gathers items into the sets that have been joined, directly or through others. */
public final class Merger<T> {
    private final Map<T, T> parents = new LinkedHashMap<>();

    /** Starts with each item in a set of its own. */
    public Merger(Collection<T> items) {
        items.forEach(item -> parents.put(item, item));
    }

    public void join(T first, T second) {
        parents.put(root(second), root(first));
    }

    public boolean areJoined(T first, T second) {
        return root(first).equals(root(second));
    }

    /** The sets, and the items in each, in the order in which the items were given. */
    public List<List<T>> sets() {
        Map<T, List<T>> sets = new LinkedHashMap<>();
        for (T item : List.copyOf(parents.keySet())) {
            sets.computeIfAbsent(root(item), unused -> new ArrayList<>()).add(item);
        }
        return List.copyOf(sets.values());
    }

    private T root(T item) {
        T at = item;
        for (T next = parents.getOrDefault(at, at); !next.equals(at); next = parents.getOrDefault(at, at)) {
            parents.put(at, parents.getOrDefault(next, next));
            at = next;
        }
        return at;
    }
}
