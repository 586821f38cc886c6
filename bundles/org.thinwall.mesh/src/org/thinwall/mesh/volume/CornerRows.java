package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.volume.VolumeMesh.Origin;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Finds the rows of wall elements that are too wide for the inside corner which they run along. The strain is singular
 * at such a corner, and one long element beside it makes the joint too stiff.
 */
final class CornerRows {
    private static final Rule IS_WIDE = Rule.ours(
            "mesh.size.corner",
            "A row of wall elements along a sharp inside corner is halved if it is wide. A wide row makes "
                    + "the joint too stiff.");

    /** The degrees by which the skin folds inwards at a sharp corner. */
    private static final double SHARP_CORNER_ANGLE = 60;
    /** The widest row that is left whole, in thicknesses of its wall. */
    private static final double WIDEST_ROW = 1.5;

    private final List<Vec3> points;
    private final Set<Set<Integer>> corners = new HashSet<>();

    CornerRows(List<Polygon> skin, List<Vec3> points) {
        this.points = points;
        Map<List<Integer>, Polygon> leftOf = new HashMap<>();
        for (Polygon triangle : skin) {
            for (int i = 0; i < 3; i++) {
                leftOf.put(List.of(triangle.node(i), triangle.node(i + 1)), triangle);
                Polygon other = leftOf.get(List.of(triangle.node(i + 1), triangle.node(i)));
                if (other != null && isInsideCorner(other, triangle, triangle.node(i + 2))) {
                    corners.add(Set.of(triangle.node(i), triangle.node(i + 1)));
                }
            }
        }
    }

    private boolean isInsideCorner(Polygon one, Polygon other, int tipOfOther) {
        Vec3 normal = one.facet(points).normal();
        return normal.angleTo(other.facet(points).normal()) > SHARP_CORNER_ANGLE
                && points.get(tipOfOther).beyond(points.get(one.node(0)), normal) > 0;
    }

    /** The edges across the wide rows, each by its two nodes. */
    List<List<Integer>> edgesToHalve(List<Cell> cells, Recorder trace) {
        List<List<Integer>> edges = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        double widest = 0;
        for (Cell cell : cells) {
            for (int side = 0; cell.origin == Origin.WALL && side < 2; side++) {
                Polygon face = cell.faces[side];
                for (int i = 0; face.isQuad() && i < face.size(); i++) {
                    double width = corners.contains(Set.of(face.node(i), face.node(i + 1))) ? width(cell, face, i) : 0;
                    if (width > WIDEST_ROW) {
                        edges.add(List.of(face.node(i + 1), face.node(i + 2)));
                        figures.add(Figure.loop(face.corners(points)));
                    }
                    widest = Math.max(widest, width);
                }
            }
        }
        trace.check(IS_WIDE, Subject.PART)
                .above("row width / wall thickness", widest, Limit.of(WIDEST_ROW, Unit.RATIO))
                .measured("elements", edges.size(), Unit.COUNT)
                .drawing(figures)
                .passes();
        return edges;
    }

    /** How far a face of a wall cell reaches from one of its sides, in thicknesses of the wall. */
    private double width(Cell cell, Polygon face, int side) {
        List<Vec3> ring = face.corners(points);
        Vec3 near = ring.get(side).midway(ring.get((side + 1) % 4));
        Vec3 far = ring.get((side + 2) % 4).midway(ring.get((side + 3) % 4));
        Vec3 across = Vec3.mean(cell.faces[0].corners(points)).minus(Vec3.mean(cell.faces[1].corners(points)));
        return near.distanceTo(far) / Math.abs(across.dot(face.facet(points).normal()));
    }
}
