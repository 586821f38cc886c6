package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.Vec3;

/** A mesh of cells that know their neighbours. */
final class CellMesh {
    final List<Vec3> points = new ArrayList<>();

    private final List<Cell> cells = new ArrayList<>();
    private final List<List<Cell>> stars = new ArrayList<>();
    /** The faces that have a cell on one side only. */
    private final Map<Polygon, Cell> free = new HashMap<>();

    CellMesh(List<Vec3> boundary) {
        boundary.forEach(this::addNode);
    }

    int addNode(Vec3 point) {
        points.add(point);
        stars.add(new ArrayList<>());
        return points.size() - 1;
    }

    List<Cell> around(int node) {
        return stars.get(node);
    }

    List<Cell> all() {
        cells.removeIf(cell -> !cell.alive);
        return List.copyOf(cells);
    }

    /** The cells that have both of two nodes. */
    List<Cell> around(int node, int other) {
        return stars.get(node).stream().filter(stars.get(other)::contains).toList();
    }

    /** The faces at a node that have no cell beyond them. */
    List<Polygon> freeFacesAt(int node) {
        List<Polygon> faces = new ArrayList<>();
        for (Cell cell : stars.get(node)) {
            for (int side = 0; side < cell.faces.length; side++) {
                if (cell.neighbours[side] == null && cell.faces[side].has(node)) {
                    faces.add(cell.faces[side]);
                }
            }
        }
        return faces;
    }

    /** A cell that has been removed cannot be added again. */
    void add(Cell cell) {
        cell.alive = true;
        cell.quality = CellQuality.of(cell, points);
        cells.add(cell);
        for (int node : cell.nodes) {
            stars.get(node).add(cell);
        }
        for (int side = 0; side < cell.faces.length; side++) {
            Cell other = free.remove(cell.faces[side]);
            cell.neighbours[side] = other;
            if (other == null) {
                free.put(cell.faces[side], cell);
            } else {
                other.neighbours[other.sideOf(cell.faces[side])] = cell;
            }
        }
    }

    void remove(Cell cell) {
        cell.alive = false;
        for (int node : cell.nodes) {
            stars.get(node).remove(cell);
        }
        for (int side = 0; side < cell.faces.length; side++) {
            Cell other = cell.neighbours[side];
            if (other == null) {
                free.remove(cell.faces[side]);
            } else {
                other.neighbours[other.sideOf(cell.faces[side])] = null;
                free.put(cell.faces[side], other);
            }
        }
    }
}
