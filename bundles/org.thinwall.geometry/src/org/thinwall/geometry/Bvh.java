package org.thinwall.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A bounding-volume hierarchy over boxes, split by the binned surface-area heuristic and kept in flat arrays. */
final class Bvh {
    private static final int LEAF_SIZE = 4;
    private static final int BINS = 8;
    /** Nodes this deep stay leaves, so that no search overflows the stack. */
    private static final int MAX_DEPTH = 62;

    /** Six numbers per node: the least x, y, z, then the greatest. */
    final double[] bounds;
    /** Per node: the first of its two children, or for a leaf its first place in {@link #order}. */
    final int[] first;
    /** Per node: the number of items in a leaf, else 0. */
    final int[] count;
    /** The items, leaf by leaf. */
    final int[] order;

    private final double[] boxes;
    private final double[] centres;
    private int nodes = 1;

    /** Takes six numbers per item, as in {@link #bounds}. */
    Bvh(double[] boxes) {
        this.boxes = boxes;
        order = IntStream.range(0, boxes.length / 6).toArray();
        first = new int[2 * order.length + 1];
        count = new int[first.length];
        bounds = new double[6 * first.length];
        centres = new double[3 * order.length];
        Arrays.setAll(centres, i -> (boxes[i + i / 3 * 3] + boxes[i + i / 3 * 3 + 3]) / 2);
        build(0, 0, order.length, 0);
    }

    private void build(int node, int from, int to, int depth) {
        clear(bounds, node);
        int middle = to - from <= LEAF_SIZE || depth == MAX_DEPTH ? from : partition(from, to);
        if (middle == from || middle == to) {
            first[node] = from;
            count[node] = to - from;
            for (int i = from; i < to; i++) {
                grow(bounds, node, boxes, order[i]);
            }
            return;
        }
        int left = nodes;
        nodes += 2;
        first[node] = left;
        build(left, from, middle, depth + 1);
        build(left + 1, middle, to, depth + 1);
        grow(bounds, node, bounds, left);
        grow(bounds, node, bounds, left + 1);
    }

    /** Sorts the items to the two sides of the cheapest plane, and returns where the second side begins. */
    private int partition(int from, int to) {
        Binning binning = widestSpread(from, to);
        int cut = cheapestCut(from, to, binning);
        int middle = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (binning.bin(centres, item) < cut) {
                order[i] = order[middle];
                order[middle++] = item;
            }
        }
        return middle;
    }

    private Binning widestSpread(int from, int to) {
        Binning widest = new Binning(0, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.MAX_VALUE;
            double high = -Double.MAX_VALUE;
            for (int i = from; i < to; i++) {
                double centre = centres[3 * order[i] + axis];
                low = centre < low ? centre : low;
                high = centre > high ? centre : high;
            }
            widest = high - low >= widest.length ? new Binning(axis, low, high - low) : widest;
        }
        return widest;
    }

    /** The first bin of the second side. */
    private int cheapestCut(int from, int to, Binning binning) {
        double[] bins = emptyBoxes(BINS);
        int[] filled = new int[BINS];
        for (int i = from; i < to; i++) {
            int bin = binning.bin(centres, order[i]);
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
        int best = 0;
        double least = Double.MAX_VALUE;
        clear(side, 0);
        for (int bin = 1, items = 0; bin < BINS; bin++) {
            grow(side, 0, bins, bin - 1);
            items += filled[bin - 1];
            double cost = items * halfArea(side) + costAbove[bin];
            if (items > 0 && items < to - from && cost < least) {
                best = bin;
                least = cost;
            }
        }
        return best;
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

    /** Grows a box to hold another. It avoids {@link Math#min}, which the JIT's first tier does not inline. */
    private static void grow(double[] target, int box, double[] source, int other) {
        for (int to = 6 * box, from = 6 * other; to < 6 * box + 3; to++, from++) {
            if (source[from] < target[to]) {
                target[to] = source[from];
            }
            if (source[from + 3] > target[to + 3]) {
                target[to + 3] = source[from + 3];
            }
        }
    }

    private static double halfArea(double[] box) {
        double x = box[3] - box[0];
        double y = box[4] - box[1];
        double z = box[5] - box[2];
        return x * y + y * z + z * x;
    }

    /** Divides a stretch of one axis into bins. */
    private record Binning(int axis, double start, double length) {
        int bin(double[] centres, int item) {
            return Math.min(BINS - 1, (int) (BINS * (centres[3 * item + axis] - start) / length));
        }
    }
}
