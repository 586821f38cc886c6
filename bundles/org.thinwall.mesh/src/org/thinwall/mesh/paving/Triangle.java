package org.thinwall.mesh.paving;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Facet;

/** A triangle of a mid-mesh. Two are equal if they have the same corners. */
final class Triangle {
    final Node a;
    Node b;
    Node c;

    /** The other half of its quadrilateral, if it is in one. */
    @Nullable
    Triangle mate;

    Triangle(Node a, Node b, Node c) {
        this.a = a;
        this.b = b;
        this.c = c;
    }

    List<Node> corners() {
        return List.of(a, b, c);
    }

    List<Edge> edges() {
        return List.of(new Edge(a, b), new Edge(b, c), new Edge(c, a));
    }

    boolean has(Node node) {
        return a.id == node.id || b.id == node.id || c.id == node.id;
    }

    Node after(Node node) {
        return node.id == a.id ? b : node.id == b.id ? c : a;
    }

    Node before(Node node) {
        return node.id == a.id ? c : node.id == b.id ? a : b;
    }

    /** The corner that is not on one of its edges. */
    Node opposite(Edge edge) {
        return after(edge.from()).equals(edge.to()) ? before(edge.from()) : after(edge.from());
    }

    /** In its plane, square to one of its edges, and into it. */
    Vec3 inward(Edge edge) {
        return opposite(edge)
                .point
                .minus(edge.from().point)
                .across(edge.direction())
                .unit();
    }

    Triangle replacing(Node old, Node other) {
        return new Triangle(other, after(old), before(old));
    }

    void reverse() {
        Node second = b;
        b = c;
        c = second;
    }

    /** Its normal, as long as its area is large. */
    Vec3 area() {
        return areaWith(a, a.point);
    }

    /** The same if one corner were moved. */
    Vec3 areaWith(Node moved, Vec3 point) {
        return after(moved)
                .point
                .minus(point)
                .cross(before(moved).point.minus(point))
                .times(0.5);
    }

    Vec3 normal() {
        return area().unit();
    }

    Vec3 centre() {
        return a.point.plus(b.point).plus(c.point).times(1.0 / 3);
    }

    /** The element size at a point of it. */
    double sizeAt(Vec3 point) {
        Facet facet = facet();
        double first = Math.max(0, Math.min(1, facet.weight(0, point)));
        double second = Math.max(0, Math.min(1 - first, facet.weight(1, point)));
        return first * a.size + second * b.size + (1 - first - second) * c.size;
    }

    /** The triangle beyond an edge, unless that is a line. */
    Optional<Triangle> beyond(Edge edge) {
        if (edge.isLine()) {
            return Optional.empty();
        }
        List<Triangle> both = edge.triangles();
        return Optional.of(both.get(both.get(0).equals(this) ? 1 : 0));
    }

    /** Makes a quadrilateral with a neighbour. Their former mates are left single. */
    void pair(Triangle other) {
        part();
        other.part();
        mate = other;
        other.mate = this;
    }

    /** Whether it stands for the quadrilateral that it makes with a neighbour, which is true of one of the two. */
    boolean precedes(Triangle other) {
        return a.id + b.id + c.id < other.a.id + other.b.id + other.c.id;
    }

    /** Whether this very triangle is among some. An edit may have put an equal one in its place. */
    @SuppressWarnings("ReferenceEquality")
    boolean isIn(List<Triangle> triangles) {
        return triangles.stream().anyMatch(other -> other == this);
    }

    /** Whether it stands for its element. */
    boolean leads() {
        return mate == null || precedes(mate);
    }

    void part() {
        if (mate != null) {
            mate.mate = null;
            mate = null;
        }
    }

    /** The corners of its element, in order. */
    List<Node> ring() {
        return mate == null ? corners() : ringWith(mate);
    }

    /** The corners of the quadrilateral that it would make with a neighbour. */
    List<Node> ringWith(Triangle other) {
        Node tip = !other.has(a) ? a : !other.has(b) ? b : c;
        Node far = !has(other.a) ? other.a : !has(other.b) ? other.b : other.c;
        return List.of(tip, after(tip), far, before(tip));
    }

    Facet facet() {
        return new Facet(a.point, b.point, c.point);
    }

    /** 1 if it is equilateral, and 0 if it has no area. */
    double shape() {
        return shapeWith(a, a.point);
    }

    double shapeWith(Node moved, Vec3 point) {
        Vec3 one = after(moved).point.minus(point);
        Vec3 other = before(moved).point.minus(point);
        double squares = one.dot(one) + other.dot(other) - one.dot(other);
        return squares == 0 ? 0 : Math.sqrt(3) * one.cross(other).length() / squares;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Triangle triangle && has(triangle.a) && has(triangle.b) && has(triangle.c);
    }

    @Override
    public int hashCode() {
        return Edge.mixed(a.id) + Edge.mixed(b.id) + Edge.mixed(c.id);
    }
}
