package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * One trial of the optimiser: some cells are taken out, and each face of the hole is joined to one tip. The hole grows
 * through the face whose new cell would be worst. Flips, edge collapses and the insertion of a node are all cases of
 * this (the cavity operator of Loseille and Menier, 2014).
 */
final class CavityRemesh {
    /** The tip is a node that is yet to be made. */
    static final int NEW_NODE = -1;
    /** What each cell costs, so that of two sound meshes the smaller wins. */
    private static final double CELL_COST = 0.06;
    /** What it costs to lose a swept cell. */
    private static final double SWEPT_COST = 1;
    /** The cost of a cell that must not be made. */
    private static final double FORBIDDEN = 1e6;

    private record Side(Polygon face, @Nullable Cell beyond, double cost) {}

    private final CellMesh cells;
    private final int tip;
    private final Vec3 point;
    private final List<Polygon> patch;
    private final List<Cell> hole = new ArrayList<>();
    private final List<Side> sides = new ArrayList<>();
    private double before;
    private double gain;
    private int bestSize;

    /** Takes the faces of the skin that are to give way to a fan from the tip, if any. */
    CavityRemesh(CellMesh cells, int tip, Vec3 point, List<Polygon> patch) {
        this.patch = patch;
        this.cells = cells;
        this.tip = tip;
        this.point = point;
    }

    /** By how much the best hole so far lowers the cost of the mesh; 0 if none does. */
    double gain() {
        return gain;
    }

    /** Starts from some cells, and adds up to so many more. */
    CavityRemesh grow(List<Cell> seeds, int most) {
        seeds.forEach(this::take);
        for (int step = 0; ; step++) {
            double after = 0;
            double fixed = 0;
            Side worst = null;
            for (Side side : sides) {
                after += side.cost;
                if (side.beyond == null) {
                    fixed += side.cost;
                } else if (worst == null || side.cost > worst.cost) {
                    worst = side;
                }
            }
            if (before - after > gain + CELL_COST / 2) {
                gain = before - after;
                bestSize = hole.size();
            }
            Cell next = worst == null || worst.cost <= CELL_COST ? null : worst.beyond;
            if (step == most || next == null || fixed >= FORBIDDEN) {
                return this;
            }
            take(next);
        }
    }

    /** Makes the best of the holes, and returns its new cells. */
    List<Cell> apply() {
        List<Cell> taken = List.copyOf(hole.subList(0, bestSize));
        hole.clear();
        sides.clear();
        taken.forEach(this::take);
        taken.forEach(cells::remove);
        int node = tip == NEW_NODE ? cells.addNode(point) : tip;
        List<Cell> made = sides.stream()
                .filter(side -> !side.face.has(node))
                .map(side -> Cell.cone(side.face, node))
                .toList();
        made.forEach(cells::add);
        return made;
    }

    private void take(Cell cell) {
        hole.add(cell);
        before += CellQuality.penalty(cell.shape, cell.quality) + (cell.isSwept() ? -SWEPT_COST : CELL_COST);
        sides.removeIf(side -> cell.equals(side.beyond));
        for (int i = 0; i < cell.faces.length; i++) {
            Cell beyond = cell.neighbours[i];
            if (beyond == null ? !patch.contains(cell.faces[i]) : !hole.contains(beyond)) {
                sides.add(new Side(cell.faces[i], beyond, cost(cell.faces[i])));
            }
        }
    }

    private double cost(Polygon face) {
        if (face.has(tip)) {
            return face.isQuad() ? FORBIDDEN : 0;
        }
        double quality = CellQuality.ofCone(face, point, cells.points);
        return quality < 1e-4
                ? FORBIDDEN * (1 - quality)
                : CELL_COST
                        + CellQuality.penalty(face.isQuad() ? ElementShape.PYRAMID : ElementShape.TETRAHEDRON, quality);
    }
}
