package org.thinwall.sheets.pairs;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the B-rep edge that a line segment in a UV plane lies on, among the edges of some outlines. */
public final class EdgeFinder implements ToIntFunction<LineSegment> {
    /**
     * In millimetres: a segment this close lies on an edge. It is above the distance at which outlines merge unasked.
     */
    private static final double ON_EDGE_TOLERANCE = 3e-4;

    private record EdgeSegment(LineSegment segment, int edge) {}

    private final STRtree lines = new STRtree();

    public EdgeFinder(Stream<List<Outline.Node>> rings) {
        rings.forEach(ring -> {
            for (int i = 0; i < ring.size(); i++) {
                LineSegment segment = new LineSegment(
                        ring.get(i).place(), ring.get((i + 1) % ring.size()).place());
                lines.insert(
                        new Envelope(segment.p0, segment.p1),
                        new EdgeSegment(segment, ring.get(i).edge()));
            }
        });
    }

    /** Returns the id of the edge under the segment's midpoint, or 0 if there is none. */
    @Override
    public int applyAsInt(LineSegment segment) {
        Coordinate middle = segment.midPoint();
        Envelope around = new Envelope(middle);
        around.expandBy(ON_EDGE_TOLERANCE);
        List<?> near = lines.query(around);
        return near.stream()
                .map(EdgeSegment.class::cast)
                .filter(line -> line.segment().distance(middle) < ON_EDGE_TOLERANCE)
                .min(Comparator.comparingDouble(line -> line.segment().distance(middle)))
                .map(EdgeSegment::edge)
                .orElse(0);
    }
}
