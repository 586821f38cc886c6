package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * Evens out the nodes within flat walls, by Laplacian smoothing of both sides at once. A quadratic hexahedron bends
 * well only while its faces are near to parallelograms.
 */
final class WallRelaxer {
    private static final int SWEEPS = 4;
    /** The faces around a node lie in one plane if their normals are within this cosine: a quarter of a degree. */
    private static final double COPLANAR_COSINE = 0.99999;

    private final Front front;
    private final CellMesh cells;

    WallRelaxer(Front front) {
        this.front = front;
        cells = front.cells;
    }

    /** Takes the nodes that must stay where they are. */
    void relax(Set<Integer> fixed) {
        Set<List<Integer>> columns = new LinkedHashSet<>();
        for (Cell cell : cells.all()) {
            int ring = cell.nodes.length / 2;
            for (int corner = 0; corner < ring; corner++) {
                int one = cell.nodes[corner];
                int other = cell.nodes[corner + ring];
                columns.add(List.of(Math.min(one, other), Math.max(one, other)));
            }
        }
        columns.removeIf(column -> column.stream().anyMatch(node -> fixed.contains(node) || !isFree(node)));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(this::relax);
        }
    }

    private boolean isFree(int node) {
        List<Vec3> normals = cells.freeFacesAt(node).stream()
                .map(face -> ElementShape.area(face.corners(cells.points)).unit())
                .toList();
        return !front.touches(node)
                && normals.stream().allMatch(normal -> normal.dot(normals.get(0)) > COPLANAR_COSINE);
    }

    private void relax(List<Integer> column) {
        List<Cell> star = cells.around(column.get(0));
        double before = cost(star);
        List<Vec3> were = new ArrayList<>();
        for (int node : column) {
            List<Vec3> neighbours = new ArrayList<>();
            for (Polygon face : cells.freeFacesAt(node)) {
                neighbours.add(cells.points.get(face.node(face.cornerOf(node) + 1)));
            }
            were.add(cells.points.set(node, Vec3.mean(neighbours)));
        }
        if (cost(star) < before) {
            star.forEach(cell -> cell.quality = CellQuality.of(cell, cells.points));
        } else {
            for (int i = 0; i < column.size(); i++) {
                cells.points.set(column.get(i), were.get(i));
            }
        }
    }

    private double cost(List<Cell> star) {
        double cost = 0;
        for (Cell cell : star) {
            double quality = CellQuality.of(cell, cells.points);
            cost += (1 - quality) * (1 - quality) + CellQuality.penalty(cell.shape, quality);
        }
        return cost;
    }
}
