package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/** The tessellation of the B-rep, as the reference that the mesh is held to. */
final class CadSurface {
    /** A point on a face of the B-rep, with the face's normal there. */
    record Foot(int face, Vec3 point, Vec3 normal) {}

    private record Tile(int face, Facet facet, List<Vec3> normals) {
        Foot foot(Vec3 point) {
            Vec3 nearest = facet.nearest(point);
            Vec3 normal = Vec3.ZERO;
            for (int corner = 0; corner < 3; corner++) {
                normal = normal.plus(normals.get(corner).times(Math.max(0, facet.weight(corner, nearest))));
            }
            return new Foot(
                    face, nearest, normal.dot(facet.normal()) > SAME_SIDE_COSINE ? normal.unit() : facet.normal());
        }
    }

    /** The cosine of 60 degrees: more than a chord over a quarter of a circle differs from the arc. */
    private static final double SAME_SIDE_COSINE = 0.5;

    private final BoxTree<Tile> tiles;
    private Optional<Tile> last = Optional.empty();

    CadSurface(List<FaceMesh> faces) {
        List<Tile> all = new ArrayList<>();
        for (FaceMesh mesh : faces) {
            for (int i = 0; i < mesh.triangles().size(); i++) {
                List<Vec3> corners = mesh.triangles().corners(i);
                Facet facet = new Facet(corners.get(0), corners.get(1), corners.get(2));
                all.add(new Tile(mesh.face().getId(), facet, mesh.normals().corners(i)));
            }
        }
        tiles = new BoxTree<>(all, tile -> tile.facet.box());
    }

    /** The distance to the nearest surface that faces the way of a normal, or the reach if that is less. */
    double distance(Vec3 point, Vec3 normal, double reach) {
        return nearest(point, normal, reach, 0)
                .map(tile -> tile.facet.distanceTo(point))
                .orElse(reach);
    }

    /** The nearest point within a reach that faces the way of a normal. A better normal outweighs some distance. */
    Optional<Foot> foot(Vec3 point, Vec3 normal, double reach) {
        return nearest(point, normal, reach, reach / 2).map(tile -> tile.foot(point));
    }

    /** Whether no surface comes within a radius of a point. */
    boolean isClear(Vec3 point, double radius) {
        return tiles.nearest(point, radius, tile -> tile.facet.distanceTo(point))
                .isEmpty();
    }

    /** Whether any of some faces comes within a radius of a point. */
    boolean isNear(Set<Integer> faces, Vec3 point, double radius) {
        return tiles.anyNear(
                BoxTree.around(point),
                radius,
                tile -> faces.contains(tile.face) && tile.facet.distanceTo(point) < radius);
    }

    /** Queries come in clusters, so the tile that was found last usually bounds the search tightly. */
    private Optional<Tile> nearest(Vec3 point, Vec3 normal, double reach, double tiltCost) {
        double bound = last.map(tile -> cost(tile, point, normal, tiltCost)).orElse(reach);
        Optional<Tile> found =
                tiles.nearest(point, Math.min(reach, bound), tile -> cost(tile, point, normal, tiltCost));
        if (found.isPresent() || bound >= reach) {
            last = found;
        }
        return last;
    }

    private static double cost(Tile tile, Vec3 point, Vec3 normal, double tiltCost) {
        double cosine = tile.facet.normal().dot(normal);
        return cosine > SAME_SIDE_COSINE
                ? tile.facet.distanceTo(point) + tiltCost * (1 - cosine)
                : Double.POSITIVE_INFINITY;
    }
}
