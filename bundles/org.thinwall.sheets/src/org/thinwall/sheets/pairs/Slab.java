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
 * The material between two faces that lie opposite each other.
 *
 * @param chart that of side 1, in which the places are given
 * @param back that of side 2
 */
public record Slab(FaceNode first, FaceNode second, Chart chart, Chart back, double thickness) {
    public List<FaceNode> faces() {
        return List.of(first, second);
    }

    /** From side 1 to side 2 along the normal at a place. */
    public Ruling through(Coordinate place) {
        Vec3 start = chart.lift(place);
        Vec3 normal = chart.normal(place);
        return new Ruling(start, back.meet(start.minus(normal.times(thickness)), normal));
    }

    /** The place of a point, if that lies between the sides by at least a share of the thickness. */
    public Optional<Coordinate> placeOf(Vec3 point, double margin) {
        Coordinate place = chart.flatten(point);
        double depth = -chart.height(point, place);
        return Optional.of(place)
                .filter(unused -> depth > margin * thickness
                        && depth < 3 * thickness
                        && depth < through(place).length() - margin * thickness);
    }

    /** Whether a point lies between the sides, and within an area of the chart. */
    public boolean holds(Geometry area, Vec3 point) {
        return placeOf(point, 0)
                .filter(place -> new Tiling(chart)
                        .steps().stream().anyMatch(step -> area.intersects(Polygons.point(step.translate(place)))))
                .isPresent();
    }

    /** A box around the material within an area of the chart. */
    public Box around(Geometry area) {
        return Box.around(Stream.concat(
                                Stream.of(
                                        Polygons.dense(area, chart.isPlane() ? area.getLength() : area.getLength() / 24)
                                                .getCoordinates()),
                                Stream.of(area.getInteriorPoint().getCoordinate()))
                        .map(chart::lift)
                        .toList())
                .grown(1.5 * thickness);
    }

    /** A line of the chart as it lies on side 1. */
    public Figure figure(List<Coordinate> line) {
        List<Coordinate> places = chart.isPlane()
                ? line
                : List.of(Polygons.dense(
                                Polygons.line(line),
                                Math.max(thickness, Polygons.line(line).getLength() / 40))
                        .getCoordinates());
        return Figure.line(places.stream().map(chart::lift).toList());
    }

    /** An area of the chart as it lies on side 1, and in the plan. */
    public List<Figure> figures(Geometry area, Figure.Kind plan) {
        return Polygons.pieces(area).stream()
                .flatMap(piece -> Polygons.rings(piece).stream())
                .map(Polygons::closed)
                .flatMap(ring -> Stream.of(figure(ring), plan(plan, ring)))
                .toList();
    }

    public static Figure plan(Figure.Kind kind, List<Coordinate> line) {
        return new Figure(
                kind, line.stream().map(place -> new Vec3(place.x, place.y, 0)).toList());
    }
}
