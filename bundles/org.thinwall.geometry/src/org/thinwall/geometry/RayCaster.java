package org.thinwall.geometry;

import java.util.List;
import java.util.Optional;

/**
 * Finds the first triangle along a ray. A cast sees one side of the triangles only, so a ray may start on a curved
 * surface without meeting the chords that stand for it.
 */
public final class RayCaster {
    /** Triangles are widened by this fraction of their size, so that no ray slips between two of them. */
    private static final double TRIANGLE_OVERLAP = 1e-7;
    /** Boxes are widened by this many millimetres, so that a flat box has an inside. */
    private static final double BOX_PADDING = 1e-5;

    /** The side of a triangle that a ray can meet. */
    public enum Side {
        /** Met by a ray that enters the material. */
        FRONT,
        /** Met by a ray that leaves the material. */
        BACK
    }

    private final Bvh tree;
    /** Nine numbers per triangle, in the tree's order: a corner, and the two edges from it. */
    private final double[] triangles;

    private final int[] meshOf;

    public RayCaster(List<TriangleMesh> meshes) {
        int total = meshes.stream().mapToInt(TriangleMesh::size).sum();
        double[] boxes = new double[6 * total];
        double[] unsorted = new double[9 * total];
        int[] owners = new int[total];
        int next = 0;
        for (int owner = 0; owner < meshes.size(); owner++) {
            TriangleMesh mesh = meshes.get(owner);
            for (int i = 0; i < mesh.size(); i++, next++) {
                put(unsorted, 9 * next, mesh.corner(i, 0));
                put(unsorted, 9 * next + 3, mesh.corner(i, 1).minus(mesh.corner(i, 0)));
                put(unsorted, 9 * next + 6, mesh.corner(i, 2).minus(mesh.corner(i, 0)));
                bound(unsorted, next, boxes);
                owners[next] = owner;
            }
        }
        tree = new Bvh(boxes);
        triangles = new double[9 * total];
        meshOf = new int[total];
        for (int i = 0; i < total; i++) {
            System.arraycopy(unsorted, 9 * tree.order[i], triangles, 9 * i, 9);
            meshOf[i] = owners[tree.order[i]];
        }
    }

    /** The nearest triangle that shows the given side to the ray. */
    public Optional<Hit> cast(Ray ray, Side side) {
        return cast(ray, side, Double.MAX_VALUE);
    }

    /** The same within a distance, which is quicker. */
    public Optional<Hit> cast(Ray ray, Side side, double reach) {
        return meshOf.length == 0 ? Optional.empty() : new Search(ray, side, reach).run();
    }

    /** Whether a ray starts within the material that the triangles enclose. */
    public boolean isInside(Ray ray) {
        return cast(ray, Side.BACK)
                .filter(out -> cast(ray, Side.FRONT, out.distance()).isEmpty())
                .isPresent();
    }

    private static void put(double[] target, int offset, Vec3 vector) {
        target[offset] = vector.x();
        target[offset + 1] = vector.y();
        target[offset + 2] = vector.z();
    }

    private static void bound(double[] triangles, int triangle, double[] boxes) {
        for (int axis = 0; axis < 3; axis++) {
            double corner = triangles[9 * triangle + axis];
            double u = triangles[9 * triangle + 3 + axis];
            double v = triangles[9 * triangle + 6 + axis];
            boxes[6 * triangle + axis] = corner + Math.min(0, Math.min(u, v)) - BOX_PADDING;
            boxes[6 * triangle + 3 + axis] = corner + Math.max(0, Math.max(u, v)) + BOX_PADDING;
        }
    }

    /** One walk through the tree, nearer child first.  */
    private final class Search {
        private final Vec3 origin;
        private final Vec3 direction;
        private final Vec3 inverse;
        /** Where the three sides of a box that face the ray stand among its bounds. */
        private final int nearX;

        private final int nearY;
        private final int nearZ;
        private final double sign;
        private double nearest;
        private int found = -1;

        Search(Ray ray, Side side, double reach) {
            nearest = reach;
            origin = ray.origin();
            direction = ray.direction();
            sign = side == Side.FRONT ? 1 : -1;
            inverse = new Vec3(1 / direction.x(), 1 / direction.y(), 1 / direction.z());
            nearX = inverse.x() < 0 ? 3 : 0;
            nearY = inverse.y() < 0 ? 4 : 1;
            nearZ = inverse.z() < 0 ? 5 : 2;
        }

        Optional<Hit> run() {
            visit(0);
            if (found < 0) {
                return Optional.empty();
            }
            Vec3 normal = Vec3.at(triangles, 9 * found + 3).cross(Vec3.at(triangles, 9 * found + 6));
            return Optional.of(new Hit(meshOf[found], nearest, normal.unit()));
        }

        private void visit(int node) {
            int first = tree.first[node];
            if (tree.count[node] > 0) {
                for (int i = first; i < first + tree.count[node]; i++) {
                    meet(i);
                }
                return;
            }
            double left = entry(first);
            double right = entry(first + 1);
            if (left < nearest || right < nearest) {
                visit(left < right ? first : first + 1);
            }
            if (left < nearest && right < nearest) {
                visit(left < right ? first + 1 : first);
            }
        }

        /** The distance at which the ray enters a node's box; infinite if it misses. A comparison passes over a NaN. */
        private double entry(int node) {
            double[] box = tree.bounds;
            int at = 6 * node;
            double in = later(0, (box[at + nearX] - origin.x()) * inverse.x());
            in = later(in, (box[at + nearY] - origin.y()) * inverse.y());
            in = later(in, (box[at + nearZ] - origin.z()) * inverse.z());
            boolean misses = (box[at + 3 - nearX] - origin.x()) * inverse.x() < in
                    || (box[at + 5 - nearY] - origin.y()) * inverse.y() < in
                    || (box[at + 7 - nearZ] - origin.z()) * inverse.z() < in;
            return misses ? Double.POSITIVE_INFINITY : in;
        }

        private static double later(double known, double other) {
            return other > known ? other : known;
        }

        /** The test of Möller and Trumbore. */
        private void meet(int triangle) {
            int at = 9 * triangle;
            Vec3 edgeU = Vec3.at(triangles, at + 3);
            Vec3 edgeV = Vec3.at(triangles, at + 6);
            Vec3 p = direction.cross(edgeV);
            double determinant = edgeU.dot(p);
            if (sign * determinant <= 0) {
                return;
            }
            Vec3 offset = origin.minus(Vec3.at(triangles, at));
            Vec3 q = offset.cross(edgeU);
            double u = offset.dot(p) / determinant;
            double v = direction.dot(q) / determinant;
            double distance = edgeV.dot(q) / determinant;
            if (u >= -TRIANGLE_OVERLAP
                    && v >= -TRIANGLE_OVERLAP
                    && u + v <= 1 + TRIANGLE_OVERLAP
                    && distance > 0
                    && distance < nearest) {
                nearest = distance;
                found = triangle;
            }
        }
    }
}
