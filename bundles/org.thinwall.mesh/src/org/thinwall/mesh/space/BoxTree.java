package org.thinwall.mesh.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;

/**
 * A bounding-volume hierarchy that takes new items and gives up old ones, for a mesh that is being edited. A box is six
 * numbers: the least x, y and z, then the greatest.
 *
 * @param <T> the items, whose boxes must not change while they are in the tree
 */
public final class BoxTree<T> {
    private static final int LEAF_SIZE = 8;

    private final Function<T, double[]> boxOf;
    private final Node root = new Node();

    public BoxTree(Collection<T> items, Function<T, double[]> boxOf) {
        this.boxOf = boxOf;
        root.hold(new ArrayList<>(items));
    }

    /** The box around some points. */
    public static double[] around(Vec3... points) {
        double[] box = empty();
        for (Vec3 point : points) {
            grow(box, new double[] {point.x(), point.y(), point.z(), point.x(), point.y(), point.z()});
        }
        return box;
    }

    public void add(T item) {
        double[] box = boxOf.apply(item);
        Node node = root;
        grow(node.box, box);
        while (node.low != null && node.high != null) {
            node = centre(box, node.axis) < node.divide ? node.low : node.high;
            grow(node.box, box);
        }
        node.items.add(item);
        if (node.items.size() % (2 * LEAF_SIZE) == 0) {
            node.hold(node.items);
        }
    }

    public void remove(T item) {
        double[] box = boxOf.apply(item);
        Node node = root;
        while (node.low != null && node.high != null) {
            node = centre(box, node.axis) < node.divide ? node.low : node.high;
        }
        node.items.remove(item);
    }

    /** Whether an item whose box touches the given one passes a test. */
    public boolean anyNear(double[] box, double margin, Predicate<T> test) {
        return root.any(box, margin, test);
    }

    /**
     * The item of least cost, if that is under a limit. No item may cost less than its box is far from the point, and
     * one that is not wanted costs infinitely much.
     */
    public Optional<T> nearest(Vec3 point, double limit, ToDoubleFunction<T> cost) {
        Search search = new Search(point, limit, cost);
        search.visit(root);
        return Optional.ofNullable(search.found);
    }

    private static double[] empty() {
        double far = Float.MAX_VALUE;
        return new double[] {far, far, far, -far, -far, -far};
    }

    private static void grow(double[] box, double[] other) {
        for (int axis = 0; axis < 3; axis++) {
            if (other[axis] < box[axis]) {
                box[axis] = other[axis];
            }
            if (other[axis + 3] > box[axis + 3]) {
                box[axis + 3] = other[axis + 3];
            }
        }
    }

    private static double centre(double[] box, int axis) {
        return (box[axis] + box[axis + 3]) / 2;
    }

    /** Whether two boxes come within a margin of each other. */
    public static boolean touch(double[] one, double[] other, double margin) {
        return one[0] <= other[3] + margin
                && other[0] <= one[3] + margin
                && one[1] <= other[4] + margin
                && other[1] <= one[4] + margin
                && one[2] <= other[5] + margin
                && other[2] <= one[5] + margin;
    }

    private static double outside(double value, double low, double high) {
        return value < low ? low - value : value > high ? value - high : 0;
    }

    /** A leaf with items, or a plane that divides their centres between two children. */
    private final class Node {
        private final double[] box = empty();
        private List<T> items = new ArrayList<>();
        private int axis;
        private double divide;
        private @Nullable Node low;
        private @Nullable Node high;

        void hold(List<T> all) {
            double[] centres = empty();
            double[] centre = new double[6];
            for (T item : all) {
                double[] own = boxOf.apply(item);
                grow(box, own);
                for (int i = 0; i < centre.length; i++) {
                    centre[i] = centre(own, i % 3);
                }
                grow(centres, centre);
            }
            items = all;
            if (all.size() > LEAF_SIZE) {
                axis = List.of(0, 1, 2).stream()
                        .max(Comparator.comparingDouble(i -> centres[i + 3] - centres[i]))
                        .orElseThrow();
                divide = centre(centres, axis);
                split();
            }
        }

        private void split() {
            List<T> below = new ArrayList<>();
            List<T> above = new ArrayList<>();
            for (T item : items) {
                (centre(boxOf.apply(item), axis) < divide ? below : above).add(item);
            }
            if (!below.isEmpty() && !above.isEmpty()) {
                items = List.of();
                low = new Node();
                low.hold(below);
                high = new Node();
                high.hold(above);
            }
        }

        boolean any(double[] wanted, double margin, Predicate<T> test) {
            if (!touch(box, wanted, margin)) {
                return false;
            }
            if (low != null && high != null) {
                return low.any(wanted, margin, test) || high.any(wanted, margin, test);
            }
            for (int i = 0; i < items.size(); i++) {
                if (touch(boxOf.apply(items.get(i)), wanted, margin) && test.test(items.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** One walk through the tree, nearer child first. */
    private final class Search {
        private final Vec3 point;
        private final ToDoubleFunction<T> cost;
        private double least;
        private @Nullable T found;

        Search(Vec3 point, double limit, ToDoubleFunction<T> cost) {
            this.point = point;
            this.least = limit;
            this.cost = cost;
        }

        void visit(Node node) {
            Node low = node.low;
            Node high = node.high;
            if (low == null || high == null) {
                for (int i = 0; i < node.items.size(); i++) {
                    weigh(node.items.get(i));
                }
                return;
            }
            double toLow = squaredGap(low.box);
            double toHigh = squaredGap(high.box);
            if (Math.min(toLow, toHigh) < least * least) {
                visit(toLow < toHigh ? low : high);
            }
            if (Math.max(toLow, toHigh) < least * least) {
                visit(toLow < toHigh ? high : low);
            }
        }

        private void weigh(T item) {
            if (squaredGap(boxOf.apply(item)) < least * least) {
                double value = cost.applyAsDouble(item);
                if (value < least) {
                    least = value;
                    found = item;
                }
            }
        }

        private double squaredGap(double[] box) {
            double x = outside(point.x(), box[0], box[3]);
            double y = outside(point.y(), box[1], box[4]);
            double z = outside(point.z(), box[2], box[5]);
            return x * x + y * y + z * z;
        }
    }
}
