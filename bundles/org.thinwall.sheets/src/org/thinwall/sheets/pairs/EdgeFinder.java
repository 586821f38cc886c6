package org.thinwall.sheets.pairs;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which edge a line in a chart lies on. */
public final class EdgeFinder implements ToIntFunction<LineSegment> {
    /** In millimetres. */
    private static final double ON = 3e-4;

    private record Line(LineSegment segment, int edge) {}

    private final STRtree lines = new STRtree();

    public EdgeFinder(Stream<List<Outline.Node>> rings) {
        rings.forEach(ring -> {
            for (int i = 0; i < ring.size(); i++) {
                LineSegment segment = new LineSegment(
                        ring.get(i).place(), ring.get((i + 1) % ring.size()).place());
                lines.insert(
                        new Envelope(segment.p0, segment.p1),
                        new Line(segment, ring.get(i).edge()));
            }
        });
    }

    /** The id of the edge; 0 if there is none. */
    @Override
    public int applyAsInt(LineSegment segment) {
        Coordinate middle = segment.midPoint();
        Envelope around = new Envelope(middle);
        around.expandBy(ON);
        List<?> near = lines.query(around);
        return near.stream()
                .map(Line.class::cast)
                .filter(line -> line.segment().distance(middle) < ON)
                .min(Comparator.comparingDouble(line -> line.segment().distance(middle)))
                .map(Line::edge)
                .orElse(0);
    }
}
