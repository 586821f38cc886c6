package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;

/** The merging of the two ends of an edge at a point, and what that would do to the mid-mesh. */
record EdgeCollapse(Edge edge, Vec3 point) {
    /** A triangle of a worse shape than this has no normal to speak of. */
    private static final double DEGENERATE_SHAPE = 0.02;

    /** The least cosine by which the normal of a remaining triangle turns. */
    double leastCosine() {
        double least = 1;
        for (Node end : List.of(edge.from(), edge.to())) {
            for (Triangle triangle : end.star) {
                if (remains(triangle) && triangle.shape() > DEGENERATE_SHAPE) {
                    least = Math.min(
                            least,
                            triangle.normal().dot(triangle.areaWith(end, point).unit()));
                }
            }
        }
        return least;
    }

    /** How far the first node lies from the triangles, or from the line, that take the place of its own. */
    double deviation() {
        Node gone = edge.from();
        List<Edge> lines = gone.lines();
        if (lines.size() > 2 || lines.size() == 1) {
            return edge.length();
        }
        double least = edge.length();
        for (Edge line : lines) {
            least = Math.min(
                    least,
                    Facet.nearestOnSegment(gone.point, point, line.to().point).distanceTo(gone.point));
        }
        for (Triangle triangle : lines.isEmpty() ? gone.star : List.<Triangle>of()) {
            if (remains(triangle)) {
                Facet facet = new Facet(point, triangle.after(gone).point, triangle.before(gone).point);
                least = Math.min(least, facet.distanceTo(gone.point));
            }
        }
        return least;
    }

    /** The worst shape of a remaining triangle. */
    double worstShape() {
        double worst = 1;
        for (Node end : List.of(edge.from(), edge.to())) {
            for (Triangle triangle : end.star) {
                worst = remains(triangle) ? Math.min(worst, triangle.shapeWith(end, point)) : worst;
            }
        }
        return worst;
    }

    /** Whether it closes no hole or tube, and merges no two lines (the link condition). */
    boolean keepsTopology() {
        List<Node> common = edge.from().neighbours();
        common.retainAll(edge.to().neighbours());
        return common.size() == edge.valence()
                && (edge.isLine()
                        || edge.from().lines().isEmpty()
                        || edge.to().lines().isEmpty())
                && edge.triangles().stream().noneMatch(this::isEar);
    }

    /** Whether the triangles round the merged node would hang together by that node alone, as across a narrow strip. */
    boolean makesHinge() {
        List<Triangle> all = new ArrayList<>(edge.from().star);
        all.addAll(edge.to().star);
        all.removeIf(triangle -> !remains(triangle));
        int fans = fans(all, edge.from(), edge.to());
        return fans != 1
                && (fans == 0
                        || fans
                                > Math.max(
                                        fans(edge.from().star, edge.from(), edge.from()),
                                        fans(edge.to().star, edge.to(), edge.to())));
    }

    private boolean remains(Triangle triangle) {
        return !(triangle.has(edge.from()) && triangle.has(edge.to()));
    }

    private boolean isEar(Triangle triangle) {
        Node tip = triangle.opposite(edge);
        return new Edge(tip, edge.from()).isLine() && new Edge(tip, edge.to()).isLine();
    }

    /** The sets into which some triangles round one or two hubs are joined by their other corners. */
    private static int fans(List<Triangle> triangles, Node hub, Node otherHub) {
        List<Triangle> left = new ArrayList<>(triangles);
        int fans = 0;
        for (; !left.isEmpty(); fans++) {
            List<Triangle> fan = new ArrayList<>();
            fan.add(left.remove(left.size() - 1));
            for (int i = 0; i < fan.size(); i++) {
                Node own = fan.get(i).has(hub) ? hub : otherHub;
                for (int j = left.size() - 1; j >= 0; j--) {
                    if (left.get(j).has(fan.get(i).after(own))
                            || left.get(j).has(fan.get(i).before(own))) {
                        fan.add(left.remove(j));
                    }
                }
            }
        }
        return fans;
    }
}
