package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.kernel.Chart;

/** Repeats figures in a chart whose surface repeats, so that its seam is no border. */
public record Tiling(Chart chart, boolean repeated) {
    /** In millimetres: the two sides of a seam differ by less. */
    private static final double SEAM = 2e-4;

    /** Takes figures to be repeated if the face goes all round. */
    public Tiling(Chart chart) {
        this(chart, chart.isClosed());
    }

    /** The steps from a figure to itself and to its copies. */
    public List<Vector2D> steps() {
        return chart.period().length() == 0
                ? List.of(new Vector2D())
                : List.of(new Vector2D(), chart.period(), chart.period().negate());
    }

    /** A figure with a copy on each side. */
    public Geometry repeat(Geometry figure) {
        return steps().stream()
                .skip(1)
                .map(step -> Polygons.shifted(figure, step))
                .reduce(figure, (all, copy) -> Polygons.welded(all, copy, SEAM));
    }

    /** One copy of each area of a repeated figure. A band that goes all round is cut at the seam. */
    public List<Polygon> once(Geometry figure) {
        if (!repeated) {
            return Polygons.pieces(figure);
        }
        List<Polygon> areas = new ArrayList<>();
        for (Polygon area : Polygons.pieces(figure)) {
            Envelope box = area.getEnvelopeInternal();
            if (isAlongX() ? box.getWidth() > 1.5 * length() : box.getHeight() > 1.5 * length()) {
                areas.addAll(Polygons.common(area, Polygons.box(window(box))));
            } else if (Math.floor(turns(box.centre()) - 1e-3) == 0) {
                areas.add(area);
            }
        }
        return areas;
    }

    /** Whether a line lies where {@link #once} cuts a band. */
    public boolean isOnSeam(LineSegment line) {
        return repeated
                && Stream.of(line.p0, line.p1).allMatch(end -> Math.abs(turns(end) - Math.rint(turns(line.p0))) < 1e-9);
    }

    /** One turn of the chart, as wide as a box. */
    public Envelope window(Envelope box) {
        Envelope wide = box.copy();
        wide.expandBy(1);
        double start = isAlongX() ? chart.bounds().getMinX() : chart.bounds().getMinY();
        return isAlongX()
                ? new Envelope(start, start + length(), wide.getMinY(), wide.getMaxY())
                : new Envelope(wide.getMinX(), wide.getMaxX(), start, start + length());
    }

    private double turns(Coordinate place) {
        return (isAlongX()
                        ? place.x - chart.bounds().getMinX()
                        : place.y - chart.bounds().getMinY())
                / length();
    }

    private boolean isAlongX() {
        return chart.period().getX() > 0;
    }

    private double length() {
        return chart.period().length();
    }
}
