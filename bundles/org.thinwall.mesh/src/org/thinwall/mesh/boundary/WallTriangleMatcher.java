package org.thinwall.mesh.boundary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;

/** Flips edges until both sides of each wall have the same triangles, and each rim has the edges between partners. */
final class WallTriangleMatcher {
    /** An edge is not recovered across more edges than this. */
    private static final int MAX_CROSSINGS = 6;

    private final SkinMesh surface;
    private final SkinEditor editor;

    WallTriangleMatcher(MeshingContext work) {
        surface = work.surface();
        editor = work.editor();
    }

    void match() {
        for (SkinVertex node : surface.vertices()) {
            for (SkinVertex partner : node.partners) {
                if (node.id < partner.id && node.isOnFeature() && partner.isOnFeature()) {
                    Sector.around(node).forEach(sector -> recover(new SkinEdge(node, partner), sector.normal()));
                }
            }
        }
        record Ranked(SkinEdge edge, double rank) {}
        List<Ranked> edges = new ArrayList<>();
        for (SkinEdge edge : surface.edges()) {
            edges.add(new Ranked(edge, edge.isFeature() ? 0 : edge.length()));
        }
        edges.sort(Comparator.comparingDouble(Ranked::rank));
        for (Ranked ranked : edges) {
            if (ranked.edge.exists()) {
                copy(ranked.edge, ranked.edge.left().normal());
                copy(ranked.edge, ranked.edge.right().normal());
            }
        }
        editor.relax(surface.edges());
    }

    private void copy(SkinEdge edge, Vec3 normal) {
        Optional<SkinVertex> from = OppositeNodes.behind(edge.from(), normal);
        Optional<SkinVertex> to = OppositeNodes.behind(edge.to(), normal);
        if (from.isPresent() && to.isPresent() && !from.equals(to)) {
            boolean wasLocked = edge.isLocked();
            edge.lock();
            if (!recover(new SkinEdge(from.get(), to.get()), normal.negated()) && !wasLocked) {
                edge.unlock();
            }
        }
    }

    /** Makes an edge on the side with a normal by flipping those that cross it (Sloan, 1993), and locks it. */
    private boolean recover(SkinEdge wanted, Vec3 normal) {
        if (!wanted.exists() && Math.abs(normal.dot(wanted.direction())) < OppositeNodes.BEHIND_COSINE) {
            Vec3 left = normal.cross(wanted.direction()).unit();
            Deque<SkinEdge> crossing = new ArrayDeque<>(crossing(wanted, left));
            for (int tries = MAX_CROSSINGS * crossing.size(); tries > 0 && !crossing.isEmpty(); tries--) {
                SkinEdge edge = crossing.poll();
                SkinEdge flipped = edge.flipped();
                if (!editor.flip(edge, BoundaryNodes.SAG_SLACK)) {
                    crossing.add(edge);
                } else if (crosses(flipped, wanted, left)) {
                    crossing.add(flipped);
                }
            }
        }
        if (wanted.exists()) {
            wanted.lock();
        }
        return wanted.exists();
    }

    /** The edges that cross a wanted one; none if any of them may not be flipped. */
    private static List<SkinEdge> crossing(SkinEdge wanted, Vec3 left) {
        for (SkinTriangle first : PlaneSection.starts(wanted.from(), left)) {
            PlaneSection section = PlaneSection.walk(
                    wanted.from(),
                    first,
                    left,
                    1.5 * wanted.length(),
                    crossing -> crossing.edge().right().has(wanted.to()));
            List<SkinEdge> edges = section.crossings().stream()
                    .map(PlaneSection.Crossing::edge)
                    .toList();
            if (section.last().edge().right().has(wanted.to())
                    && edges.size() <= MAX_CROSSINGS
                    && edges.stream().noneMatch(edge -> edge.isFeature() || edge.isLocked())) {
                return edges;
            }
        }
        return List.of();
    }

    private static boolean crosses(SkinEdge edge, SkinEdge wanted, Vec3 left) {
        List<SkinVertex> ends = List.of(wanted.from(), wanted.to());
        return !ends.contains(edge.from())
                && !ends.contains(edge.to())
                && edge.from().point.beyond(wanted.from().point, left) < 0
                        != edge.to().point.beyond(wanted.from().point, left) < 0;
    }
}
