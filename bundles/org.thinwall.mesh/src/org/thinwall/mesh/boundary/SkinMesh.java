package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;

/** A closed surface of triangles, in which each edge has one triangle on each side. {@link SkinEditor} changes it. */
final class SkinMesh {
    /** A triangle faces the same way as a direction if the cosine between them is over this. */
    private static final double SAME_SIDE_COSINE = 0.3;

    private final List<SkinVertex> vertices = new ArrayList<>();
    private BoxTree<SkinTriangle> tree = new BoxTree<>(List.of(), SkinTriangle::box);

    SkinVertex addVertex(Vec3 point, double scale) {
        vertices.add(new SkinVertex(vertices.size(), point, scale));
        return vertices.get(vertices.size() - 1);
    }

    /** The id that the next new vertex gets. */
    int nextId() {
        return vertices.size();
    }

    void replace(List<SkinTriangle> removed, List<SkinTriangle> added) {
        for (SkinTriangle triangle : removed) {
            tree.remove(triangle);
            triangle.corners().forEach(corner -> corner.star.remove(triangle));
        }
        for (SkinTriangle triangle : added) {
            tree.add(triangle);
            triangle.corners().forEach(corner -> corner.star.add(triangle));
        }
    }

    /** Builds the search tree anew, whose boxes only grow while the surface is edited. */
    void reindex() {
        tree = new BoxTree<>(triangles(), SkinTriangle::box);
    }

    List<SkinVertex> vertices() {
        return vertices.stream().filter(SkinVertex::isAlive).toList();
    }

    List<SkinTriangle> triangles() {
        List<SkinTriangle> triangles = new ArrayList<>();
        for (SkinVertex vertex : vertices) {
            for (SkinTriangle triangle : vertex.star) {
                if (triangle.a.equals(vertex)) {
                    triangles.add(triangle);
                }
            }
        }
        return triangles;
    }

    List<SkinEdge> edges() {
        List<SkinEdge> edges = new ArrayList<>();
        for (SkinVertex vertex : vertices) {
            for (SkinTriangle triangle : vertex.star) {
                if (triangle.after(vertex).id > vertex.id) {
                    edges.add(new SkinEdge(vertex, triangle.after(vertex)));
                }
            }
        }
        return edges;
    }

    /** The nearest triangle that faces the way of a normal, so that the far side of a thin wall is not taken. */
    Optional<SkinTriangle> locate(Vec3 point, Vec3 normal, double reach) {
        return tree.nearest(
                point,
                reach,
                triangle -> triangle.normal().dot(normal) > SAME_SIDE_COSINE
                        ? triangle.facet.distanceTo(point)
                        : Double.POSITIVE_INFINITY);
    }

    /** The nearest feature edge that has a triangle facing the way of a normal. */
    Optional<SkinEdge> nearestFeature(Vec3 point, Vec3 normal, double reach) {
        return tree.nearest(
                        point,
                        reach,
                        triangle -> triangle.normal().dot(normal) > SAME_SIDE_COSINE
                                ? triangle.nearestFeature(point)
                                        .map(edge -> edge.nearest(point).distanceTo(point))
                                        .orElse(Double.POSITIVE_INFINITY)
                                : Double.POSITIVE_INFINITY)
                .flatMap(triangle -> triangle.nearestFeature(point));
    }

    boolean isWithin(double reach, Vec3 point) {
        return tree.nearest(point, reach, triangle -> triangle.facet.distanceTo(point))
                .isPresent();
    }

    /** How many triangles of the surface one touches or crosses, apart from itself and some that are to go. */
    int crossings(SkinTriangle triangle, List<SkinTriangle> ignored) {
        int[] count = {0};
        tree.anyNear(triangle.box(), 0, other -> {
            if (!other.equals(triangle) && !ignored.contains(other) && other.facet.collidesWith(triangle.facet)) {
                count[0]++;
            }
            return false;
        });
        return count[0];
    }

    /** The same for a patch, with the pairs of its own triangles that fold over each other. */
    int crossings(List<SkinTriangle> patch, List<SkinTriangle> ignored) {
        int count = 0;
        for (int i = 0; i < patch.size(); i++) {
            SkinTriangle triangle = patch.get(i);
            count += crossings(triangle, ignored);
            for (SkinTriangle other : patch.subList(0, i)) {
                count += triangle.normal().dot(other.normal()) < 0 && triangle.facet.collidesWith(other.facet) ? 1 : 0;
            }
        }
        return count;
    }
}
