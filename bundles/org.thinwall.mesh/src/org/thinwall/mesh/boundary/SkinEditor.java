package org.thinwall.mesh.boundary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.thinwall.geometry.Vec3;

/**
 * The local edits of a surface: split, collapse, flip and move. Each keeps it closed, and is refused if the {@link
 * EditValidator} objects. A slack says by how many allowed sags the result may stray from the B-rep.
 */
final class SkinEditor {
    /** Decides whether some triangles may take the place of others. Takes a point of the old ones that is lost. */
    @FunctionalInterface
    interface Judge {
        boolean allows(List<SkinTriangle> removed, List<SkinTriangle> added, Vec3 lost, double slack);
    }

    /** A flip must gain this factor, so that none is undone by the next. */
    private static final double MIN_FLIP_GAIN = 1.02;
    /** Flips in one sweep, for each edge that it starts from. */
    private static final int MAX_FLIPS_PER_EDGE = 40;

    private final SkinMesh surface;
    private final Judge judge;
    private final BoundarySizeField sizes;

    private double flipSlack = 1;

    SkinEditor(SkinMesh surface, Judge judge, BoundarySizeField sizes) {
        this.surface = surface;
        this.judge = judge;
        this.sizes = sizes;
    }

    /** Sets the slack of the flips that follow every other edit. */
    void allowFlips(double slack) {
        flipSlack = slack;
    }

    /** Takes a point on the edge. */
    SkinVertex split(SkinEdge edge, Vec3 point) {
        SkinVertex from = edge.from();
        SkinVertex to = edge.to();
        SkinVertex middle = surface.addVertex(point, sizes.scale(point));
        middle.kept = from.kept && to.kept;
        for (SkinTriangle old : List.of(edge.left(), edge.right())) {
            divide(old, List.of(old.with(from, middle), old.with(to, middle)));
        }
        if (edge.isFeature()) {
            edge.clearFeature();
            new SkinEdge(from, middle).markFeature();
            new SkinEdge(middle, to).markFeature();
        }
        return middle;
    }

    /** Takes a point in the triangle. */
    SkinVertex split(SkinTriangle old, Vec3 point) {
        SkinVertex middle = surface.addVertex(point, sizes.scale(point));
        divide(old, List.of(old.with(old.a, middle), old.with(old.b, middle), old.with(old.c, middle)));
        return middle;
    }

    /** Joins a vertex into a neighbour, which then lies at a point and has the feature lines of both. */
    boolean collapse(SkinVertex gone, SkinVertex stays, Vec3 point, double slack) {
        if (!keepsTopology(gone, stays)) {
            return false;
        }
        Vec3 was = stays.point;
        List<SkinTriangle> removed = new ArrayList<>(gone.star);
        if (!point.equals(was)) {
            stays.star.stream().filter(triangle -> !triangle.has(gone)).forEach(removed::add);
        }
        stays.point = point;
        List<SkinTriangle> added = new ArrayList<>();
        for (SkinTriangle old : removed) {
            if (!old.has(gone) || !old.has(stays)) {
                added.add(old.with(old.has(gone) ? gone : stays, stays));
            }
        }
        if (!commit(removed, added, gone.point, slack)) {
            stays.point = was;
            return false;
        }
        for (SkinVertex other : List.copyOf(gone.featureNeighbours)) {
            new SkinEdge(gone, other).clearFeature();
            if (!other.equals(stays)) {
                new SkinEdge(stays, other).markFeature();
            }
        }
        return true;
    }

    /** Removes a vertex that is no corner, along its feature line if it has one, and leaves no edge over a length. */
    boolean remove(SkinVertex vertex, double longest, double slack) {
        if (vertex.isCorner()) {
            return false;
        }
        List<SkinVertex> heirs = vertex.isOnFeature() ? new ArrayList<>(vertex.featureNeighbours) : vertex.neighbours();
        if (vertex.isOnFeature() && heirs.get(0).hasFeatureTo(heirs.get(1))) {
            return false;
        }
        heirs.sort(Comparator.comparingDouble(vertex::distanceTo));
        for (SkinVertex heir : heirs) {
            if (isShortAndUpright(vertex, heir, longest) && collapse(vertex, heir, heir.point, slack)) {
                relaxAround(heir);
                return true;
            }
        }
        return false;
    }

    boolean move(SkinVertex vertex, Vec3 point, double slack) {
        Vec3 was = vertex.point;
        List<SkinTriangle> removed = List.copyOf(vertex.star);
        vertex.point = point;
        boolean done = point.equals(was)
                || commit(
                        removed,
                        removed.stream().map(old -> old.with(vertex, vertex)).toList(),
                        was,
                        slack);
        vertex.point = done ? point : was;
        return done;
    }

    boolean flip(SkinEdge edge, double slack) {
        return isFlippable(edge) && commit(List.of(edge.left(), edge.right()), flipped(edge), edge.middle(), slack);
    }

    void relaxAround(SkinVertex vertex) {
        List<SkinEdge> edges = new ArrayList<>();
        for (SkinTriangle triangle : vertex.star) {
            edges.add(new SkinEdge(triangle.after(vertex), triangle.before(vertex)));
            edges.add(new SkinEdge(vertex, triangle.after(vertex)));
        }
        relax(edges);
    }

    /** Flips edges towards a Delaunay triangulation, as far as the sag allows, starting from some. */
    void relax(Collection<SkinEdge> edges) {
        Deque<SkinEdge> open = new ArrayDeque<>(edges);
        int budget = MAX_FLIPS_PER_EDGE * edges.size();
        while (!open.isEmpty() && budget > 0) {
            SkinEdge edge = open.poll();
            if (edge.exists() && isFlippable(edge) && isBetterFlipped(edge)) {
                SkinEdge other = edge.flipped();
                if (flip(edge, flipSlack)) {
                    budget--;
                    for (SkinVertex end : List.of(edge.from(), edge.to())) {
                        open.add(new SkinEdge(end, other.from()));
                        open.add(new SkinEdge(end, other.to()));
                    }
                }
            }
        }
    }

    private boolean isBetterFlipped(SkinEdge edge) {
        SkinTriangle left = edge.left();
        SkinTriangle right = edge.right();
        return cotangent(left, left.before(edge.from())) + cotangent(right, right.before(edge.to()))
                < 1 - MIN_FLIP_GAIN;
    }

    private static double cotangent(SkinTriangle triangle, SkinVertex corner) {
        Vec3 one = triangle.after(corner).point.minus(corner.point);
        return triangle.before(corner).point.beyond(corner.point, one) / Math.max(1e-30, 2 * triangle.facet.area());
    }

    private static boolean isFlippable(SkinEdge edge) {
        SkinEdge other = edge.flipped();
        return !edge.isFeature() && !edge.isLocked() && !other.from().equals(other.to()) && !other.exists();
    }

    private static List<SkinTriangle> flipped(SkinEdge edge) {
        SkinEdge other = edge.flipped();
        return List.of(
                new SkinTriangle(edge.from(), other.to(), other.from()),
                new SkinTriangle(edge.to(), other.from(), other.to()));
    }

    /** A quick test that spares the guard most collapses that it would refuse. */
    private static boolean isShortAndUpright(SkinVertex gone, SkinVertex stays, double longest) {
        for (SkinTriangle old : gone.star) {
            if (!old.has(stays)) {
                SkinVertex next = old.after(gone);
                Vec3 normal = next.point
                        .minus(stays.point)
                        .cross(old.before(gone).point.minus(stays.point));
                if (stays.distanceTo(next) > Math.max(longest, MIN_FLIP_GAIN * gone.distanceTo(next))
                        || (normal.dot(old.normal()) <= 0 && old.facet.leastSine() > 0.01)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The link condition: the two ends of the edge have no common neighbour but the tips of its two triangles. */
    private static boolean keepsTopology(SkinVertex one, SkinVertex other) {
        int common = 0;
        for (SkinTriangle triangle : one.star) {
            common += other.isJoinedTo(triangle.after(one)) ? 1 : 0;
        }
        return common == 2 && one.star.size() + other.star.size() > 6;
    }

    private void divide(SkinTriangle old, List<SkinTriangle> pieces) {
        pieces.forEach(piece -> piece.deviation = old.deviation);
        surface.replace(List.of(old), pieces);
    }

    private boolean commit(List<SkinTriangle> removed, List<SkinTriangle> added, Vec3 lost, double slack) {
        boolean allowed = judge.allows(removed, added, lost, slack);
        if (allowed) {
            surface.replace(removed, added);
        }
        return allowed;
    }
}
