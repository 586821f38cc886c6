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
 * Guard} objects. A slack says by how many allowed sags the result may stray from the B-rep.
 */
final class Editor {
    /** Decides whether some triangles may take the place of others. Takes a point of the old ones that is lost. */
    @FunctionalInterface
    interface Judge {
        boolean allows(List<Triangle> removed, List<Triangle> added, Vec3 lost, double slack);
    }

    /** A flip must gain this factor, so that none is undone by the next. */
    private static final double GAIN = 1.02;
    /** Flips in one sweep, for each edge that it starts from. */
    private static final int FLIP_BUDGET = 40;

    private final Surface surface;
    private final Judge judge;
    private final Sizes sizes;

    private double flipSlack = 1;

    Editor(Surface surface, Judge judge, Sizes sizes) {
        this.surface = surface;
        this.judge = judge;
        this.sizes = sizes;
    }

    /** Sets the slack of the flips that follow every other edit. */
    void allowFlips(double slack) {
        flipSlack = slack;
    }

    /** Takes a point on the edge. */
    Vertex split(Edge edge, Vec3 point) {
        Vertex from = edge.from();
        Vertex to = edge.to();
        Vertex middle = surface.addVertex(point, sizes.scale(point));
        middle.kept = from.kept && to.kept;
        for (Triangle old : List.of(edge.left(), edge.right())) {
            divide(old, List.of(old.with(from, middle), old.with(to, middle)));
        }
        if (edge.isFeature()) {
            edge.clearFeature();
            new Edge(from, middle).markFeature();
            new Edge(middle, to).markFeature();
        }
        return middle;
    }

    /** Takes a point in the triangle. */
    Vertex split(Triangle old, Vec3 point) {
        Vertex middle = surface.addVertex(point, sizes.scale(point));
        divide(old, List.of(old.with(old.a, middle), old.with(old.b, middle), old.with(old.c, middle)));
        return middle;
    }

    /** Joins a vertex into a neighbour, which then lies at a point and has the feature lines of both. */
    boolean collapse(Vertex gone, Vertex stays, Vec3 point, double slack) {
        if (!keepsTopology(gone, stays)) {
            return false;
        }
        Vec3 was = stays.point;
        List<Triangle> removed = new ArrayList<>(gone.star);
        if (!point.equals(was)) {
            stays.star.stream().filter(triangle -> !triangle.has(gone)).forEach(removed::add);
        }
        stays.point = point;
        List<Triangle> added = new ArrayList<>();
        for (Triangle old : removed) {
            if (!old.has(gone) || !old.has(stays)) {
                added.add(old.with(old.has(gone) ? gone : stays, stays));
            }
        }
        if (!commit(removed, added, gone.point, slack)) {
            stays.point = was;
            return false;
        }
        for (Vertex other : List.copyOf(gone.featureNeighbours)) {
            new Edge(gone, other).clearFeature();
            if (!other.equals(stays)) {
                new Edge(stays, other).markFeature();
            }
        }
        return true;
    }

    /** Removes a vertex that is no corner, along its feature line if it has one, and leaves no edge over a length. */
    boolean remove(Vertex vertex, double longest, double slack) {
        if (vertex.isCorner()) {
            return false;
        }
        List<Vertex> heirs = vertex.isOnFeature() ? new ArrayList<>(vertex.featureNeighbours) : vertex.neighbours();
        if (vertex.isOnFeature() && heirs.get(0).hasFeatureTo(heirs.get(1))) {
            return false;
        }
        heirs.sort(Comparator.comparingDouble(vertex::distanceTo));
        for (Vertex heir : heirs) {
            if (isShortAndUpright(vertex, heir, longest) && collapse(vertex, heir, heir.point, slack)) {
                relaxAround(heir);
                return true;
            }
        }
        return false;
    }

    boolean move(Vertex vertex, Vec3 point, double slack) {
        Vec3 was = vertex.point;
        List<Triangle> removed = List.copyOf(vertex.star);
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

    boolean flip(Edge edge, double slack) {
        return isFlippable(edge) && commit(List.of(edge.left(), edge.right()), flipped(edge), edge.middle(), slack);
    }

    void relaxAround(Vertex vertex) {
        List<Edge> edges = new ArrayList<>();
        for (Triangle triangle : vertex.star) {
            edges.add(new Edge(triangle.after(vertex), triangle.before(vertex)));
            edges.add(new Edge(vertex, triangle.after(vertex)));
        }
        relax(edges);
    }

    /** Flips edges towards a Delaunay triangulation, as far as the sag allows, starting from some. */
    void relax(Collection<Edge> edges) {
        Deque<Edge> open = new ArrayDeque<>(edges);
        int budget = FLIP_BUDGET * edges.size();
        while (!open.isEmpty() && budget > 0) {
            Edge edge = open.poll();
            if (edge.exists() && isFlippable(edge) && isBetterFlipped(edge)) {
                Edge other = edge.flipped();
                if (flip(edge, flipSlack)) {
                    budget--;
                    for (Vertex end : List.of(edge.from(), edge.to())) {
                        open.add(new Edge(end, other.from()));
                        open.add(new Edge(end, other.to()));
                    }
                }
            }
        }
    }

    private boolean isBetterFlipped(Edge edge) {
        Triangle left = edge.left();
        Triangle right = edge.right();
        return cotangent(left, left.before(edge.from())) + cotangent(right, right.before(edge.to())) < 1 - GAIN;
    }

    private static double cotangent(Triangle triangle, Vertex corner) {
        Vec3 one = triangle.after(corner).point.minus(corner.point);
        return triangle.before(corner).point.beyond(corner.point, one) / Math.max(1e-30, 2 * triangle.facet.area());
    }

    private static boolean isFlippable(Edge edge) {
        Edge other = edge.flipped();
        return !edge.isFeature() && !edge.isLocked() && !other.from().equals(other.to()) && !other.exists();
    }

    private static List<Triangle> flipped(Edge edge) {
        Edge other = edge.flipped();
        return List.of(
                new Triangle(edge.from(), other.to(), other.from()), new Triangle(edge.to(), other.from(), other.to()));
    }

    /** A quick test that spares the guard most collapses that it would refuse. */
    private static boolean isShortAndUpright(Vertex gone, Vertex stays, double longest) {
        for (Triangle old : gone.star) {
            if (!old.has(stays)) {
                Vertex next = old.after(gone);
                Vec3 normal = next.point
                        .minus(stays.point)
                        .cross(old.before(gone).point.minus(stays.point));
                if (stays.distanceTo(next) > Math.max(longest, GAIN * gone.distanceTo(next))
                        || (normal.dot(old.normal()) <= 0 && old.facet.leastSine() > 0.01)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The link condition: the two ends of the edge have no common neighbour but the tips of its two triangles. */
    private static boolean keepsTopology(Vertex one, Vertex other) {
        int common = 0;
        for (Triangle triangle : one.star) {
            common += other.isJoinedTo(triangle.after(one)) ? 1 : 0;
        }
        return common == 2 && one.star.size() + other.star.size() > 6;
    }

    private void divide(Triangle old, List<Triangle> pieces) {
        pieces.forEach(piece -> piece.deviation = old.deviation);
        surface.replace(List.of(old), pieces);
    }

    private boolean commit(List<Triangle> removed, List<Triangle> added, Vec3 lost, double slack) {
        boolean allowed = judge.allows(removed, added, lost, slack);
        if (allowed) {
            surface.replace(removed, added);
        }
        return allowed;
    }
}
