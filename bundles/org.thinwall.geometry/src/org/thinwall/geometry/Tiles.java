package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.util.AssertionFailedException;

/** The union of a mesh's triangles after they have been projected into a plane, where they may fold over. */
public final class Tiles {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Areas that differ by less than this fraction are equal. */
    private static final double AREA_TOLERANCE = 1e-9;

    private final List<Polygon> faceUp = new ArrayList<>();
    private final List<Polygon> faceDown = new ArrayList<>();

    public void add(List<Coordinate> corners) {
        Coordinate[] ring = {corners.get(0), corners.get(1), corners.get(2), corners.get(0)};
        int turn = Orientation.index(ring[0], ring[1], ring[2]);
        if (turn != Orientation.COLLINEAR) {
            (turn == Orientation.COUNTERCLOCKWISE ? faceUp : faceDown).add(FACTORY.createPolygon(ring));
        }
    }

    /** Returns the area that the triangles cover. */
    public Geometry area() {
        return Polygons.union(Stream.of(faceUp, faceDown)
                .filter(tiles -> !tiles.isEmpty())
                .map(Tiles::covered)
                .toList());
    }

    /** Dropping the edges that two tiles share is much quicker than an overlay, but right only if none overlap. */
    private static Geometry covered(List<Polygon> tiles) {
        Geometry all = Polygons.together(tiles);
        try {
            Geometry outline = CoverageUnion.union(all);
            boolean right =
                    Math.abs(outline.getArea() - all.getArea()) <= AREA_TOLERANCE * all.getArea() && outline.isValid();
            return right ? outline : Polygons.union(tiles);
        } catch (TopologyException | AssertionFailedException overlap) {
            return Polygons.union(tiles);
        }
    }
}
