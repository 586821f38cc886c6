package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/** Moves nodes within their wall, or along their line, to where their elements cost least. */
final class Smoother {
    /** The first step of the search, as a share of the shortest edge; it is halved so many times. */
    private static final double FIRST_STEP = 0.3;

    private static final int HALVINGS = 3;

    /** No triangle turns by more than this cosine in one move. */
    private static final double MIN_TURN_COSINE = 0.8;

    /** Elements that cost less than this on average are left as they are. */
    private static final double NEGLIGIBLE_COST = 0.02;

    /** In walls: how far a node may leave its true place. It then still lies in the material. */
    private static final double MAX_DEVIATION = 0.35;

    private final Centring centring;

    Smoother(Centring centring) {
        this.centring = centring;
    }

    /** Moves a node, and puts it back midway through its wall. */
    void smooth(Node node) {
        Vec3 start = node.point;
        double before = ElementCost.ofAll(node.star);
        if (before > NEGLIGIBLE_COST * node.star.size() && slide(node)) {
            if (node.strayed == 0) {
                Centring.move(node, centring.place(node, node.point));
            }
            if (ElementCost.ofAll(node.star) > before) {
                node.point = start;
            }
        }
    }

    /** Puts a node midway through its wall, unless that spoils its elements. */
    static void settle(Node node, Centring centring) {
        Vec3 start = node.point;
        double before = ElementCost.ofAll(node.star);
        Centring.move(node, centring.place(node, start));
        if (ElementCost.ofAll(node.star) > before + ElementCost.BREACH_COST / 4) {
            node.point = start;
        }
    }

    /** Moves a node in its tangent plane, or along the chords of its line, and returns whether it has moved. */
    static boolean slide(Node node) {
        List<Edge> lines = node.lines();
        if (node.isCorner || (!lines.isEmpty() && lines.size() != 2)) {
            return false;
        }
        if (lines.isEmpty()) {
            Vec3 normal = node.normal();
            Vec3 first = node.star
                    .get(0)
                    .after(node)
                    .point
                    .minus(node.point)
                    .across(normal)
                    .unit();
            return search(node, List.of(first, normal.cross(first)), Double.MAX_VALUE);
        }
        return search(node, List.of(Centring.tangent(lines.get(0), lines.get(1))), Double.MAX_VALUE);
    }

    /** Moves a node a little in any direction, if giving up its true place mends an element. */
    static void stray(Node node) {
        Vec3 start = node.point;
        double before = ElementCost.ofAll(node.star);
        double farthest = MAX_DEVIATION * node.wall - node.strayed;
        if (before < ElementCost.BREACH_COST / 2 || farthest <= 0) {
            return;
        }
        Vec3 normal = node.star.get(0).normal();
        Vec3 first = node.star.get(0).after(node).point.minus(start).unit();
        search(node, List.of(normal, first, normal.cross(first)), farthest);
        if (ElementCost.ofAll(node.star) < before - ElementCost.BREACH_COST / 4) {
            node.strayed += start.distanceTo(node.point);
        } else {
            node.point = start;
        }
    }

    /** A compass search. */
    private static boolean search(Node node, List<Vec3> axes, double farthest) {
        List<List<Node>> rings = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        double step = farthest;
        for (Triangle triangle : node.star) {
            Triangle mate = triangle.mate;
            if (mate == null || !mate.has(node) || triangle.precedes(mate)) {
                rings.add(triangle.ring());
            }
            normals.add(triangle.normal());
            step = Math.min(
                    step,
                    FIRST_STEP
                            * Math.max(node.size / 3, triangle.after(node).point.distanceTo(node.point)));
        }
        Vec3 start = node.point;
        double least = cost(rings);
        for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
            for (Vec3 axis : axes) {
                Vec3 best = node.point;
                for (int sign = -1; sign <= 1; sign += 2) {
                    node.point = best.plus(axis.times(sign * step));
                    double cost = cost(rings);
                    if (cost < least && node.point.distanceTo(start) <= farthest && keeps(node, normals)) {
                        least = cost;
                        best = node.point;
                        break;
                    }
                }
                node.point = best;
            }
        }
        return !node.point.equals(start);
    }

    private static boolean keeps(Node node, List<Vec3> normals) {
        return IntStream.range(0, normals.size())
                .allMatch(i -> node.star.get(i).normal().dot(normals.get(i)) > MIN_TURN_COSINE);
    }

    private static double cost(List<List<Node>> rings) {
        double sum = 0;
        for (List<Node> ring : rings) {
            sum += ElementCost.of(ring);
        }
        return sum;
    }
}
