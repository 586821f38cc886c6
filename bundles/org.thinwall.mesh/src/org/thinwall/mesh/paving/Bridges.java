package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;

/**
 * Makes the mid-mesh as connected as the solid is. A border is joined to a place that is near through the material,
 * but far along the mid-mesh. The chordal surface breaks like that where a wall twists into another through a neck,
 * in square bars, and at the root of a pin.
 */
final class Bridges {
    /** In walls: the length of a bridge from a border on its rim, and from one that the material goes on from. */
    private static final double LONGEST_FROM_RIM = 1.5;

    private static final double LONGEST_FROM_WITHIN = 4;

    /** In walls: the material goes on this far beyond a border that is not on its rim. */
    private static final double BURIED_DEPTH = 0.8;

    /** The way along the mid-mesh is a detour if it is so many times the bridge, and so many walls more. */
    private static final double DETOUR_FACTOR = 2;

    private static final double DETOUR_WALLS = 2;

    /** A bridge meets its two edges with at most this cosine: 18 degrees, as between two tips that face each other. */
    private static final double MAX_EDGE_COSINE = 0.95;

    /** Where along the two edges a line of sight is tried, and how far towards the centres of their triangles. */
    private static final double[] SIGHT_LINES = {0.5, 0, 1};

    private static final double SIGHT_INSET = 0.4;

    /** A node, and how far it is from a border along the edges. */
    private record Way(Node node, double length) {}

    /** An edge of a triangle, and the length of the bridge to it: infinite if there can be none. */
    private record Landing(Edge edge, double span) {}

    private final MidMesh mesh;
    private final double nominalWall;
    private final WallGauge gauge;

    Bridges(MidMesh mesh, double nominalWall, WallGauge gauge) {
        this.mesh = mesh;
        this.nominalWall = nominalWall;
        this.gauge = gauge;
    }

    /** Returns the triangles that it has added. */
    List<Triangle> build() {
        BoxTree<Triangle> triangles =
                new BoxTree<>(mesh.triangles(), triangle -> triangle.facet().box());
        List<Triangle> added = new ArrayList<>();
        for (Edge border : mesh.edges(Edge::isBorder)) {
            if (border.isBorder()) {
                target(border, triangles).ifPresent(target -> added.addAll(join(border, target)));
            }
        }
        return added;
    }

    private Optional<Edge> target(Edge border, BoxTree<Triangle> triangles) {
        boolean isBuried = isClear(border.middle(), border.outward().times(BURIED_DEPTH * border.wall()));
        double reach = (isBuried ? LONGEST_FROM_WITHIN : LONGEST_FROM_RIM) * border.wall();
        Map<Node, Double> ways = waysFrom(border, detour(border, reach));
        return triangles
                .nearest(border.middle(), reach, triangle -> landing(border, triangle, ways).span)
                .map(triangle -> landing(border, triangle, ways).edge);
    }

    private Landing landing(Edge border, Triangle triangle, Map<Node, Double> ways) {
        Landing best = new Landing(border, Double.POSITIVE_INFINITY);
        for (Edge edge : triangle.edges()) {
            Vec3 way = edge.middle().minus(border.middle());
            double along = Math.min(
                    ways.getOrDefault(edge.from(), Double.POSITIVE_INFINITY),
                    ways.getOrDefault(edge.to(), Double.POSITIVE_INFINITY));
            // A stray piece can claim a huge thickness, so the wall that it lands on limits the bridge too.
            double longest = LONGEST_FROM_WITHIN * Math.max(edge.wall(), nominalWall);
            if (way.length() < Math.min(best.span, longest)
                    && along > detour(border, way.length())
                    && Math.abs(way.unit().dot(edge.direction())) < MAX_EDGE_COSINE
                    && Math.abs(way.unit().dot(border.direction())) < MAX_EDGE_COSINE) {
                best = new Landing(edge, way.length());
            }
        }
        return Double.isInfinite(best.span) || isInSight(border, best.edge, triangle)
                ? best
                : new Landing(border, Double.POSITIVE_INFINITY);
    }

    /**
     * Whether a line through the material joins the middles of two edges, or their ends, as at the tip of a strip. The
     * edges may lie on the skin, so the line starts and ends a little within their triangles.
     */
    private boolean isInSight(Edge border, Edge edge, Triangle triangle) {
        Edge alike = runningLike(border, edge);
        Vec3 ownCentre = border.triangles().get(0).centre();
        for (double along : SIGHT_LINES) {
            Vec3 start = border.from().point.towards(border.to().point, along).towards(ownCentre, SIGHT_INSET);
            Vec3 end = alike.from().point.towards(alike.to().point, along).towards(triangle.centre(), SIGHT_INSET);
            if (isClear(start, end.minus(start))) {
                return true;
            }
        }
        return false;
    }

    private static Edge runningLike(Edge model, Edge edge) {
        return model.direction().dot(edge.direction()) > 0 ? edge : new Edge(edge.to(), edge.from());
    }

    private static double detour(Edge border, double span) {
        return DETOUR_FACTOR * span + DETOUR_WALLS * border.wall();
    }

    /** The nodes within a distance of a border along the edges (Dijkstra). */
    private static Map<Node, Double> waysFrom(Edge border, double limit) {
        Map<Node, Double> ways = new HashMap<>();
        PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::length));
        open.add(new Way(border.from(), 0));
        open.add(new Way(border.to(), 0));
        while (!open.isEmpty()) {
            Way way = open.poll();
            if (ways.putIfAbsent(way.node, way.length) == null) {
                for (Node next : way.node.neighbours()) {
                    double length = way.length + way.node.point.distanceTo(next.point);
                    if (length <= limit && !ways.containsKey(next)) {
                        open.add(new Way(next, length));
                    }
                }
            }
        }
        return ways;
    }

    private List<Triangle> join(Edge border, Edge edge) {
        Edge alike = runningLike(border, edge);
        List<Triangle> bridge = List.of(
                new Triangle(border.from(), border.to(), alike.to()),
                new Triangle(border.from(), alike.to(), alike.from()));
        bridge.forEach(mesh::add);
        return bridge;
    }

    /** Whether a way from a point lies wholly in the material. */
    private boolean isClear(Vec3 start, Vec3 way) {
        return gauge.depth(start, way.unit(), way.length()).isEmpty() && gauge.isInside(start, way.unit());
    }
}
