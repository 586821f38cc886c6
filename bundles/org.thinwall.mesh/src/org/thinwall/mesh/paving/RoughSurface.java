package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;

/** Triangles of any shape and orientation that lie about midway through the walls, and share their edges. */
public final class RoughSurface {
    /**
     * A corner of some triangles.
     *
     * @param wall the thickness of the material there
     * @param normal that of its wall if it is known to lie midway between the two sides of one; else zero
     */
    record Point(Vec3 place, double wall, Vec3 normal) {}

    final List<Point> points = new ArrayList<>();
    final List<int[]> triangles = new ArrayList<>();

    /** The edges that the mesh is to follow, each by its two points. */
    final List<int[]> seams = new ArrayList<>();

    /** Whether it is the tessellation of an exact mid-surface, whose shape needs no mending. */
    final boolean isExact;

    public RoughSurface(boolean isExact) {
        this.isExact = isExact;
    }

    /** Returns the index of the new point. */
    public int addPoint(Vec3 place, double wall, Vec3 normal) {
        points.add(new Point(place, wall, normal));
        return points.size() - 1;
    }

    /** Has the mesh follow an edge, as between a flat and a bend. */
    public void addSeam(int from, int to) {
        seams.add(new int[] {from, to});
    }

    /** Adds the mean of some points, and returns its index. */
    public int addMean(List<Integer> others) {
        return addPoint(
                Vec3.mean(others.stream().map(i -> points.get(i).place).toList()),
                others.stream().mapToDouble(i -> points.get(i).wall).average().orElse(0),
                Vec3.ZERO);
    }

    public void addTriangle(int a, int b, int c) {
        triangles.add(new int[] {a, b, c});
    }

    public boolean isEmpty() {
        return triangles.isEmpty();
    }
}
