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

/** The boundary loops of a face as polygons in a UV plane, in which each segment knows its B-rep edge. */
public record Outline(List<List<List<Node>>> areas) {
    /** The edge id of a segment that bounds only the UV domain and nothing in space, as at a pole or a seam. */
    public static final int OPEN = -1;

    /** A polygon vertex: its UV point, and the id of the B-rep edge under the segment that starts there, or 0. */
    public record Node(Coordinate place, int edge) {}

    /** Builds an outline from polygons, and looks up the edge under each segment. */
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

    /** Returns the outline as polygons. They are not repaired, so they may intersect themselves. */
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
