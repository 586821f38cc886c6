package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Chart;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the area in which two faces lie opposite each other (Sun et al., 2.2). */
final class Matching {
    /** The merged outlines, and what they share. All are repeated if the chart goes all round. */
    record Match(Merging.Merged outlines, Geometry overlap) {}

    private static final Rule PROJECTS = Rule.of(
            "pairs.match.project",
            Paper.SUN.section("2.2.2"),
            "The outline of side 2 is discretised and projected onto the surface of side 1.");
    private static final Rule MERGES_POINT = Rule.of(
            "pairs.match.point",
            Paper.SUN.section("2.2.3"),
            "A vertex of side 2 is merged with a vertex of side 1 that lies within the merging tolerance.");
    private static final Rule MERGES_LINE = Rule.of(
            "pairs.match.line",
            Paper.SUN.section("2.2.3"),
            "A point of one outline is merged into a line of the other that lies within the merging tolerance.");
    private static final Rule IS_UNCROSSED = Rule.ours(
            "pairs.match.uncrossed",
            "The merged outlines must not intersect themselves. If one does, merging is repeated with a third "
                    + "of the tolerance, and given up after three tries.");
    private static final Rule INTERSECTS = Rule.of(
            "pairs.match.intersect",
            Paper.SUN.section("2.2.4"),
            "The matching topology is the area that both outlines enclose, in the UV parameters of side 1. "
                    + "Faces with no such overlap are not a pair.");
    private static final Rule INTRUDES = Rule.ours(
            "pairs.match.intruder",
            "Where a third face lies between the two sides, such as that of a groove or a bore, its area is "
                    + "removed from their overlap.");

    private static final int TRIES = 3;
    /** A face intrudes if it comes this share of the thickness between the sides. */
    private static final double INTRUSION = 0.06;

    private final Recorder trace;
    private final Limit tolerance;
    private final double wall;
    private final SpaceIndex<FaceNode> faces = new SpaceIndex<>();
    private final Map<FaceNode, SpaceIndex<Integer>> triangles = new HashMap<>();
    private final Map<Chart, Sketch> sketches = new HashMap<>();

    Matching(PartGraph graph, Recorder trace, Limit tolerance, double wall) {
        this.trace = trace;
        this.tolerance = tolerance;
        this.wall = wall;
        graph.faces().stream()
                .filter(face -> face.face().getPoints().length > 0)
                .forEach(face -> faces.add(face, Box.around(Vec3.all(face.face().getPoints()))));
    }

    Match of(Slab slab) {
        Sketch own = sketches.computeIfAbsent(slab.chart(), chart -> new Sketch(chart, chart, wall));
        Sketch projected = new Sketch(slab.back(), slab.chart(), wall);
        Outline first = own.near(projected, 2 * slab.thickness());
        Outline second = projected.near(own, 2 * slab.thickness());
        trace.note(PROJECTS, slab.faces())
                .drawing(figures(slab, first, second))
                .measured(
                        "points of side 2", second.rings().mapToInt(List::size).sum(), Unit.COUNT)
                .record();
        Merging.Merged merged = merge(slab, first, second);
        Geometry overlap = Polygons.together(
                Polygons.common(merged.first().geometry(), merged.second().geometry()));
        boolean overlaps = trace.check(INTERSECTS, slab.faces())
                .drawing(slab.figures(overlap, Figure.Kind.PLAN_RESULT))
                .above("area of the overlap", overlap.getArea(), Limit.of(0, Unit.SQUARE_MILLIMETRES))
                .passes();
        return new Match(merged, overlaps ? withoutIntruders(slab, overlap) : overlap);
    }

    private Merging.Merged merge(Slab slab, Outline first, Outline second) {
        Limit limit = tolerance.ofLength(slab.thickness());
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Limit allowed = limit.times(Math.pow(3, -attempt));
            Merging.Merged merged =
                    Merging.of(first, second, 1.5 * allowed.value(), move -> mayMerge(slab, move, allowed));
            if (trace.check(IS_UNCROSSED, slab.faces())
                    .drawing(figures(slab, merged.first(), merged.second()).stream()
                            .filter(figure -> figure.kind().isPlan())
                            .toList())
                    .is("neither outline intersects itself", merged.isValid())
                    .passes()) {
                return merged;
            }
        }
        return new Merging.Merged(first, second);
    }

    private boolean mayMerge(Slab slab, Merging.Move move, Limit allowed) {
        List<Coordinate> way = List.of(move.from(), move.to());
        return trace.check(move.toPoint() ? MERGES_POINT : MERGES_LINE, slab.faces())
                .drawing(List.of(slab.figure(way), Slab.plan(Figure.Kind.PLAN_LINE, way)))
                .below("distance", move.distance(), allowed)
                .passes();
    }

    private Geometry withoutIntruders(Slab slab, Geometry overlap) {
        Geometry inner = Polygons.grown(overlap, -(tolerance.value() + INTRUSION) * slab.thickness());
        if (inner.isEmpty()) {
            return overlap;
        }
        PreparedGeometry heart = PreparedGeometryFactory.prepare(inner);
        Map<FaceNode, List<Geometry>> shadows = new LinkedHashMap<>();
        Box around = slab.around(overlap);
        for (FaceNode face : faces.near(around)) {
            List<Geometry> shadow =
                    slab.faces().contains(face) ? List.of() : shadow(slab, heart, trianglesIn(around, face));
            if (!shadow.isEmpty()) {
                shadows.put(face, shadow);
            }
        }
        if (shadows.isEmpty()) {
            return overlap;
        }
        Geometry hidden = new Tiling(slab.chart())
                .repeat(Polygons.union(
                        shadows.values().stream().flatMap(List::stream).toList()));
        Geometry rest = Polygons.minus(overlap, hidden);
        trace.note(INTRUDES, slab.faces())
                .via(shadows.keySet())
                .drawing(slab.figures(rest, Figure.Kind.PLAN_RESULT))
                .measured("area removed from the overlap", overlap.getArea() - rest.getArea(), Unit.SQUARE_MILLIMETRES)
                .record();
        return rest;
    }

    /** The corners of those triangles of a face whose middles lie in a box. */
    private List<List<Vec3>> trianglesIn(Box box, FaceNode face) {
        TriangleMesh mesh =
                new TriangleMesh(face.face().getPoints(), face.face().getTriangles());
        SpaceIndex<Integer> index = triangles.computeIfAbsent(face, unused -> {
            SpaceIndex<Integer> middles = new SpaceIndex<>();
            IntStream.range(0, mesh.size())
                    .forEach(i -> middles.add(i, Box.around(List.of(Vec3.mean(mesh.corners(i))))));
            return middles;
        });
        return index.near(box).stream().map(mesh::corners).toList();
    }

    /** Those triangles that lie between the sides, as the chart sees them. */
    private static List<Geometry> shadow(Slab slab, PreparedGeometry heart, List<List<Vec3>> triangles) {
        List<Geometry> shadow = new ArrayList<>();
        for (List<Vec3> corners : triangles) {
            Coordinate place = slab.chart().flatten(Vec3.mean(corners));
            if (heart.intersects(Polygons.point(place))
                    && slab.placeOf(Vec3.mean(corners), INTRUSION).isPresent()) {
                shadow.add(Polygons.grown(
                        Polygons.hull(corners.stream()
                                .map(corner -> slab.chart().flatten(corner, place))
                                .toList()),
                        INTRUSION * slab.thickness()));
            }
        }
        return shadow;
    }

    private static List<Figure> figures(Slab slab, Outline first, Outline second) {
        return Stream.concat(
                        first.rings()
                                .map(ring -> Slab.plan(Figure.Kind.PLAN_FIRST, Polygons.closed(Outline.places(ring)))),
                        slab.figures(second.geometry(), Figure.Kind.PLAN_SECOND).stream())
                .toList();
    }
}
