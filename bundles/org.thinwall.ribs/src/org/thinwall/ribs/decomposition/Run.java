package org.thinwall.ribs.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.web.SideEdge;

/**
 * A stretch of a piece's outline with one kind of neighbour. The piece lies on its left.
 *
 * @param root the concave edge that it follows, if it follows one
 * @param base the plane that it stands on, if a slice can lie in that plane
 * @param zone the transition region beyond it
 */
record Run(List<Coordinate> line, boolean free, Optional<SideEdge> root, Optional<Plane> base, Optional<Zone> zone) {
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

    /** At right angles to its chord and as long, towards the piece. */
    Vector2D inward() {
        return new Vector2D(start(), end()).rotateByQuarterCircle(1);
    }

    /** The place at a share of its length. */
    Coordinate at(double share) {
        return new LengthIndexedLine(Polygons.line(line)).extractPoint(share * length());
    }

    /** The angle in degrees by which the outline turns from this run into the next. */
    double turnInto(Run next) {
        return Math.toDegrees(
                new Vector2D(line.get(line.size() - 2), end()).angle(new Vector2D(next.start(), next.line.get(1))));
    }

    Run followedBy(Run next) {
        return new Run(Stream.concat(line.stream(), next.line.stream().skip(1)).toList(), free, root, base, zone);
    }
}
