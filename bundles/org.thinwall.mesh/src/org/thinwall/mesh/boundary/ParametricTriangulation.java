package org.thinwall.mesh.boundary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.TrianglePredicate;
import org.thinwall.kernel.Chart;

/** A Delaunay triangulation of a face in its parameters, whose inner edges are halved until they follow the surface. */
final class ParametricTriangulation {
    /** An arc is this share of its length from its chord if it turns by about 25 degrees. */
    private static final double SAG_OF_ARC = 0.055;
    /** The splits and flips for one face. */
    private static final int MAX_EDITS = 50_000;

    private final Chart chart;
    /** For each directed edge, the third corner of the triangle on its left. */
    private final Map<LineSegment, Coordinate> tips = new LinkedHashMap<>();

    private final Deque<LineSegment> open = new ArrayDeque<>();

    /** Throws an unchecked exception if the outline crosses itself. */
    ParametricTriangulation(Chart chart, Polygon outline) {
        this.chart = chart;
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(outline);
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            Coordinate[] ring = triangles.getGeometryN(i).getCoordinates();
            boolean isAnticlockwise = Orientation.isCCW(ring);
            add(ring[0], ring[isAnticlockwise ? 1 : 2], ring[isAnticlockwise ? 2 : 1]);
        }
        for (int edits = 0; edits < MAX_EDITS && !open.isEmpty(); ) {
            edits += improve(open.poll()) ? 1 : 0;
        }
    }

    /** Three for each triangle, anticlockwise. */
    List<Coordinate> corners() {
        List<Coordinate> corners = new ArrayList<>();
        tips.forEach((edge, tip) -> {
            if (tip.compareTo(edge.p0) < 0 && tip.compareTo(edge.p1) < 0) {
                corners.addAll(List.of(tip, edge.p0, edge.p1));
            }
        });
        return corners;
    }

    private boolean improve(LineSegment edge) {
        LineSegment reverse = new LineSegment(edge.p1, edge.p0);
        Coordinate left = tips.get(edge);
        Coordinate right = tips.get(reverse);
        if (left == null || right == null) {
            return false;
        }
        Coordinate middle = edge.midPoint();
        if (TrianglePredicate.isInCircleDDFast(edge.p0, edge.p1, left, right)) {
            add(edge.p0, right, left);
            add(edge.p1, left, right);
        } else if (chart.lift(middle).distanceTo(chart.lift(edge.p0).midway(chart.lift(edge.p1)))
                > SAG_OF_ARC * edge.getLength()) {
            add(edge.p0, middle, left);
            add(middle, edge.p1, left);
            add(edge.p1, middle, right);
            add(middle, edge.p0, right);
        } else {
            return false;
        }
        tips.remove(edge);
        tips.remove(reverse);
        return true;
    }

    private void add(Coordinate a, Coordinate b, Coordinate c) {
        List<Coordinate> corners = List.of(a, b, c);
        for (int i = 0; i < 3; i++) {
            LineSegment edge = new LineSegment(corners.get(i), corners.get((i + 1) % 3));
            tips.put(edge, corners.get((i + 2) % 3));
            open.add(edge);
        }
    }
}
