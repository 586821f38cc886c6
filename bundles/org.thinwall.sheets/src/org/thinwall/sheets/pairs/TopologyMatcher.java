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

/** Builds the matching topology of two faces: the area in which they lie opposite each other (Sun et al., 2.2). */
final class TopologyMatcher {
    /** The merged outlines and their intersection. All are repeated if side 1 is periodic and closed. */
    record MatchingTopology(Merging.Merged outlines, Geometry overlap) {}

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

    /** Merging is given up after this many attempts, each with a smaller tolerance. */
    private static final int MAX_MERGE_ATTEMPTS = 3;
    /** A third face intrudes if it lies between the sides by at least this fraction of the thickness. */
    private static final double MIN_INTRUSION_DEPTH = 0.06;

    /** Each new attempt at merging divides the tolerance by this. */
    private static final double TOLERANCE_DIVISOR = 3;

    /** In merging tolerances: moves up to this long are judged, so that the trace also shows near misses. */
    private static final double SEARCH_RADIUS = 1.5;

    /**
     * In thicknesses: an outline is clipped this far outside the other, since the rest of a large face only costs time.
     */
    private static final double CLIP_MARGIN = 2;

    private final Recorder trace;
    private final Limit tolerance;
    private final double meanThickness;
    private final SpaceIndex<FaceNode> faces = new SpaceIndex<>();
    private final Map<FaceNode, SpaceIndex<Integer>> triangles = new HashMap<>();
    private final Map<Chart, Sketch> sketches = new HashMap<>();

    TopologyMatcher(PartGraph graph, Recorder trace, Limit tolerance, double meanThickness) {
        this.trace = trace;
        this.tolerance = tolerance;
        this.meanThickness = meanThickness;
        graph.faces().stream()
                .filter(face -> face.face().getPoints().length > 0)
                .forEach(face -> faces.add(face, Box.around(Vec3.all(face.face().getPoints()))));
    }

    /** Projects (2.2.2), merges (2.2.3) and intersects (2.2.4) the outlines of the two sides. */
    MatchingTopology match(Slab slab) {
        Sketch own = sketches.computeIfAbsent(slab.chart(), chart -> new Sketch(chart, chart, meanThickness));
        Sketch projected = new Sketch(slab.back(), slab.chart(), meanThickness);
        Outline first = own.near(projected, CLIP_MARGIN * slab.thickness());
        Outline second = projected.near(own, CLIP_MARGIN * slab.thickness());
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
        return new MatchingTopology(merged, overlaps ? withoutIntruders(slab, overlap) : overlap);
    }

    private Merging.Merged merge(Slab slab, Outline first, Outline second) {
        Limit limit = tolerance.ofLength(slab.thickness());
        for (int attempt = 0; attempt < MAX_MERGE_ATTEMPTS; attempt++) {
            Limit allowed = limit.times(Math.pow(TOLERANCE_DIVISOR, -attempt));
            Merging.Merged merged =
                    Merging.of(first, second, SEARCH_RADIUS * allowed.value(), move -> mayMerge(slab, move, allowed));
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
        List<Coordinate> path = List.of(move.from(), move.to());
        return trace.check(move.toPoint() ? MERGES_POINT : MERGES_LINE, slab.faces())
                .drawing(List.of(slab.figure(path), Slab.plan(Figure.Kind.PLAN_LINE, path)))
                .below("distance", move.distance(), allowed)
                .passes();
    }

    private Geometry withoutIntruders(Slab slab, Geometry overlap) {
        Geometry inner = Polygons.grown(overlap, -(tolerance.value() + MIN_INTRUSION_DEPTH) * slab.thickness());
        if (inner.isEmpty()) {
            return overlap;
        }
        PreparedGeometry interior = PreparedGeometryFactory.prepare(inner);
        Map<FaceNode, List<Geometry>> shadows = new LinkedHashMap<>();
        Box around = slab.around(overlap);
        for (FaceNode face : faces.near(around)) {
            List<Geometry> shadow = slab.faces().contains(face)
                    ? List.of()
                    : projectIntruders(slab, interior, trianglesIn(around, face));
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

    /** Returns the corners of those triangles of a face whose centroids lie in a box. */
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

    /** Projects the triangles that lie between the sides onto side 1. */
    private static List<Geometry> projectIntruders(Slab slab, PreparedGeometry interior, List<List<Vec3>> triangles) {
        List<Geometry> shadow = new ArrayList<>();
        for (List<Vec3> corners : triangles) {
            Coordinate uv = slab.chart().flatten(Vec3.mean(corners));
            if (interior.intersects(Polygons.point(uv))
                    && slab.placeOf(Vec3.mean(corners), MIN_INTRUSION_DEPTH).isPresent()) {
                shadow.add(Polygons.grown(
                        Polygons.hull(corners.stream()
                                .map(corner -> slab.chart().flatten(corner, uv))
                                .toList()),
                        MIN_INTRUSION_DEPTH * slab.thickness()));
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
