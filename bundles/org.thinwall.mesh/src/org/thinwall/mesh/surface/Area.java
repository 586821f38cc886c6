package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;

/**
 * All or a part of a face, to be filled with polygons.
 *
 * @param rings its outline, anticlockwise, and then its holes
 * @param scale the factors that make its elements 1 by 1
 */
public record Area(Chart face, List<List<Post>> rings, Vector2D scale, boolean quadrilaterals) {
    /** The areas that some rings bound, each of which has the inside on its left. */
    public static List<Area> within(Chart face, List<List<Post>> rings, Vector2D scale) {
        Map<Boolean, List<List<Post>>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> isAnticlockwise(places(ring))));
        List<Area> areas = byTurn.getOrDefault(true, List.of()).stream()
                .map(ring -> new Area(face, new ArrayList<>(List.of(ring)), scale, false))
                .sorted(Comparator.comparingDouble(area -> area.outline().getArea()))
                .toList();
        byTurn.getOrDefault(false, List.of())
                .forEach(hole -> areas.stream()
                        .filter(area ->
                                Polygons.contains(area.outline(), hole.get(0).place()))
                        .findFirst()
                        .ifPresent(area -> area.rings().add(hole)));
        return areas;
    }

    public static List<Coordinate> places(List<Post> ring) {
        return ring.stream().map(Post::place).toList();
    }

    /** Whether some rings bound an area on their left, and do not cross. */
    static boolean isSimple(List<List<Coordinate>> rings) {
        return !rings.isEmpty()
                && rings.stream().allMatch(ring -> ring.size() > 2)
                && Polygons.polygon(rings).isValid()
                && isAnticlockwise(rings.get(0));
    }

    public boolean isSimple() {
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

    private Polygon outline() {
        return Polygons.polygon(List.of(places(rings.get(0))));
    }

    private static boolean isAnticlockwise(List<Coordinate> ring) {
        return Orientation.isCCWArea(Polygons.closed(ring).toArray(Coordinate[]::new));
    }
}
