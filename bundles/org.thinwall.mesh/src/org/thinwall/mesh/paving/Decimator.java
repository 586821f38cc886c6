package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.thinwall.geometry.Vec3;

/** Makes a rough mid-surface coarse, by collapsing edges in the order of the error that this adds. */
final class Decimator {
    /** The weight of a triangle that is not known to lie midway, as in a junction. */
    private static final double DOUBTFUL_WEIGHT = 0.05;
    /** The weight of the plane that holds a border, per unit of length, in walls. */
    private static final double BORDER_WEIGHT = 0.3;
    /** How strongly a merged node is held at the middle of its edge. */
    private static final double DAMPING = 0.01;
    /** The weight of an edge's own length in its cost, which has short ones go first in a plane. */
    private static final double LENGTH_COST = 0.005;
    /** No triangle turns by more than this cosine, unless the edge is under this share of the least size. */
    private static final double MIN_TURN_COSINE = 0.1;

    private static final double TINY_EDGE = 0.3;

    /** Each pass takes edges up to this many times as long as the one before. */
    private static final double PASS_GROWTH = 1.5;

    private record Candidate(Edge edge, double cost) {}

    private final MidMesh mesh;
    private final ElementSizes sizes;
    /** By the ids of the nodes. */
    private final Quadric[] quadrics;

    /** Takes the normal of the mid-plane that a corner of a triangle is known to lie on; zero if none is known. */
    Decimator(MidMesh mesh, ElementSizes sizes, BiFunction<Triangle, Node, Vec3> midPlane) {
        this.mesh = mesh;
        this.sizes = sizes;
        Vec3 origin = mesh.nodes().get(0).point;
        quadrics = new Quadric[mesh.idCount()];
        mesh.nodes().forEach(node -> quadrics[node.id] = new Quadric(origin));
        for (Triangle triangle : mesh.triangles()) {
            Vec3 area = triangle.area();
            for (Edge edge : triangle.edges()) {
                Vec3 known = midPlane.apply(triangle, edge.from());
                boolean isSure = known.length() > 0;
                quadric(edge.from())
                        .add(
                                edge.from().point,
                                isSure ? known : area.unit(),
                                (isSure ? 1 : DOUBTFUL_WEIGHT) * area.length() / 3);
                if (edge.isBorder() || edge.isSeam()) {
                    double weight = BORDER_WEIGHT * edge.length() * edge.wall() / 2;
                    quadric(edge.from()).add(edge.middle(), triangle.inward(edge), weight);
                    quadric(edge.to()).add(edge.middle(), triangle.inward(edge), weight);
                }
            }
        }
    }

    /** Collapses edges under the least size, though that closes a hole, merges junctions or removes a fin. */
    int absorbDetail(int passes) {
        int collapsed = 0;
        for (int pass = passes - 1; pass >= -1; pass--) {
            double share = Math.pow(PASS_GROWTH, -Math.max(0, pass));
            collapsed += collapseAll(share);
        }
        return collapsed;
    }

    private boolean isShort(Edge edge, double share) {
        return edge.length() < share * sizes.leastAt(edge.middle(), Math.min(edge.from().wall, edge.to().wall));
    }

    private int collapseAll(double share) {
        List<Candidate> candidates = new ArrayList<>();
        for (Edge edge : mesh.edges(edge -> isShort(edge, share))) {
            Quadric sum = sum(edge);
            double length = edge.length();
            Vec3 place = sum.minimum(edge.middle(), DAMPING);
            candidates.add(new Candidate(edge, meanSquare(sum, place) + LENGTH_COST * length * length));
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        int collapsed = 0;
        for (Candidate candidate : candidates) {
            Edge edge = candidate.edge;
            if (isShort(edge, share) && edge.exists()) {
                Quadric sum = sum(edge);
                EdgeCollapse collapse = new EdgeCollapse(edge, place(edge, sum));
                if ((isShort(edge, TINY_EDGE) || collapse.leastCosine() > MIN_TURN_COSINE) && !collapse.makesHinge()) {
                    double part = sum.weight() > 0 ? quadric(edge.from()).weight() / sum.weight() : 0;
                    edge.to().wall += part * (edge.from().wall - edge.to().wall);
                    quadrics[edge.to().id] = sum;
                    mesh.collapse(edge, collapse.point());
                    collapsed++;
                }
            }
        }
        return collapsed;
    }

    private static double meanSquare(Quadric quadric, Vec3 point) {
        return quadric.weight() > 0 ? quadric.error(point) / quadric.weight() : 0;
    }

    private static Vec3 place(Edge edge, Quadric sum) {
        return sum.minimum(sum.minimum(edge.middle(), DAMPING), DAMPING);
    }

    private Quadric sum(Edge edge) {
        return quadric(edge.from()).plus(quadric(edge.to()));
    }

    private Quadric quadric(Node node) {
        return quadrics[node.id];
    }
}
