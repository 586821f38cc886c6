package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/** The faces of solid elements or the edges of shells, and which of them have the same nodes. */
final class Facets {
    /** Four corners in ascending order, and the sum of the mid-side nodes. */
    private static final int KEY_WIDTH = 5;

    /** For each shape and facet, its corners and then the middles of its edges. */
    private static final Map<ElementShape, int[][]> LOCAL_NODES = localNodes();

    private final Elements elements;
    private final int[] owners;
    /** The row of {@link #LOCAL_NODES} of each facet. */
    private final int[][] locals;

    private final int[] firsts;
    private final int[] uses;

    Facets(Elements elements) {
        this.elements = elements;
        int count = 0;
        for (int element = 0; element < elements.count(); element++) {
            count += of(element).length;
        }
        owners = new int[count];
        locals = new int[count][];
        int[] keys = new int[KEY_WIDTH * count];
        int facet = 0;
        for (int element = 0; element < elements.count(); element++) {
            for (int[] local : of(element)) {
                owners[facet] = element;
                locals[facet] = local;
                writeKey(facet++, keys);
            }
        }
        firsts = firstAlike(keys, KEY_WIDTH);
        uses = new int[count];
        for (int first : firsts) {
            uses[first]++;
        }
    }

    /** For each row of a table, the first row that equals it. */
    static int[] firstAlike(int[] table, int width) {
        int[] firsts = new int[table.length / width];
        int[] buckets = new int[4 * Integer.highestOneBit(firsts.length + 1)];
        Arrays.fill(buckets, -1);
        for (int row = 0; row < firsts.length; row++) {
            long hash = 0;
            for (int i = row * width; i < (row + 1) * width; i++) {
                hash = (hash + table[i]) * 0x9E3779B97F4A7C15L;
            }
            int at = (int) (hash >>> Integer.SIZE) & (buckets.length - 1);
            while (buckets[at] >= 0 && !areAlike(table, width, row, buckets[at])) {
                at = (at + 1) & (buckets.length - 1);
            }
            if (buckets[at] < 0) {
                buckets[at] = row;
            }
            firsts[row] = buckets[at];
        }
        return firsts;
    }

    int count() {
        return owners.length;
    }

    int element(int facet) {
        return owners[facet];
    }

    /** The first facet with the same nodes, which may be itself. */
    int first(int facet) {
        return firsts[facet];
    }

    /** The number of elements that have the facet; 1 on the boundary of the mesh. */
    int uses(int facet) {
        return uses[firsts[facet]];
    }

    int cornerCount(int facet) {
        return (locals[facet].length + 1) / 2;
    }

    /** The number of its corners and mid-side nodes. */
    int nodeCount(int facet) {
        return elements.isQuadratic(owners[facet]) ? locals[facet].length : cornerCount(facet);
    }

    int node(int facet, int index) {
        return elements.node(owners[facet], locals[facet][index]);
    }

    List<Vec3> corners(int facet) {
        List<Vec3> corners = new ArrayList<>();
        for (int i = 0; i < cornerCount(facet); i++) {
            corners.add(elements.point(node(facet, i)));
        }
        return corners;
    }

    /** Which way it runs round its nodes. Two neighbours run opposite ways. */
    boolean isAscending(int facet) {
        int count = cornerCount(facet);
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = node(facet, i) < node(facet, least) ? i : least;
        }
        return count == 2 ? least == 0 : node(facet, (least + 1) % count) < node(facet, (least + count - 1) % count);
    }

    private int[][] of(int element) {
        return Objects.requireNonNull(LOCAL_NODES.get(elements.shape(element)));
    }

    private void writeKey(int facet, int[] keys) {
        int start = KEY_WIDTH * facet;
        int corners = cornerCount(facet);
        for (int i = 0; i < KEY_WIDTH - 1; i++) {
            keys[start + i] = i < corners ? node(facet, i) : -1;
        }
        Arrays.sort(keys, start, start + corners);
        for (int i = corners; i < nodeCount(facet); i++) {
            keys[start + KEY_WIDTH - 1] += node(facet, i);
        }
    }

    private static boolean areAlike(int[] table, int width, int one, int other) {
        return Arrays.equals(table, one * width, (one + 1) * width, table, other * width, (other + 1) * width);
    }

    private static Map<ElementShape, int[][]> localNodes() {
        Map<ElementShape, int[][]> all = new EnumMap<>(ElementShape.class);
        for (ElementShape shape : ElementShape.values()) {
            List<List<Integer>> rows = new ArrayList<>();
            for (List<Integer> corners : shape.isSolid() ? shape.faces() : shape.edges()) {
                List<Integer> row = new ArrayList<>(corners);
                for (int i = 0; i < (shape.isSolid() ? corners.size() : 1); i++) {
                    row.add(shape.middleOf(corners.get(i), corners.get((i + 1) % corners.size())));
                }
                rows.add(row);
            }
            all.put(shape, Elements.table(rows));
        }
        return all;
    }
}
