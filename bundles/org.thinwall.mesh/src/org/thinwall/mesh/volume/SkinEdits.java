package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;

/**
 * The trials that change the skin as well, for a cell that is poor because its face there is: an edge of the skin is
 * collapsed, flipped or split. The shape of the part stays within a tolerance.
 */
final class SkinEdits {
    /** A new face is parallel to the one that it replaces within this cosine: 30 degrees. */
    private static final double PARALLEL_COSINE = 0.866;
    /** A collapse leaves no edge over this many element sizes. */
    private static final double LONGEST_EDGE = 1.6;

    private final CellMesh cells;
    private final ToDoubleFunction<Vec3> tolerance;
    private final double size;

    SkinEdits(CellMesh cells, ToDoubleFunction<Vec3> tolerance, double size) {
        this.cells = cells;
        this.tolerance = tolerance;
        this.size = size;
    }

    /** The trials on the edges of a cell that lie on the skin. They may grow by so many cells. */
    List<CavityRemesh> trials(Cell cell, int growth) {
        List<CavityRemesh> trials = new ArrayList<>();
        for (List<Integer> ends : cell.shape.edges()) {
            int from = cell.nodes[ends.get(0)];
            int to = cell.nodes[ends.get(1)];
            List<Polygon> wings = cells.freeFacesAt(from).stream()
                    .filter(face -> face.has(to))
                    .toList();
            if (wings.size() == 2) {
                List<Optional<CavityRemesh>> own = new ArrayList<>();
                own.add(collapse(from, to, growth));
                own.add(collapse(to, from, growth));
                own.addAll(flipsAndSplits(from, to, wings, growth));
                own.forEach(trial -> trial.ifPresent(trials::add));
            }
        }
        return trials;
    }

    private Optional<CavityRemesh> collapse(int gone, int stays, int growth) {
        return trial(
                cells.freeFacesAt(gone),
                cells.around(gone),
                cells.points.get(gone),
                stays,
                cells.points.get(stays),
                growth);
    }

    private List<Optional<CavityRemesh>> flipsAndSplits(int from, int to, List<Polygon> wings, int growth) {
        List<Cell> ring = cells.around(from, to);
        Vec3 start = cells.points.get(from);
        Vec3 end = cells.points.get(to);
        Vec3 middle = start.midway(end);
        List<Optional<CavityRemesh>> trials =
                new ArrayList<>(List.of(trial(wings, ring, middle, CavityRemesh.NEW_NODE, middle, growth)));
        for (Polygon wing : wings) {
            for (int tip : wing.nodes()) {
                if (tip != from && tip != to) {
                    double foot = Facet.footOnSegment(cells.points.get(tip), start, end);
                    Vec3 point = start.towards(end, foot);
                    trials.add(trial(wings, ring, middle, tip, cells.points.get(tip), growth));
                    if (Math.abs(foot - 0.5) > 0.1 && Math.abs(foot - 0.5) < 0.4) {
                        trials.add(trial(wings, ring, point, CavityRemesh.NEW_NODE, point, growth));
                    }
                }
            }
        }
        return trials;
    }

    /** Replaces a patch of the skin by a fan from a tip, if that passes near a point of the patch that is lost. */
    private Optional<CavityRemesh> trial(
            List<Polygon> patch, List<Cell> seeds, Vec3 lost, int tip, Vec3 point, int growth) {
        Set<Cell> hole = new LinkedHashSet<>(seeds);
        double allowed = tolerance.applyAsDouble(lost);
        double nearest = Double.MAX_VALUE;
        List<Facet> old = patch.stream()
                .flatMap(face -> face.facets(cells.points).stream())
                .toList();
        for (Polygon face : patch) {
            for (int corner = 0; corner < face.size(); corner++) {
                int from = face.node(corner);
                int to = face.node(corner + 1);
                if (from != tip && to != tip && patch.stream().noneMatch(other -> other.hasEdge(to, from))) {
                    Facet made = new Facet(cells.points.get(from), cells.points.get(to), point);
                    if (!liesOn(made, old, allowed) || !joins(tip, from, patch, hole)) {
                        return Optional.empty();
                    }
                    nearest = Math.min(nearest, made.distanceTo(lost));
                }
            }
        }
        return nearest <= allowed
                ? Optional.of(new CavityRemesh(cells, tip, point, patch).grow(List.copyOf(hole), growth))
                : Optional.empty();
    }

    private boolean liesOn(Facet made, List<Facet> old, double allowed) {
        Vec3 middle = made.corner(0).midway(made.corner(2));
        return made.corner(0).distanceTo(made.corner(2)) < LONGEST_EDGE * size
                && old.stream().anyMatch(facet -> facet.distanceTo(middle) <= allowed)
                && old.stream()
                        .anyMatch(facet -> facet.normal().dot(made.normal()) > PARALLEL_COSINE
                                && facet.distanceTo(made.centre()) <= 2 * allowed);
    }

    /** Whether the skin can have an edge from a tip to a node of a patch. Cells around that edge must then go too. */
    private boolean joins(int tip, int node, List<Polygon> patch, Set<Cell> hole) {
        if (tip == CavityRemesh.NEW_NODE
                || patch.stream().anyMatch(face -> face.hasEdge(tip, node) || face.hasEdge(node, tip))) {
            return true;
        }
        hole.addAll(cells.around(tip, node));
        return cells.freeFacesAt(tip).stream().noneMatch(face -> face.has(node) && !patch.contains(face));
    }
}
