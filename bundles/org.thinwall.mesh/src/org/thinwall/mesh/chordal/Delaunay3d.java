package org.thinwall.mesh.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;

/**
 * The Delaunay tetrahedra of points in general position, by the method of Bowyer and Watson. Gmsh makes them only
 * within a closed surface mesh, which is just what the direct route does without.
 */
final class Delaunay3d {
    /** The corners of the face opposite each corner, in an order that has the tetrahedron on its positive side. */
    static final int[][] FACES = {{1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2}};

    /** The first tetrahedron reaches this many diagonals of the points' box. */
    private static final double ENCLOSURE = 20;

    private static final int MORTON_BITS = 10;
    /** The points are inserted in rounds, each of so many times as many as the one before. */
    private static final int ROUND_GROWTH = 8;

    private final double[] xyz;
    private final int pointCount;
    private int[] corners = new int[64];
    /** The tetrahedron beyond the face opposite each corner, or -1. */
    private int[] neighbours = new int[64];
    /** The last point whose cavity held each tetrahedron, counted from 1; -1 once its slot is free. */
    private int[] marks = new int[16];

    private int count;
    private int last;
    private final Ints freeSlots = new Ints();
    private final Ints cavity = new Ints();
    /** Four numbers for each face of the cavity: its corners, and the tetrahedron beyond it. */
    private final Ints hull = new Ints();
    /** Three numbers for each new face that has no neighbour yet: the ends of its edge on the hull, and its slot. */
    private final Ints unlinked = new Ints();

    Delaunay3d(List<Vec3> points) {
        pointCount = points.size();
        Box box = Box.around(points);
        List<Vec3> all = new ArrayList<>(points);
        for (Vec3 corner : List.of(new Vec3(1, 1, 1), new Vec3(-1, 1, -1), new Vec3(1, -1, -1), new Vec3(-1, -1, 1))) {
            all.add(box.centre().plus(corner.times(ENCLOSURE * box.diagonal())));
        }
        xyz = all.stream()
                .map(point -> point.minus(box.centre()))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        add(pointCount, pointCount + 1, pointCount + 2, pointCount + 3);
        for (int point : insertionOrder(points, box)) {
            insert(point);
        }
    }

    /** Four indices of points for each tetrahedron. */
    int[] tetrahedra() {
        Ints all = new Ints();
        for (int cell = 0; cell < count; cell++) {
            if (marks[cell] >= 0
                    && Arrays.stream(corners, 4 * cell, 4 * cell + 4).allMatch(i -> i < pointCount)) {
                for (int corner = 0; corner < 4; corner++) {
                    all.add(corners[4 * cell + corner]);
                }
            }
        }
        return Arrays.copyOf(all.values, all.size);
    }

    /** Coarse to fine, and along a Z-order curve within each round, so that cavities are small and walks short. */
    private static int[] insertionOrder(List<Vec3> points, Box box) {
        SplittableRandom random = new SplittableRandom(0);
        long[] keys = new long[points.size()];
        for (int i = 0; i < keys.length; i++) {
            Vec3 cell = points.get(i).minus(box.min()).times(((1 << MORTON_BITS) - 1) / box.diagonal());
            long key = ROUND_GROWTH - 1;
            while (key > 0 && random.nextInt(ROUND_GROWTH) == 0) {
                key--;
            }
            for (int bit = MORTON_BITS - 1; bit >= 0; bit--) {
                for (double coordinate : new double[] {cell.x(), cell.y(), cell.z()}) {
                    key = 2 * key + (((int) coordinate >> bit) & 1);
                }
            }
            keys[i] = (key << (3 * MORTON_BITS)) + i;
        }
        return Arrays.stream(keys)
                .sorted()
                .mapToInt(key -> (int) (key & ((1L << (3 * MORTON_BITS)) - 1)))
                .toArray();
    }

    /** A point whose cavity rounding has made unfit is left out. Its neighbours sample the skin well enough. */
    private void insert(int point) {
        if (!digCavity(point)) {
            return;
        }
        for (int i = 0; i < cavity.size; i++) {
            marks[cavity.values[i]] = -1;
            freeSlots.add(cavity.values[i]);
        }
        unlinked.size = 0;
        for (int at = 0; at < hull.size; at += 4) {
            int[] face = hull.values;
            last = add(face[at], face[at + 1], face[at + 2], point);
            linkOutwards(last, face[at + 3]);
            for (int corner = 0; corner < 3; corner++) {
                linkWithin(face[at + (corner + 1) % 3], face[at + (corner + 2) % 3], 4 * last + corner);
            }
        }
    }

    private boolean digCavity(int point) {
        cavity.size = 0;
        hull.size = 0;
        cavity.add(locate(point));
        marks[cavity.values[0]] = point + 1;
        for (int i = 0; i < cavity.size; i++) {
            int cell = cavity.values[i];
            for (int side = 0; side < 4; side++) {
                int beyond = neighbours[4 * cell + side];
                if (beyond >= 0 && marks[beyond] == point + 1) {
                    continue;
                }
                if (beyond >= 0 && isInSphere(beyond, point)) {
                    marks[beyond] = point + 1;
                    cavity.add(beyond);
                } else if (height(cell, side, point) > 0) {
                    for (int corner : FACES[side]) {
                        hull.add(corners[4 * cell + corner]);
                    }
                    hull.add(beyond);
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    private int locate(int point) {
        int cell = last;
        for (int step = 0; step < count; step++) {
            int next = -1;
            for (int i = 0; i < 4 && next < 0; i++) {
                int side = (i + step) % 4;
                next = height(cell, side, point) < 0 ? neighbours[4 * cell + side] : -1;
            }
            if (next < 0) {
                break;
            }
            cell = next;
        }
        return cell;
    }

    private void linkOutwards(int cell, int beyond) {
        neighbours[4 * cell + 3] = beyond;
        for (int side = 0; beyond >= 0 && side < 4; side++) {
            int tip = corners[4 * beyond + side];
            if (tip != corners[4 * cell] && tip != corners[4 * cell + 1] && tip != corners[4 * cell + 2]) {
                neighbours[4 * beyond + side] = cell;
            }
        }
    }

    private void linkWithin(int from, int to, int slot) {
        for (int at = 0; at < unlinked.size; at += 3) {
            if (unlinked.values[at] == to && unlinked.values[at + 1] == from) {
                neighbours[slot] = unlinked.values[at + 2] / 4;
                neighbours[unlinked.values[at + 2]] = slot / 4;
                unlinked.size -= 3;
                System.arraycopy(unlinked.values, unlinked.size, unlinked.values, at, 3);
                return;
            }
        }
        unlinked.add(from);
        unlinked.add(to);
        unlinked.add(slot);
    }

    private int add(int... own) {
        int cell = freeSlots.size > 0 ? freeSlots.values[--freeSlots.size] : count++;
        if (cell >= marks.length) {
            marks = Arrays.copyOf(marks, 2 * cell);
            corners = Arrays.copyOf(corners, 8 * cell);
            neighbours = Arrays.copyOf(neighbours, 8 * cell);
        }
        marks[cell] = 0;
        System.arraycopy(own, 0, corners, 4 * cell, 4);
        Arrays.fill(neighbours, 4 * cell, 4 * cell + 4, -1);
        return cell;
    }

    /** Positive if a point lies on the same side of a face as its tetrahedron. */
    private double height(int cell, int side, int point) {
        Vec3 a = from(point, cell, FACES[side][0]);
        return -a.dot(from(point, cell, FACES[side][1]).cross(from(point, cell, FACES[side][2])));
    }

    private boolean isInSphere(int cell, int point) {
        Vec3 a = from(point, cell, 0);
        Vec3 b = from(point, cell, 1);
        Vec3 c = from(point, cell, 2);
        Vec3 d = from(point, cell, 3);
        Vec3 ab = a.cross(b);
        Vec3 cd = c.cross(d);
        return a.dot(a) * b.dot(cd) - b.dot(b) * a.dot(cd) + c.dot(c) * d.dot(ab) - d.dot(d) * c.dot(ab) > 0;
    }

    private Vec3 from(int point, int cell, int corner) {
        int at = 3 * corners[4 * cell + corner];
        return new Vec3(xyz[at] - xyz[3 * point], xyz[at + 1] - xyz[3 * point + 1], xyz[at + 2] - xyz[3 * point + 2]);
    }

    /** A list of numbers that is not boxed. */
    private static final class Ints {
        private int[] values = new int[64];
        private int size;

        void add(int value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = value;
        }
    }
}
