package org.thinwall.mesh.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Sweeps along junctions and rims. What the walls leave empty there is a tube. Where a ring of quadrilaterals goes
 * round it, its cross-section is divided into quadrilaterals and triangles, and each is swept from end to end.
 */
final class JunctionSweep {
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.sweep.junction",
            "The cross-section of a junction or a rim is swept along it, if the elements are well shaped "
                    + "and intersect nothing.");

    /** The most corners of a cross-section. */
    private static final int MAX_RAILS = 14;
    /** Neighbouring rails are parallel within this cosine: 45 degrees. */
    private static final double PARALLEL_COSINE = 0.7;
    /** The search for one ring tries no more rails than this. */
    private static final int SEARCH_BUDGET = 60;

    /** An edge along the tube, from one cross-section to the next. */
    record Rail(int from, int to) {}

    private final Front front;
    private final List<Vec3> points;
    private final Recorder trace;
    private int budget;

    JunctionSweep(Front front, Recorder trace) {
        this.trace = trace;
        this.front = front;
        points = front.cells.points;
    }

    /** Each piece is followed by its neighbours in the tube, which can then divide their cross-sections as it does. */
    void sweep() {
        Deque<Front.Face> open = new ArrayDeque<>(front.faces());
        while (!open.isEmpty()) {
            Front.Face face = open.poll();
            if (face.polygon.isQuad() && front.has(face)) {
                for (Cell cell : sweepFrom(face.polygon)) {
                    for (Polygon end : List.of(cell.faces[0], cell.faces[1])) {
                        for (int corner = 0; corner < end.size(); corner++) {
                            front.leftOf(end.node(corner), end.node(corner + 1)).forEach(open::addFirst);
                        }
                    }
                }
            }
        }
    }

    private List<Cell> sweepFrom(Polygon quad) {
        int longer = length(quad.node(0), quad.node(3)) > length(quad.node(0), quad.node(1)) ? 0 : 1;
        for (int corner : List.of(longer, 1 - longer)) {
            List<Rail> ring = new ArrayList<>(List.of(
                    new Rail(quad.node(corner), quad.node(corner + 3)),
                    new Rail(quad.node(corner + 1), quad.node(corner + 2))));
            budget = SEARCH_BUDGET;
            if (close(ring)) {
                List<Cell> cells = new TubeCrossSection(ring, front).divide();
                if (!cells.isEmpty() && add(cells)) {
                    return cells;
                }
            }
        }
        return List.of();
    }

    private boolean add(List<Cell> cells) {
        return trace.check(IS_SWEPT, Subject.PART)
                .measured("elements in the cross-section", cells.size(), Unit.COUNT)
                .is("clear of the boundary and other elements", front.addIfClear(cells))
                .drawing(cells.stream()
                        .flatMap(cell -> cell.outline(points).stream())
                        .toList())
                .passes();
    }

    /** Adds rails until the ring comes back to its first. */
    private boolean close(List<Rail> ring) {
        for (Rail next : after(ring.get(ring.size() - 1))) {
            if (next.equals(ring.get(0))) {
                return ring.size() > 2;
            }
            if (ring.size() < MAX_RAILS && budget-- > 0 && ring.stream().noneMatch(rail -> touch(rail, next))) {
                ring.add(next);
                if (close(ring)) {
                    return true;
                }
                ring.remove(ring.size() - 1);
            }
        }
        return false;
    }

    /** The far side of the next quadrilateral. Two triangles of the skin may make one in two ways. */
    private List<Rail> after(Rail rail) {
        List<Rail> rails = new ArrayList<>();
        for (Front.Face face : front.leftOf(rail.to, rail.from)) {
            int corner = face.polygon.cornerOf(rail.from);
            int next = face.polygon.node(corner + 1);
            if (face.polygon.isQuad()) {
                rails.add(new Rail(next, face.polygon.node(corner + 2)));
            } else if (face.cell == null) {
                tipBeyond(face, rail.to, next).ifPresent(tip -> rails.add(new Rail(next, tip)));
                tipBeyond(face, next, rail.from).ifPresent(tip -> rails.add(new Rail(tip, next)));
            }
        }
        Vec3 along = along(rail);
        rails.removeIf(other -> along(other).unit().dot(along.unit()) < PARALLEL_COSINE);
        rails.sort(Comparator.comparingDouble(other -> along(other).distanceTo(along)));
        return rails;
    }

    private Optional<Integer> tipBeyond(Front.Face triangle, int from, int to) {
        return front.leftOf(from, to).stream()
                .filter(other -> other.cell == null
                        && other.facets
                                        .get(0)
                                        .normal()
                                        .dot(triangle.facets.get(0).normal())
                                > PrismPairing.MIN_WARP_COSINE)
                .map(other -> other.polygon.node(other.polygon.cornerOf(to) + 1))
                .findFirst();
    }

    private static boolean touch(Rail one, Rail other) {
        return one.from == other.from || one.from == other.to || one.to == other.from || one.to == other.to;
    }

    private Vec3 along(Rail rail) {
        return points.get(rail.to).minus(points.get(rail.from));
    }

    private double length(int from, int to) {
        return points.get(from).distanceTo(points.get(to));
    }
}
