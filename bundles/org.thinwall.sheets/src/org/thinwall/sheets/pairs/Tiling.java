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

/**
 * Unrolls a periodic surface: repeats polygons in its UV plane, so that its seam is no boundary.
 *
 * @param repeated whether the polygons given to {@link #once} and {@link #isOnSeam} have been repeated
 */
public record Tiling(Chart chart, boolean repeated) {
    /** In millimetres: the two pcurves of a seam, shifted by one period, differ by less. */
    private static final double SEAM_TOLERANCE = 2e-4;

    /** A repeated area that is longer than this many periods has fused with its copies, so it goes all round. */
    private static final double MIN_BAND_PERIODS = 1.5;

    /** In periods: an area that is centred on the seam counts once, at the end of the period. */
    private static final double SEAM_BIAS = 1e-3;

    /** In periods: {@link #once} cuts exactly at the seam, so this allows only for rounding. */
    private static final double ON_SEAM_TOLERANCE = 1e-9;

    /** Takes polygons to be repeated if the face is closed, as a whole cylinder is. */
    public Tiling(Chart chart) {
        this(chart, chart.isClosed());
    }

    /** Returns the translations to a polygon's copies: zero and, on a periodic surface, one period each way. */
    public List<Vector2D> steps() {
        return chart.period().length() == 0
                ? List.of(new Vector2D())
                : List.of(new Vector2D(), chart.period(), chart.period().negate());
    }

    /** Returns the union of a figure with its copy on each side. */
    public Geometry repeat(Geometry figure) {
        return steps().stream()
                .skip(1)
                .map(step -> Polygons.shifted(figure, step))
                .reduce(figure, (all, copy) -> Polygons.welded(all, copy, SEAM_TOLERANCE));
    }

    /** One copy of each area of a repeated figure. A band that goes all round is cut at the seam. */
    public List<Polygon> once(Geometry figure) {
        if (!repeated) {
            return Polygons.pieces(figure);
        }
        List<Polygon> areas = new ArrayList<>();
        for (Polygon area : Polygons.pieces(figure)) {
            Envelope box = area.getEnvelopeInternal();
            if (isAlongX()
                    ? box.getWidth() > MIN_BAND_PERIODS * periodLength()
                    : box.getHeight() > MIN_BAND_PERIODS * periodLength()) {
                areas.addAll(Polygons.common(area, Polygons.box(window(box))));
            } else if (Math.floor(periodsFromSeam(box.centre()) - SEAM_BIAS) == 0) {
                areas.add(area);
            }
        }
        return areas;
    }

    /** Whether a line lies where {@link #once} cuts a band. */
    public boolean isOnSeam(LineSegment line) {
        return repeated
                && Stream.of(line.p0, line.p1)
                        .allMatch(end -> Math.abs(periodsFromSeam(end) - Math.rint(periodsFromSeam(line.p0)))
                                < ON_SEAM_TOLERANCE);
    }

    /** Returns one period of the UV plane, a little wider than a box in the other direction. */
    public Envelope window(Envelope box) {
        Envelope wide = box.copy();
        wide.expandBy(1);
        double start = isAlongX() ? chart.bounds().getMinX() : chart.bounds().getMinY();
        return isAlongX()
                ? new Envelope(start, start + periodLength(), wide.getMinY(), wide.getMaxY())
                : new Envelope(wide.getMinX(), wide.getMaxX(), start, start + periodLength());
    }

    private double periodsFromSeam(Coordinate uv) {
        return (isAlongX()
                        ? uv.x - chart.bounds().getMinX()
                        : uv.y - chart.bounds().getMinY())
                / periodLength();
    }

    private boolean isAlongX() {
        return chart.period().getX() > 0;
    }

    private double periodLength() {
        return chart.period().length();
    }
}
