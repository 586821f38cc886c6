package org.thinwall.geometry;

import java.util.stream.IntStream;

/** A bounding-volume hierarchy over boxes, split by the binned surface-area heuristic and kept in flat arrays. */
final class Bvh {
    private static final int LEAF_SIZE = 4;
    private static final int BINS = 12;
    /** Nodes this deep stay leaves, so that a search needs no larger stack. */
    static final int MAX_DEPTH = 62;

    /** Six numbers per node: the least x, y, z, then the greatest. */
    final double[] bounds;
    /** Per node: the first of its two children, or for a leaf its first place in {@link #order}. */
    final int[] first;
    /** Per node: the number of items in a leaf, else 0. */
    final int[] count;
    /** The items, leaf by leaf. */
    final int[] order;

    private final double[] boxes;
    private int nodes = 1;

    /** Takes six numbers per item, as in {@link #bounds}. */
    Bvh(double[] boxes) {
        this.boxes = boxes;
        order = IntStream.range(0, boxes.length / 6).toArray();
        first = new int[2 * order.length + 1];
        count = new int[first.length];
        bounds = new double[6 * first.length];
        build(0, 0, order.length, 0);
    }

    private void build(int node, int from, int to, int depth) {
        double[] centres = emptyBoxes(1);
        clear(bounds, node);
        for (int i = from; i < to; i++) {
            grow(bounds, node, boxes, order[i]);
            for (int axis = 0; axis < 3; axis++) {
                centres[axis] = Math.min(centres[axis], centre(order[i], axis));
                centres[axis + 3] = Math.max(centres[axis + 3], centre(order[i], axis));
            }
        }
        int middle = to - from <= LEAF_SIZE || depth == MAX_DEPTH ? from : partition(from, to, centres);
        if (middle == from || middle == to) {
            first[node] = from;
            count[node] = to - from;
            return;
        }
        int left = nodes;
        nodes += 2;
        first[node] = left;
        build(left, from, middle, depth + 1);
        build(left + 1, middle, to, depth + 1);
    }

    /** Sorts the items to the two sides of the cheapest plane, and returns where the second side begins. */
    private int partition(int from, int to, double[] centres) {
        Split best = new Split(0, 0, Double.MAX_VALUE);
        for (int axis = 0; axis < 3; axis++) {
            Split split = cheapest(from, to, axis, centres);
            best = split.cost < best.cost ? split : best;
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (bin(item, best.axis, centres) < best.bin) {
                order[i] = order[middle];
                order[middle++] = item;
            }
        }
        return middle;
    }

    private Split cheapest(int from, int to, int axis, double[] centres) {
        double[] bins = emptyBoxes(BINS);
        int[] filled = new int[BINS];
        for (int i = from; i < to; i++) {
            int bin = bin(order[i], axis, centres);
            grow(bins, bin, boxes, order[i]);
            filled[bin]++;
        }
        double[] costAbove = new double[BINS];
        double[] side = emptyBoxes(1);
        for (int bin = BINS - 1, items = 0; bin > 0; bin--) {
            grow(side, 0, bins, bin);
            items += filled[bin];
            costAbove[bin] = items * halfArea(side);
        }
        Split best = new Split(axis, 0, Double.MAX_VALUE);
        clear(side, 0);
        for (int bin = 1, items = 0; bin < BINS; bin++) {
            grow(side, 0, bins, bin - 1);
            items += filled[bin - 1];
            double cost = items * halfArea(side) + costAbove[bin];
            if (items > 0 && items < to - from && cost < best.cost) {
                best = new Split(axis, bin, cost);
            }
        }
        return best;
    }

    private int bin(int item, int axis, double[] centres) {
        double share = (centre(item, axis) - centres[axis]) / (centres[axis + 3] - centres[axis]);
        return Math.min(BINS - 1, (int) (BINS * share));
    }

    private double centre(int item, int axis) {
        return (boxes[6 * item + axis] + boxes[6 * item + axis + 3]) / 2;
    }

    private static double[] emptyBoxes(int count) {
        double[] empty = new double[6 * count];
        for (int i = 0; i < count; i++) {
            clear(empty, i);
        }
        return empty;
    }

    private static void clear(double[] target, int box) {
        for (int axis = 6 * box; axis < 6 * box + 3; axis++) {
            target[axis] = Float.MAX_VALUE;
            target[axis + 3] = -Float.MAX_VALUE;
        }
    }

    private static void grow(double[] target, int box, double[] source, int other) {
        for (int axis = 0; axis < 3; axis++) {
            target[6 * box + axis] = Math.min(target[6 * box + axis], source[6 * other + axis]);
            target[6 * box + axis + 3] = Math.max(target[6 * box + axis + 3], source[6 * other + axis + 3]);
        }
    }

    private static double halfArea(double[] box) {
        double x = box[3] - box[0];
        double y = box[4] - box[1];
        double z = box[5] - box[2];
        return x * y + y * z + z * x;
    }

    private record Split(int axis, int bin, double cost) {}
}
