package org.thinwall.ribs.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thinwall.geometry.Polygons;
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
        List<Geometry> triangles = new ArrayList<>();
        for (FaceNode face : faces) {
            List<Coordinate> nodes = chart.flatten(Vec3.all(face.face().getPoints()));
            int[] corners = face.face().getTriangles();
            for (int at = 0; at < corners.length; at += 3) {
                copies(chart, List.of(nodes.get(corners[at]), nodes.get(corners[at + 1]), nodes.get(corners[at + 2])))
                        .forEach(triangle -> triangles.add(Polygons.within(triangle)));
            }
        }
        Geometry all = welded(triangles);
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
        List<Coordinate> joined = new ArrayList<>();
        for (Coordinate point : points) {
            double jump = joined.isEmpty() ? 0 : point.x - joined.get(joined.size() - 1).x;
            joined.add(new Coordinate(point.x - girth * Math.rint(jump / girth), point.y));
        }
        return DoubleStream.of(-girth, 0, girth)
                .mapToObj(shift -> joined.stream()
                        .map(point -> new Coordinate(point.x + shift, point.y))
                        .toList())
                .filter(copy -> copy.stream().anyMatch(point -> point.x > -CRACK)
                        && copy.stream().anyMatch(point -> point.x < girth + CRACK))
                .toList();
    }
}
