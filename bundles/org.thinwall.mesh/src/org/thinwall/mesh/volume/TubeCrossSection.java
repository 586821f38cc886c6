package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thinwall.mesh.volume.JunctionSweep.Rail;
import org.thinwall.mesh.volume.VolumeMesh.Origin;

/** Divides one piece of a tube into hexahedra and prisms, by dynamic programming over the chords of its ring. */
final class TubeCrossSection {
    /** What each cell costs, so that a hexahedron is preferred to two prisms. */
    private static final double CELL_COST = 1;
    /** What it is worth that an end of a cell meets a face that is there already, for each triangle of that end. */
    private static final double CONFORMING_END_GAIN = 20;
    /** A hexahedron that only goes on from the one before may be this skewed. */
    private static final double MIN_CONTINUED_QUALITY = 0.4;

    private record Division(List<Cell> cells, double cost) {}

    private static final Division IMPOSSIBLE = new Division(List.of(), Double.POSITIVE_INFINITY);

    private final List<Rail> ring;
    private final Front front;
    /** For two rails, the best division of the part that their chord cuts off. */
    private final Division[][] best;

    TubeCrossSection(List<Rail> ring, Front front) {
        this.ring = ring;
        this.front = front;
        best = new Division[ring.size()][ring.size()];
    }

    /** None if it has no division into sound cells. */
    List<Cell> divide() {
        for (int span = 1; span < ring.size(); span++) {
            for (int first = 0; first + span < ring.size(); first++) {
                best[first][first + span] = span == 1 ? new Division(List.of(), 0) : between(first, first + span);
            }
        }
        return best[0][ring.size() - 1].cells;
    }

    private Division between(int first, int last) {
        Division least = IMPOSSIBLE;
        for (int second = first + 1; second < last; second++) {
            least = cheaper(least, with(first, second, last));
            for (int third = second + 1; third < last; third++) {
                least = cheaper(least, with(first, second, third, last));
            }
        }
        return least;
    }

    private static Division cheaper(Division one, Division other) {
        return other.cost < one.cost ? other : one;
    }

    /** One cell on some rails, and the best of all that lies beyond its sides. */
    private Division with(int... rails) {
        List<Cell> cells = new ArrayList<>();
        double cost = CELL_COST;
        for (int i = 1; i < rails.length; i++) {
            cost += best[rails[i - 1]][rails[i]].cost;
            cells.addAll(best[rails[i - 1]][rails[i]].cells);
        }
        if (Double.isInfinite(cost)) {
            return IMPOSSIBLE;
        }
        Cell cell = Cell.swept(
                Origin.JUNCTION,
                Arrays.stream(rails).map(rail -> ring.get(rail).from()).toArray(),
                Arrays.stream(rails).map(rail -> ring.get(rail).to()).toArray());
        double quality = CellQuality.of(cell, front.cells.points);
        if (quality < WallSweep.MIN_PRISM_QUALITY) {
            return IMPOSSIBLE;
        }
        int meetings = (front.isCoveredBy(cell.faces[0]) ? 1 : 0) + (front.isCoveredBy(cell.faces[1]) ? 1 : 0);
        if (rails.length == 4
                && quality < (meetings > 0 ? MIN_CONTINUED_QUALITY : PrismPairing.MIN_HEXAHEDRON_QUALITY)) {
            return IMPOSSIBLE;
        }
        cells.add(cell);
        return new Division(
                cells,
                cost
                        + CellQuality.penalty(quality)
                        + (1 - quality) / 2
                        - CONFORMING_END_GAIN * meetings * (rails.length - 2));
    }
}
