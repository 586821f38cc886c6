package org.thinwall.ribs.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Tiles;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;

/** Lays faces and edges into a chart. What passes the seam of a ring comes in again at the other end. */
final class Unrolling {
    /** In millimetres: narrower gaps between unrolled triangles are rounding. */
    private static final double CRACK = 1e-3;

    private Unrolling() {}

    static Geometry area(Chart chart, Set<FaceNode> faces, Rails rails) {
        if (chart.isFlat()) {
            List<Geometry> areas =
                    faces.stream().map(face -> flatArea(chart, face, rails)).toList();
            return areas.size() == 1 ? areas.get(0) : welded(areas);
        }
        Geometry all =
                welded(faces.stream().map(face -> curvedArea(chart, face)).toList());
        if (chart.girth().isEmpty() || all.isEmpty()) {
            return all;
        }
        Envelope box = all.getEnvelopeInternal();
        Envelope oneTurn = new Envelope(0, chart.girth().getAsDouble(), box.getMinY() - 1, box.getMaxY() + 1);
        return Polygons.union(Polygons.common(all, all.getFactory().toGeometry(oneTurn)));
    }

    static List<LineString> lines(Chart chart, Rail rail) {
        return copies(chart, chart.flatten(rail.line().points())).stream()
                .map(Polygons::line)
                .toList();
    }

    private static Geometry welded(List<Geometry> areas) {
        Geometry all =
                Polygons.union(areas.stream().filter(area -> !area.isEmpty()).toList());
        return Polygons.grown(Polygons.grown(all, CRACK), -CRACK);
    }

    private static Geometry curvedArea(Chart chart, FaceNode face) {
        List<Coordinate> nodes = chart.flatten(Vec3.all(face.face().getPoints()));
        int[] corners = face.face().getTriangles();
        Tiles tiles = new Tiles();
        for (int at = 0; at < corners.length; at += 3) {
            copies(chart, List.of(nodes.get(corners[at]), nodes.get(corners[at + 1]), nodes.get(corners[at + 2])))
                    .forEach(tiles::add);
        }
        return tiles.area();
    }

    /** The area within the face's outer loop and outside its others. */
    private static Geometry flatArea(Chart chart, FaceNode face, Rails rails) {
        return face.loops().stream()
                .map(loop -> Polygons.within(chart.flatten(corners(loop, rails))))
                .sorted(Comparator.comparingDouble(area -> -area.getArea()))
                .reduce(Polygons::minus)
                .orElseGet(() -> Polygons.within(List.of()));
    }

    private static List<Vec3> corners(List<Arc> loop, Rails rails) {
        List<Vec3> corners = new ArrayList<>();
        for (Arc arc : loop) {
            Rail rail = rails.of(arc);
            List<Vec3> points = new ArrayList<>(rail.line().points());
            if (rail.at(0).tangent().dot(points.get(1).minus(points.get(0))) < 0) {
                Collections.reverse(points);
            }
            corners.addAll(points.subList(1, points.size()));
        }
        return corners;
    }

    /** On a ring: the points made continuous across the seam, and as many copies as reach into the chart. */
    private static List<List<Coordinate>> copies(Chart chart, List<Coordinate> points) {
        if (chart.girth().isEmpty()) {
            return List.of(points);
        }
        double girth = chart.girth().getAsDouble();
        double[] turns = new double[points.size()];
        for (int i = 1; i < turns.length; i++) {
            turns[i] = turns[i - 1] - Math.rint((points.get(i).x - points.get(i - 1).x) / girth);
        }
        // Each point is moved in one step, so that neighbouring triangles agree on it to the last digit.
        return IntStream.of(-1, 0, 1)
                .mapToObj(shift -> IntStream.range(0, turns.length)
                        .mapToObj(i -> new Coordinate(points.get(i).x + girth * (turns[i] + shift), points.get(i).y))
                        .toList())
                .filter(copy -> copy.stream().anyMatch(point -> point.x > -CRACK)
                        && copy.stream().anyMatch(point -> point.x < girth + CRACK))
                .toList();
    }
}
