package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/**
 * Covers each quadrilateral of the front with a low pyramid, so that tetrahedra can follow. The optimiser raises the
 * tips later. A swept cell that leaves no room for a pyramid is given back.
 */
final class PyramidLayer {
    private static final Rule HAS_NO_ROOM = Rule.ours(
            "mesh.fill.pyramid",
            "A swept element is replaced by tetrahedra if no pyramid fits on one of its open " + "quadrilaterals.");

    /** The heights that are tried, as shares of the shortest side. */
    private static final List<Double> HEIGHTS = List.of(0.2, 0.07, 0.02);

    private final Front front;
    private final List<Vec3> points;
    private final Recorder trace;

    PyramidLayer(Front front, Recorder trace) {
        this.trace = trace;
        this.front = front;
        points = front.cells.points;
    }

    void cover() {
        List<Front.Face> open = quads();
        while (!open.isEmpty()) {
            for (Front.Face face : open) {
                Cell cell = face.cell;
                if (front.has(face) && !cover(face.polygon) && cell != null) {
                    trace.note(HAS_NO_ROOM, Subject.PART)
                            .drawing(cell.outline(points))
                            .record();
                    giveBack(cell);
                }
            }
            open = quads();
        }
    }

    /** Removes a swept cell with its pyramids, and those of its neighbours that then have no room. */
    void giveBack(Cell cell) {
        for (Cell neighbour : cell.neighbours.clone()) {
            if (neighbour != null && neighbour.alive && neighbour.shape == ElementShape.PYRAMID) {
                front.remove(neighbour);
            }
        }
        front.remove(cell);
    }

    private List<Front.Face> quads() {
        return new ArrayList<>(
                front.faces().stream().filter(face -> face.polygon.isQuad()).toList());
    }

    private boolean cover(Polygon quad) {
        List<Vec3> corners = quad.corners(points);
        Vec3 centre = Vec3.mean(corners);
        Vec3 normal = ElementShape.area(corners).unit();
        double warp = Math.abs(corners.get(0).beyond(centre, normal));
        double shortest = Double.MAX_VALUE;
        for (int corner = 0; corner < 4; corner++) {
            shortest = Math.min(shortest, corners.get(corner).distanceTo(corners.get((corner + 1) % 4)));
        }
        int tip = front.cells.addNode(centre);
        for (double height : HEIGHTS) {
            points.set(tip, centre.minus(normal.times(1.2 * warp + height * shortest)));
            if (CellQuality.ofCone(quad, points.get(tip), points) > 0
                    && front.addIfClear(List.of(Cell.cone(quad, tip)))) {
                return true;
            }
        }
        return false;
    }
}
