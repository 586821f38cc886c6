package org.thinwall.sheets.pairs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.trace.Figure;

/**
 * The wall between the two sides of a face pair.
 *
 * @param first side 1
 * @param second side 2
 * @param chart the UV plane of side 1, in which all UV points and areas are given
 * @param back the UV plane of side 2
 */
public record Slab(FaceNode first, FaceNode second, Chart chart, Chart back, double thickness) {
    /** In thicknesses: a point that lies deeper behind side 1 is outside the wall, without asking side 2. */
    private static final double MAX_DEPTH = 3;

    /** The boundary of a curved area is sampled at this many points for its bounding box. */
    private static final int BOX_SAMPLES = 24;

    /** In thicknesses: a box around side 1 grows by this, to hold side 2 and the bulge between the samples. */
    private static final double BOX_MARGIN = 1.5;

    /** A line on a curved side is drawn in about this many segments. */
    private static final int FIGURE_SEGMENTS = 40;

    public List<FaceNode> faces() {
        return List.of(first, second);
    }

    /** Returns the line through the wall at a UV point: from side 1 along its normal to side 2. */
    public Ruling through(Coordinate uv) {
        Vec3 start = chart.lift(uv);
        Vec3 normal = chart.normal(uv);
        return new Ruling(start, back.meet(start.minus(normal.times(thickness)), normal));
    }

    /** Returns the UV point under a point that lies between the sides by at least a fraction of the thickness. */
    public Optional<Coordinate> placeOf(Vec3 point, double margin) {
        Coordinate uv = chart.flatten(point);
        double depth = -chart.height(point, uv);
        return Optional.of(uv)
                .filter(unused -> depth > margin * thickness
                        && depth < MAX_DEPTH * thickness
                        && depth < through(uv).length() - margin * thickness);
    }

    /** Whether a point lies between the sides, and over an area of the UV plane. */
    public boolean holds(Geometry area, Vec3 point) {
        return placeOf(point, 0)
                .filter(uv -> new Tiling(chart)
                        .steps().stream().anyMatch(step -> area.intersects(Polygons.point(step.translate(uv)))))
                .isPresent();
    }

    /** Returns a bounding box of the wall under an area of the UV plane. */
    public Box around(Geometry area) {
        return Box.around(Stream.concat(
                                Stream.of(Polygons.dense(
                                                area,
                                                chart.isPlane() ? area.getLength() : area.getLength() / BOX_SAMPLES)
                                        .getCoordinates()),
                                Stream.of(area.getInteriorPoint().getCoordinate()))
                        .map(chart::lift)
                        .toList())
                .grown(BOX_MARGIN * thickness);
    }

    /** Draws a polyline of the UV plane on side 1. */
    public Figure figure(List<Coordinate> line) {
        List<Coordinate> uvs = chart.isPlane()
                ? line
                : List.of(Polygons.dense(
                                Polygons.line(line),
                                Math.max(thickness, Polygons.line(line).getLength() / FIGURE_SEGMENTS))
                        .getCoordinates());
        return Figure.line(uvs.stream().map(chart::lift).toList());
    }

    /** Draws an area of the UV plane twice: on side 1, and flat in the plan view. */
    public List<Figure> figures(Geometry area, Figure.Kind plan) {
        return Polygons.pieces(area).stream()
                .flatMap(piece -> Polygons.rings(piece).stream())
                .map(Polygons::closed)
                .flatMap(ring -> Stream.of(figure(ring), plan(plan, ring)))
                .toList();
    }

    /** Draws a polyline of the UV plane flat in the plan view. */
    public static Figure plan(Figure.Kind kind, List<Coordinate> line) {
        return new Figure(kind, line.stream().map(uv -> new Vec3(uv.x, uv.y, 0)).toList());
    }
}
