package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.volume.VolumeMesh.Origin;

/**
 * Moves nodes to where their cells are best, by a pattern search. A node of the skin pays for each step off the faces
 * that it lay on at first, so it slides on a face, runs along a sharp edge, and stays in a corner.
 */
final class VolumeSmoother {
    private static final int SEARCH_STEPS = 10;
    /** Leaving a face by the tolerance costs as much as this. */
    private static final double OFF_SKIN_COST = 3;
    /** Faces whose normals are within this cosine are one plane. */
    private static final double COPLANAR_COSINE = 0.97;

    private record Seat(Vec3 point, List<Vec3> normals, double tolerance) {
        double cost(Vec3 moved) {
            double worst = 0;
            for (Vec3 normal : normals) {
                worst = Math.max(worst, Math.abs(moved.beyond(point, normal)) / tolerance);
            }
            return OFF_SKIN_COST * worst * worst * worst * worst;
        }
    }

    private final CellMesh cells;
    private final ToDoubleFunction<Vec3> tolerance;
    private final Map<Integer, Seat> seats = new HashMap<>();

    /** Takes how far the skin may move at a point. */
    VolumeSmoother(CellMesh cells, ToDoubleFunction<Vec3> tolerance) {
        this.cells = cells;
        this.tolerance = tolerance;
    }

    /** Moves a node alone, and then with those opposite it through walls. Returns the cells that are clearly better. */
    List<Cell> smooth(int node) {
        List<Cell> improved = new ArrayList<>(smooth(List.of(node)));
        List<Integer> column = new ArrayList<>(List.of(node));
        for (Cell cell : cells.around(node)) {
            for (int i = 0; cell.origin == Origin.WALL && i < cell.nodes.length; i++) {
                int opposite = cell.nodes[(i + cell.nodes.length / 2) % cell.nodes.length];
                if (cell.nodes[i] == node && !column.contains(opposite)) {
                    column.add(opposite);
                }
            }
        }
        improved.addAll(column.size() > 1 ? smooth(column) : List.of());
        return improved;
    }

    private List<Cell> smooth(List<Integer> group) {
        Set<Cell> near = new LinkedHashSet<>();
        group.forEach(node -> near.addAll(cells.around(node)));
        List<Cell> star = List.copyOf(near);
        double start = cost(group, star, Double.MAX_VALUE);
        double cost = start;
        double step = shortestEdge(group.get(0)) / 3;
        List<Vec3> axes = axes(seat(group.get(0)).normals);
        for (int i = 0; i < SEARCH_STEPS && cost > 0; i++) {
            double before = cost;
            for (Vec3 axis : axes) {
                for (Vec3 move : List.of(axis.times(step), axis.times(-step))) {
                    double tried = attempt(group, star, move, cost);
                    if (tried < cost) {
                        cost = tried;
                        break;
                    }
                }
            }
            step *= cost < 0.98 * before ? 1.2 : 0.4;
            i += cost < 0.98 * before ? 0 : 2;
        }
        if (cost < start) {
            star.forEach(cell -> cell.quality = CellQuality.of(cell, cells.points));
        }
        return cost < 0.9 * start ? star : List.of();
    }

    /** Keeps a move if it costs less than a limit. */
    private double attempt(List<Integer> group, List<Cell> star, Vec3 move, double limit) {
        List<Vec3> were = new ArrayList<>();
        for (int node : group) {
            were.add(cells.points.set(node, cells.points.get(node).plus(move)));
        }
        double cost = cost(group, star, limit);
        for (int i = 0; cost >= limit && i < group.size(); i++) {
            cells.points.set(group.get(i), were.get(i));
        }
        return cost;
    }

    private double cost(List<Integer> group, List<Cell> star, double limit) {
        double cost = 0;
        for (int node : group) {
            cost += seat(node).cost(cells.points.get(node));
        }
        for (int i = 0; i < star.size() && cost < limit; i++) {
            cost += CellQuality.penalty(star.get(i).shape, CellQuality.of(star.get(i), cells.points));
        }
        return cost;
    }

    private Seat seat(int node) {
        return seats.computeIfAbsent(
                node,
                unused -> new Seat(
                        cells.points.get(node),
                        cells.freeFacesAt(node).stream()
                                .map(face -> ElementShape.area(face.corners(cells.points))
                                        .unit())
                                .toList(),
                        tolerance.applyAsDouble(cells.points.get(node))));
    }

    /** The first runs along the crease of the skin, if it has one, and the second within the skin. */
    private static List<Vec3> axes(List<Vec3> normals) {
        Vec3 normal = normals.isEmpty() ? Vec3.Z : normals.get(0);
        Vec3 along = normal.perpendicular();
        double least = COPLANAR_COSINE;
        for (Vec3 other : normals) {
            if (Math.abs(other.dot(normal)) < least) {
                least = Math.abs(other.dot(normal));
                along = other.cross(normal).unit();
            }
        }
        return normals.isEmpty() || least < COPLANAR_COSINE
                ? List.of(along, normal.cross(along), normal)
                : List.of(along, normal.cross(along));
    }

    private double shortestEdge(int node) {
        double shortest = Double.MAX_VALUE;
        for (Cell cell : cells.around(node)) {
            for (int other : cell.nodes) {
                shortest = other == node
                        ? shortest
                        : Math.min(shortest, cells.points.get(other).distanceTo(cells.points.get(node)));
            }
        }
        return shortest;
    }
}
