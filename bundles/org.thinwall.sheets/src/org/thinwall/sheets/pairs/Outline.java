package org.thinwall.sheets.pairs;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;

/**
 * The boundary of a face in a chart, as polygons that know their edges.
 *
 * @param areas for each separate area its outer ring and then its holes
 */
public record Outline(List<List<List<Node>>> areas) {
    /** In place of an edge, where the outline is only the border of the chart, as at a pole. */
    public static final int OPEN = -1;

    /** A corner, and the id of the edge that the line from it to the next lies on; 0 if it lies on none. */
    public record Node(Coordinate place, int edge) {}

    /** Takes the edge of each line from a lookup. */
    static Outline of(List<Polygon> polygons, ToIntFunction<LineSegment> edgeOf) {
        return new Outline(polygons.stream()
                .map(polygon -> Polygons.rings(polygon).stream()
                        .map(ring -> IntStream.range(0, ring.size())
                                .mapToObj(i -> new Node(
                                        ring.get(i),
                                        edgeOf.applyAsInt(
                                                new LineSegment(ring.get(i), ring.get((i + 1) % ring.size())))))
                                .toList())
                        .toList())
                .toList());
    }

    public Stream<List<Node>> rings() {
        return areas.stream().flatMap(List::stream);
    }

    /** It is not mended, so it may be invalid. */
    public Geometry geometry() {
        return Polygons.together(areas.stream()
                .map(rings ->
                        Polygons.polygon(rings.stream().map(Outline::places).toList()))
                .toList());
    }

    static List<Coordinate> places(List<Node> ring) {
        return ring.stream().map(Node::place).toList();
    }
}
