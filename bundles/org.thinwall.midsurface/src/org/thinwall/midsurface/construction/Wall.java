package org.thinwall.midsurface.construction;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.sheets.pairs.Tiling;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A thin layer of material that gets one patch of the mid-surface. Its UV plane is that of one face of the solid. */
public abstract sealed class Wall implements Traceable permits PairedWall, Bend, Ledge {
    /** A line on a curved wall is drawn in this many segments. */
    private static final int FIGURE_SEGMENTS = 12;

    /** In millimetres: JTS refuses to divide a line into segments of no length. */
    private static final double MIN_SEGMENT_LENGTH = 1e-9;

    private final int id;
    private final Tiling tiling;

    Wall(int id, Chart chart) {
        this.id = id;
        tiling = new Tiling(chart, chart.period().length() > 0);
    }

    @Override
    public Subject subject() {
        return new Subject("wall", id);
    }

    /** The faces of the solid that it stands for. */
    public abstract List<FaceNode> faces();

    public abstract double thickness();

    /** Returns the point of the mid-surface at a UV point. */
    abstract Vec3 lift(Coordinate uv);

    /** Returns the UV area that its patch must cover. */
    abstract Geometry core();

    Chart chart() {
        return tiling.chart();
    }

    Tiling tiling() {
        return tiling;
    }

    /** Projects a point onto the mid-surface. */
    Vec3 nearest(Vec3 point) {
        return lift(chart().flatten(point));
    }

    Vec3 normalAt(Vec3 point) {
        return chart().normal(chart().flatten(point));
    }

    Figure figure(List<Coordinate> line) {
        return Figure.line(Stream.of(Polygons.dense(
                                Polygons.line(line),
                                Polygons.line(line).getLength() / (chart().isPlane() ? 1 : FIGURE_SEGMENTS)
                                        + MIN_SEGMENT_LENGTH)
                        .getCoordinates())
                .map(this::lift)
                .toList());
    }
}
