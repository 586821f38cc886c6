package org.thinwall.geometry;

import java.util.List;

/** Triangles that run anticlockwise seen from their front. The arrays are shared, and must not be changed. */
public final class TriangleMesh {
    private final float[] points;
    private final int[] corners;

    /** Takes x, y, z of each node, and three node indices per triangle. */
    public TriangleMesh(float[] points, int[] corners) {
        this.points = points;
        this.corners = corners;
    }

    /** The number of triangles. */
    public int size() {
        return corners.length / 3;
    }

    /** Corner 0, 1 or 2 of a triangle. */
    public Vec3 corner(int triangle, int corner) {
        return Vec3.at(points, 3 * corners[3 * triangle + corner]);
    }

    public List<Vec3> corners(int triangle) {
        return List.of(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
    }

    /** Returns the area vector of a triangle: its unit normal times its area. */
    public Vec3 area(int triangle) {
        Vec3 first = corner(triangle, 0);
        return corner(triangle, 1)
                .minus(first)
                .cross(corner(triangle, 2).minus(first))
                .times(0.5);
    }
}
