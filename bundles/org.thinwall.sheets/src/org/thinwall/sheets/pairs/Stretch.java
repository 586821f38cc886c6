package org.thinwall.sheets.pairs;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;

/**
 * A side edge (Sun et al., 2.3.1): a piece of a matching topology's boundary that lies on the same B-rep edges
 * throughout.
 *
 * @param places its UV points
 * @param first the id of its B-rep edge on side 1; 0 if it crosses the inside of that face
 * @param second the same for side 2
 */
public record Stretch(List<Coordinate> places, int first, int second) {
    /** A fraction of the length: the tangent is taken between points this far before and after. */
    private static final double DIFFERENCE_STEP = 1e-3;

    /** Whether it bounds only the UV domain, at a seam or a pole, and nothing in space. */
    public boolean isOpen() {
        return first == Outline.OPEN || second == Outline.OPEN;
    }

    public List<Integer> edges() {
        return List.of(first, second);
    }

    public Polyline line() {
        return new Polyline(places.stream().map(uv -> new Vec3(uv.x, uv.y, 0)).toList());
    }

    public double length() {
        return Polygons.line(places).getLength();
    }

    /** Returns the UV point at a fraction of its length. */
    public Coordinate at(double fraction) {
        Vec3 uv = line().at(fraction * length());
        return new Coordinate(uv.x(), uv.y());
    }

    /** Returns the unit UV direction out of the area at a fraction of its length. */
    public Vector2D outward(double fraction) {
        return Polygons.direction(new LineSegment(at(fraction - DIFFERENCE_STEP), at(fraction + DIFFERENCE_STEP)))
                .rotateByQuarterCircle(-1);
    }
}
