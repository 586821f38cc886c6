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

/** What gets one patch. Its places are in the chart of one face of the solid. */
public abstract sealed class Wall implements Traceable permits PairedWall, Bend, Ledge {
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

    /** The point of the mid-surface at a place. */
    abstract Vec3 lift(Coordinate place);

    /** The area that its patch must cover. */
    abstract Geometry core();

    Chart chart() {
        return tiling.chart();
    }

    Tiling tiling() {
        return tiling;
    }

    /** The point of the mid-surface that lies over a point. */
    Vec3 nearest(Vec3 point) {
        return lift(chart().flatten(point));
    }

    Vec3 normalAt(Vec3 point) {
        return chart().normal(chart().flatten(point));
    }

    Figure figure(List<Coordinate> line) {
        return Figure.line(Stream.of(Polygons.dense(
                                Polygons.line(line),
                                Polygons.line(line).getLength() / (chart().isPlane() ? 1 : 12) + 1e-9)
                        .getCoordinates())
                .map(this::lift)
                .toList());
    }
}
