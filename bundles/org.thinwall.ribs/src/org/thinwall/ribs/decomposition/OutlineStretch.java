package org.thinwall.ribs.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.plate.EndFaceEdge;

/**
 * A stretch of a piece's outline with one kind of neighbour: the air, a base face or a transition zone. The piece lies
 * on its left.
 *
 * @param free whether it lies under a shell face or at the seam of a ring, and so needs no slicing face
 * @param root the concave edge that it follows, if it follows one
 * @param base the plane that it stands on, if a slice can lie in that plane
 * @param zone the transition zone beyond it
 */
record OutlineStretch(
        List<Coordinate> line,
        boolean free,
        Optional<EndFaceEdge> root,
        Optional<Plane> base,
        Optional<TransitionZone> zone) {
    /** Whether the piece stands here on something other than a rib. */
    boolean isRoot() {
        return !free && zone.isEmpty();
    }

    Coordinate start() {
        return line.get(0);
    }

    Coordinate end() {
        return line.get(line.size() - 1);
    }

    double length() {
        return Polygons.line(line).getLength();
    }

    /** The chord turned by a right angle towards the piece. It is not a unit vector. */
    Vector2D inward() {
        return new Vector2D(start(), end()).rotateByQuarterCircle(1);
    }

    /** The point at a fraction of its length. */
    Coordinate at(double fraction) {
        return new LengthIndexedLine(Polygons.line(line)).extractPoint(fraction * length());
    }

    /** The angle in degrees by which the outline turns from this stretch into the next. */
    double turnInto(OutlineStretch next) {
        return Math.toDegrees(
                new Vector2D(line.get(line.size() - 2), end()).angle(new Vector2D(next.start(), next.line.get(1))));
    }

    OutlineStretch followedBy(OutlineStretch next) {
        return new OutlineStretch(
                Stream.concat(line.stream(), next.line.stream().skip(1)).toList(), free, root, base, zone);
    }
}
