package org.thinwall.mesh.gate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Union-find on the numbers from 0. */
final class DisjointSets {
    private final int[] parents;
    private final int[] sizes;

    DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
        sizes = new int[count];
        Arrays.fill(sizes, 1);
    }

    int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    void join(int one, int other) {
        int first = root(one);
        int second = root(other);
        if (first != second) {
            int larger = sizes[first] >= sizes[second] ? first : second;
            int smaller = first + second - larger;
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller];
        }
    }

    /** The root of each set, from the largest. */
    List<Integer> roots() {
        return IntStream.range(0, parents.length)
                .filter(member -> parents[member] == member)
                .boxed()
                .sorted(Comparator.comparingInt(root -> -sizes[root]))
                .toList();
    }
}
