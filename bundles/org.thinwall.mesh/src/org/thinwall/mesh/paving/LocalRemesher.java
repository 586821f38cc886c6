package org.thinwall.mesh.paving;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;

/**
 * Gets rid of triangles and poor elements where they are. It tries to flip, collapse or split each edge of such an
 * element, pairs and smooths what lies round it, and keeps the first edit that lowers the cost.
 */
final class LocalRemesher {
    /** An edit has to gain this much. */
    private static final double MIN_GAIN = 0.15;

    /** How much a quadrilateral is expected to gain from smoothing, and how many a chain of pairs may take apart. */
    private static final double SMOOTHING_GAIN = 2;

    private static final int LONGEST_CHAIN = 2;

    /** In walls: how far an edit may move the surface or a line. It grows with the cost of the element. */
    private static final double MAX_DEVIATION = 0.3;

    /** No triangle turns by more than this cosine. */
    private static final double MIN_TURN_COSINE = 0.6;

    /** Edges stay between these multiples of the local size. */
    private static final double SHORTEST_EDGE = 0.35;

    private static final double LONGEST_EDGE = 2.2;

    /** An element that costs more than this is no use to a solver, and is removed even if a detail goes with it. */
    private static final double UNFIT_COST = 7;

    private final MidMesh mesh;
    private final Centring centring;

    LocalRemesher(MidMesh mesh, Centring centring) {
        this.mesh = mesh;
        this.centring = centring;
    }

    /** Returns the number of edits. */
    int run() {
        int edits = 0;
        for (Triangle triangle : mesh.triangles()) {
            if (triangle.isIn(triangle.a.star) && triangle.leads() && improve(triangle)) {
                edits++;
            }
        }
        return edits;
    }

    private boolean improve(Triangle triangle) {
        List<Node> ring = triangle.ring();
        double cost = ElementCost.of(ring);
        if (ring.size() == 4 && !isPoor(ring, cost)) {
            return false;
        }
        Set<Edge> edges = new LinkedHashSet<>(triangle.edges());
        if (triangle.mate != null) {
            edges.addAll(triangle.mate.edges());
        }
        for (Edge edge :
                edges.stream().sorted(Comparator.comparingDouble(Edge::length)).toList()) {
            if (improveAt(edge, cost - (ring.size() == 3 ? ElementCost.TRIANGLE_COST : 0))) {
                return true;
            }
        }
        if (isPoor(ring, cost)) {
            ring.forEach(Smoother::stray);
        }
        return false;
    }

    private static boolean isPoor(List<Node> ring, double cost) {
        return cost >= ElementCost.BREACH_COST + (ring.size() == 3 ? ElementCost.TRIANGLE_COST : 0);
    }

    /** Takes the cost of the element's shape. */
    private boolean improveAt(Edge edge, double cost) {
        if (edge.from().isOnWasher() && edge.to().isOnWasher() && cost < ElementCost.BREACH_COST) {
            return false;
        }
        EditSnapshot before = new EditSnapshot(edge.triangles().stream()
                .flatMap(triangle -> triangle.ring().stream())
                .distinct()
                .toList());
        double allowed = MAX_DEVIATION * edge.wall() * Math.max(1, cost / ElementCost.BREACH_COST);
        boolean isPoor = cost >= ElementCost.BREACH_COST;
        for (Edge directed : List.of(edge, new Edge(edge.to(), edge.from()))) {
            EdgeCollapse collapse = new EdgeCollapse(directed, directed.to().point);
            if (mayCollapse(collapse, allowed, cost > UNFIT_COST)) {
                directed.to().isCorner |= directed.from().isCorner;
                mesh.collapse(directed, collapse.point());
                if (keeps(before, directed.to(), isPoor)) {
                    return true;
                }
            }
        }
        if (mayFlip(edge, allowed)) {
            mesh.flip(edge);
            if (keeps(before, edge.to(), isPoor)) {
                return true;
            }
        }
        return edge.length() > SHORTEST_EDGE * (edge.from().size + edge.to().size)
                && keeps(before, mesh.split(edge, edge.middle()), isPoor);
    }

    private static boolean mayCollapse(EdgeCollapse collapse, double allowed, boolean isForced) {
        Node gone = collapse.edge().from();
        if (isForced) {
            return collapse.edge().length() < 2 * allowed && collapse.leastCosine() > 0 && !collapse.makesHinge();
        }
        return !gone.isOnWasher()
                && collapse.deviation() < allowed
                && collapse.leastCosine() > MIN_TURN_COSINE
                && gone.neighbours().stream()
                        .allMatch(other -> other.point.distanceTo(collapse.point()) < LONGEST_EDGE * gone.size)
                && (collapse.edge().isLine() || gone.lines().isEmpty())
                && collapse.keepsTopology();
    }

    private boolean mayFlip(Edge edge, double allowed) {
        List<Triangle> made = mesh.flipped(edge);
        if (made.isEmpty() || made.get(0).normal().dot(made.get(1).normal()) < MIN_TURN_COSINE) {
            return false;
        }
        Vec3 tip = edge.triangles().get(0).opposite(edge).point;
        Vec3 across = edge.triangles()
                .get(1)
                .opposite(edge)
                .point
                .minus(tip)
                .cross(edge.direction())
                .unit();
        return Math.abs(edge.middle().beyond(tip, across)) < allowed;
    }

    /** Finishes an edit, and takes it back unless it gains. */
    private boolean keeps(EditSnapshot before, Node made, boolean isPoor) {
        Set<Triangle> triangles = before.triangles(made);
        new QuadPairing(SMOOTHING_GAIN, triangles::contains).pair(triangles, LONGEST_CHAIN);
        if (isPoor
                || triangles.stream().filter(triangle -> triangle.mate == null).count() < before.singles()) {
            List<Node> nodes = before.nodes(made);
            nodes.forEach(Smoother::slide);
            if (ElementCost.ofAll(triangles) < before.cost() + 2 * ElementCost.BREACH_COST) {
                nodes.stream().filter(node -> node.strayed == 0).forEach(node -> Smoother.settle(node, centring));
                nodes.forEach(Smoother::stray);
                if (ElementCost.ofAll(triangles) < before.cost() - MIN_GAIN) {
                    return true;
                }
            }
        }
        before.restore(made);
        return false;
    }
}
