package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Mends poor cells where they are, and takes out the inner nodes that are not needed. */
final class Optimiser {
    private static final Rule IS_MENDED = Rule.ours(
            "mesh.repair.element",
            "A poor element and its neighbours are remeshed by a flip, an edge collapse or a new node, if "
                    + "that improves them.");
    private static final Rule ROUND = Rule.ours(
            "mesh.repair.round",
            "Each round removes needless interior nodes, smooths poor elements, and remeshes those that "
                    + "stay poor.");

    private static final int ROUNDS = 10;
    private static final int INNER_ROUNDS = 2;
    /** The cells by which a hole may grow. */
    private static final int MAX_CAVITY_GROWTH = 12;
    /** Taking a node out leaves no edge longer than this many element sizes. */
    private static final double LONGEST_EDGE = 1.4;
    /** New nodes are tried behind a face at these shares of its mean side. */
    private static final List<Double> DEPTHS = List.of(0.12, 0.25, 0.5);

    private final CellMesh cells;
    private final double size;
    private final Recorder trace;
    private final VolumeSmoother smoother;
    private final SkinEdits skinEdits;
    /** The cells that could not be mended, and whose surroundings have not changed since. */
    private final Set<Cell> settled = new HashSet<>();

    /** Takes how far the skin may move at a point. */
    Optimiser(CellMesh cells, ToDoubleFunction<Vec3> tolerance, double size, Recorder trace) {
        this.trace = trace;
        this.cells = cells;
        this.size = size;
        smoother = new VolumeSmoother(cells, tolerance);
        skinEdits = new SkinEdits(cells, tolerance, size);
    }

    /** The skin is left alone until the inside has had its turn. */
    void optimise() {
        for (int round = 0; round < ROUNDS; round++) {
            if (round == INNER_ROUNDS) {
                settled.removeIf(cell -> cell.quality < CellQuality.POOR);
            }
            List<Cell> open = new ArrayList<>(cells.all());
            open.removeIf(cell -> !settled.add(cell));
            for (int node : nodesOf(open)) {
                boolean isInner = cells.freeFacesAt(node).isEmpty();
                if (isInner
                        ? !remove(node)
                        : round >= INNER_ROUNDS
                                && cells.around(node).stream().anyMatch(cell -> cell.quality < CellQuality.POOR)) {
                    smoother.smooth(node).forEach(settled::remove);
                }
            }
            open.removeIf(cell -> !cell.alive);
            open.sort(Comparator.comparingDouble(cell -> cell.quality));
            for (Cell cell : open) {
                if (cell.alive && cell.quality < (cell.isSwept() ? CellQuality.POOR : CellQuality.GOOD)) {
                    record(cell, mend(cell, round >= INNER_ROUNDS));
                }
            }
            List<Cell> all = cells.all();
            trace.note(ROUND, Subject.PART)
                    .measured("elements", all.size(), Unit.COUNT)
                    .measured(
                            "poor elements",
                            (double) all.stream()
                                    .filter(cell -> cell.quality < CellQuality.POOR)
                                    .count(),
                            Unit.COUNT)
                    .record();
        }
    }

    private void record(Cell cell, List<Cell> made) {
        if (cell.quality < CellQuality.POOR && !made.isEmpty()) {
            trace.note(IS_MENDED, Subject.PART)
                    .measured("quality before", cell.quality, Unit.RATIO)
                    .measured(
                            "worst quality after",
                            made.stream()
                                    .mapToDouble(each -> each.quality)
                                    .min()
                                    .orElse(0),
                            Unit.RATIO)
                    .drawing(cell.outline(cells.points))
                    .record();
        }
    }

    private boolean remove(int node) {
        List<Cell> star = List.copyOf(cells.around(node));
        Set<Integer> link = nodesOf(star);
        link.remove(node);
        List<CavityRemesh> trials = new ArrayList<>();
        for (int tip : link) {
            Vec3 point = cells.points.get(tip);
            if (link.stream().allMatch(other -> cells.points.get(other).distanceTo(point) < LONGEST_EDGE * size)) {
                trials.add(new CavityRemesh(cells, tip, point, List.of()).grow(star, 0));
            }
        }
        return !applyBest(trials).isEmpty();
    }

    private List<Cell> mend(Cell cell, boolean withSkin) {
        List<Cell> near = new ArrayList<>(List.of(cell));
        for (Cell beyond : cell.neighbours) {
            if (beyond != null && !beyond.isSwept()) {
                near.add(beyond);
            }
        }
        List<CavityRemesh> trials = new ArrayList<>();
        for (int tip : nodesOf(near)) {
            trials.add(new CavityRemesh(cells, tip, cells.points.get(tip), List.of())
                    .grow(List.of(cell), MAX_CAVITY_GROWTH));
        }
        List<Cell> made = applyBest(trials);
        if (made.isEmpty() && withSkin && cell.quality < CellQuality.POOR) {
            List<CavityRemesh> bolder = insertions(cell);
            bolder.addAll(skinEdits.trials(cell, MAX_CAVITY_GROWTH));
            return applyBest(bolder);
        }
        return made;
    }

    /** New nodes: in the cell, behind each face that cannot give way, and in each swept cell that is in the way. */
    private List<CavityRemesh> insertions(Cell cell) {
        List<CavityRemesh> trials =
                new ArrayList<>(List.of(insertion(Vec3.mean(cell.corners(cells.points)), List.of(cell))));
        for (int side = 0; side < cell.faces.length; side++) {
            Cell beyond = cell.neighbours[side];
            List<Vec3> corners = cell.faces[side].corners(cells.points);
            if (beyond == null || beyond.isSwept()) {
                double length = (corners.get(0).distanceTo(corners.get(1))
                                + corners.get(1).distanceTo(corners.get(2)))
                        / 2;
                Vec3 inward = ElementShape.area(corners).unit().times(-length);
                DEPTHS.forEach(
                        depth -> trials.add(insertion(Vec3.mean(corners).plus(inward.times(depth)), List.of(cell))));
            }
            if (beyond != null && beyond.isSwept()) {
                Vec3 centre = Vec3.mean(beyond.corners(cells.points));
                trials.add(insertion(centre, List.of(cell, beyond)));
                trials.add(insertion(centre.midway(Vec3.mean(corners)), List.of(cell, beyond)));
            }
        }
        return trials;
    }

    private CavityRemesh insertion(Vec3 point, List<Cell> seeds) {
        return new CavityRemesh(cells, CavityRemesh.NEW_NODE, point, List.of()).grow(seeds, 2 * MAX_CAVITY_GROWTH);
    }

    private List<Cell> applyBest(List<CavityRemesh> trials) {
        List<Cell> made = trials.stream()
                .filter(trial -> trial.gain() > 0)
                .max(Comparator.comparingDouble(CavityRemesh::gain))
                .map(CavityRemesh::apply)
                .orElse(List.of());
        for (Cell cell : made) {
            for (Cell neighbour : cell.neighbours) {
                settled.remove(neighbour);
            }
        }
        return made;
    }

    private static Set<Integer> nodesOf(List<Cell> group) {
        Set<Integer> nodes = new LinkedHashSet<>();
        for (Cell cell : group) {
            for (int node : cell.nodes) {
                nodes.add(node);
            }
        }
        return nodes;
    }
}
