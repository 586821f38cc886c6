package org.thinwall.ribs.plate;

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

/** Maps faces and edges into a rib's flat pattern. What passes the seam of a ring comes in again at the other end. */
final class FlatPatternMapper {
    /** In millimetres: narrower gaps between unrolled triangles are rounding. */
    private static final double WELD_TOLERANCE = 1e-3;

    private FlatPatternMapper() {}

    static Geometry area(RibFlatPattern pattern, Set<FaceNode> faces, CoedgeCurves curves) {
        if (pattern.isFlat()) {
            List<Geometry> areas =
                    faces.stream().map(face -> flatArea(pattern, face, curves)).toList();
            return areas.size() == 1 ? areas.get(0) : welded(areas);
        }
        Geometry all =
                welded(faces.stream().map(face -> curvedArea(pattern, face)).toList());
        if (pattern.circumference().isEmpty() || all.isEmpty()) {
            return all;
        }
        Envelope box = all.getEnvelopeInternal();
        Envelope oneTurn = new Envelope(0, pattern.circumference().getAsDouble(), box.getMinY() - 1, box.getMaxY() + 1);
        return Polygons.union(Polygons.common(all, all.getFactory().toGeometry(oneTurn)));
    }

    static List<LineString> lines(RibFlatPattern pattern, CoedgeCurve curve) {
        return copies(pattern, pattern.flatten(curve.line().points())).stream()
                .map(Polygons::line)
                .toList();
    }

    private static Geometry welded(List<Geometry> areas) {
        Geometry all =
                Polygons.union(areas.stream().filter(area -> !area.isEmpty()).toList());
        return Polygons.grown(Polygons.grown(all, WELD_TOLERANCE), -WELD_TOLERANCE);
    }

    private static Geometry curvedArea(RibFlatPattern pattern, FaceNode face) {
        List<Coordinate> nodes = pattern.flatten(Vec3.all(face.face().getPoints()));
        int[] corners = face.face().getTriangles();
        Tiles tiles = new Tiles();
        for (int at = 0; at < corners.length; at += 3) {
            copies(pattern, List.of(nodes.get(corners[at]), nodes.get(corners[at + 1]), nodes.get(corners[at + 2])))
                    .forEach(tiles::add);
        }
        return tiles.area();
    }

    /** The area within the face's outer loop and outside its others. */
    private static Geometry flatArea(RibFlatPattern pattern, FaceNode face, CoedgeCurves curves) {
        return face.loops().stream()
                .map(loop -> Polygons.within(pattern.flatten(corners(loop, curves))))
                .sorted(Comparator.comparingDouble(area -> -area.getArea()))
                .reduce(Polygons::minus)
                .orElseGet(() -> Polygons.within(List.of()));
    }

    private static List<Vec3> corners(List<Arc> loop, CoedgeCurves curves) {
        List<Vec3> corners = new ArrayList<>();
        for (Arc arc : loop) {
            CoedgeCurve curve = curves.of(arc);
            List<Vec3> points = new ArrayList<>(curve.line().points());
            if (curve.at(0).tangent().dot(points.get(1).minus(points.get(0))) < 0) {
                Collections.reverse(points);
            }
            corners.addAll(points.subList(1, points.size()));
        }
        return corners;
    }

    /** On a ring: the points made continuous across the seam, and as many copies as reach into the flat pattern. */
    private static List<List<Coordinate>> copies(RibFlatPattern pattern, List<Coordinate> points) {
        if (pattern.circumference().isEmpty()) {
            return List.of(points);
        }
        double circumference = pattern.circumference().getAsDouble();
        double[] turns = new double[points.size()];
        for (int i = 1; i < turns.length; i++) {
            turns[i] = turns[i - 1] - Math.rint((points.get(i).x - points.get(i - 1).x) / circumference);
        }
        // Each point is moved in one step, so that neighbouring triangles agree on it to the last digit.
        return IntStream.of(-1, 0, 1)
                .mapToObj(shift -> IntStream.range(0, turns.length)
                        .mapToObj(i ->
                                new Coordinate(points.get(i).x + circumference * (turns[i] + shift), points.get(i).y))
                        .toList())
                .filter(copy -> copy.stream().anyMatch(point -> point.x > -WELD_TOLERANCE)
                        && copy.stream().anyMatch(point -> point.x < circumference + WELD_TOLERANCE))
                .toList();
    }
}
