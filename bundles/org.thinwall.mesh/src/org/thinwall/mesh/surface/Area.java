package org.thinwall.mesh.surface;

import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;

/**
 * A face, to be filled with polygons.
 *
 * @param rings its outline, anticlockwise, and then its holes
 * @param scale the factors that make its elements 1 by 1
 */
record Area(Chart face, List<List<Post>> rings, Vector2D scale) {
    static List<Coordinate> places(List<Post> ring) {
        return ring.stream().map(Post::place).toList();
    }

    /** Whether some rings bound an area on their left, and do not cross. */
    static boolean isSimple(List<List<Coordinate>> rings) {
        return !rings.isEmpty()
                && rings.stream().allMatch(ring -> ring.size() > 2)
                && Polygons.polygon(rings).isValid()
                && isAnticlockwise(rings.get(0));
    }

    boolean isSimple() {
        return isSimple(rings.stream().map(Area::places).toList());
    }

    Coordinate scaled(Post post) {
        Coordinate origin = rings.get(0).get(0).place();
        return new Coordinate((post.place().x - origin.x) * scale.getX(), (post.place().y - origin.y) * scale.getY());
    }

    Vec3 lift(Vec3 scaled) {
        Coordinate origin = rings.get(0).get(0).place();
        return face.lift(new Coordinate(origin.x + scaled.x() / scale.getX(), origin.y + scaled.y() / scale.getY()));
    }

    private static boolean isAnticlockwise(List<Coordinate> ring) {
        return Orientation.isCCWArea(Polygons.closed(ring).toArray(Coordinate[]::new));
    }
}
