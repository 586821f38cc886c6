package org.thinwall.sheets.pairs;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;

/**
 * A part of a border that lies on the same edges throughout.
 *
 * @param first the id of its edge on side 1; 0 if it has none there
 * @param second the same for side 2
 */
public record Stretch(List<Coordinate> places, int first, int second) {
    /** Whether it is only a border of the chart, and none in space. */
    public boolean isOpen() {
        return first == Outline.OPEN || second == Outline.OPEN;
    }

    public List<Integer> edges() {
        return List.of(first, second);
    }

    public Polyline line() {
        return new Polyline(
                places.stream().map(place -> new Vec3(place.x, place.y, 0)).toList());
    }

    public double length() {
        return Polygons.line(places).getLength();
    }

    /** The place at a share of its length. */
    public Coordinate at(double share) {
        Vec3 place = line().at(share * length());
        return new Coordinate(place.x(), place.y());
    }

    /** The unit direction out of the area at a share of its length. */
    public Vector2D outward(double share) {
        return Polygons.direction(new LineSegment(at(share - 1e-3), at(share + 1e-3)))
                .rotateByQuarterCircle(-1);
    }
}
