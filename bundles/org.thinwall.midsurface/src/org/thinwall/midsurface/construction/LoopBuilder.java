package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;
import org.thinwall.sheets.pairs.EdgeFinder;
import org.thinwall.sheets.pairs.Outline;

/**
 * Divides the outline of an untrimmed patch into edges. A run along a joint becomes one smooth edge, which can be sewn
 * to the next patch. Every other segment becomes a straight edge of its own.
 */
final class LoopBuilder {
    /** In thicknesses: corners that are closer together are one. */
    private static final double MIN_CORNER_SPACING = 1e-3;

    /** In millimetres: a corner this close to a straight line was made by snapping, and is dropped. */
    private static final double COLLINEAR_TOLERANCE = 10 * PatchOutline.SNAP_GRID;

    /** Gives the number, from 1, of the joint that a segment lies on; 0 if it lies on none. */
    private final EdgeFinder joints;

    private final double thickness;

    LoopBuilder(List<List<Coordinate>> jointLines, double thickness) {
        this.thickness = thickness;
        joints = new EdgeFinder(
                IntStream.range(0, jointLines.size()).mapToObj(i -> thereAndBack(jointLines.get(i), i + 1)));
    }

    /** Returns the loops of an area, without those that have collapsed to fewer than two edges. */
    PatchLoops loopsOf(Polygon area) {
        return new PatchLoops(Polygons.rings(area).stream()
                .map(ring -> new PatchLoops.EdgeLoop(edges(distinctCorners(ring))))
                .filter(loop -> loop.edges().size() > 1)
                .toList());
    }

    /** An {@link EdgeFinder} takes closed rings, so an open line is closed by walking back along it. */
    private static List<Outline.Node> thereAndBack(List<Coordinate> line, int joint) {
        List<Coordinate> ring = new ArrayList<>(line);
        for (int i = line.size() - 2; i > 0; i--) {
            ring.add(line.get(i));
        }
        return ring.stream().map(uv -> new Outline.Node(uv, joint)).toList();
    }

    private List<Coordinate> distinctCorners(List<Coordinate> ring) {
        double spacing = MIN_CORNER_SPACING * thickness;
        List<Coordinate> corners = new ArrayList<>();
        for (Coordinate corner : ring) {
            if (corners.isEmpty()
                    || (corner.distance(corners.get(corners.size() - 1)) > spacing
                            && corner.distance(corners.get(0)) > spacing)) {
                corners.add(corner);
            }
        }
        return corners;
    }

    private List<List<Coordinate>> edges(List<Coordinate> corners) {
        int count = corners.size();
        IntUnaryOperator jointAt =
                i -> joints.applyAsInt(new LineSegment(corners.get(i % count), corners.get((i + 1) % count)));
        int start = IntStream.rangeClosed(1, count)
                .filter(i -> jointAt.applyAsInt(i) != jointAt.applyAsInt(i - 1))
                .findFirst()
                .orElse(0);
        List<List<Coordinate>> edges = new ArrayList<>();
        int from = start;
        for (int i = start + 1; i <= start + count; i++) {
            if (i == start + count || jointAt.applyAsInt(i) != jointAt.applyAsInt(from)) {
                List<Coordinate> run = IntStream.rangeClosed(from, i)
                        .mapToObj(at -> corners.get(at % count))
                        .toList();
                addRun(Polygons.simplified(run, COLLINEAR_TOLERANCE), jointAt.applyAsInt(from) != 0, edges);
                from = i;
            }
        }
        return edges;
    }

    /** Adds the edges of one run. An edge cannot be closed, so a joint that goes all round comes in halves. */
    private static void addRun(List<Coordinate> run, boolean isJoint, List<List<Coordinate>> edges) {
        if (!isJoint) {
            for (int i = 1; i < run.size(); i++) {
                edges.add(run.subList(i - 1, i + 1));
            }
        } else if (!run.get(0).equals2D(run.get(run.size() - 1))) {
            edges.add(run);
        } else if (run.size() > 2) {
            edges.add(run.subList(0, run.size() / 2 + 1));
            edges.add(run.subList(run.size() / 2, run.size()));
        }
    }
}
