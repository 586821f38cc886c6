package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;

/** Triangles midway through the walls, any number of which may share an edge, and the edits that keep them joined. */
final class MidMesh {
    private final List<Node> nodes = new ArrayList<>();
    private int nextId;

    Node addNode(Vec3 point, double wall) {
        nodes.add(new Node(nextId++, point, wall));
        return nodes.get(nodes.size() - 1);
    }

    /** Adds a triangle, unless there is one with the same corners. */
    void add(Triangle triangle) {
        if (!triangle.a.star.contains(triangle)) {
            triangle.a.isSettled = false;
            triangle.b.isSettled = false;
            triangle.c.isSettled = false;
            triangle.a.star.add(triangle);
            triangle.b.star.add(triangle);
            triangle.c.star.add(triangle);
        }
    }

    void remove(Triangle triangle) {
        triangle.part();
        triangle.a.star.remove(triangle);
        triangle.b.star.remove(triangle);
        triangle.c.star.remove(triangle);
    }

    List<Node> nodes() {
        nodes.removeIf(node -> !node.isAlive());
        return new ArrayList<>(nodes);
    }

    /** One more than the highest id of a node. */
    int idCount() {
        return nextId;
    }

    List<Triangle> triangles() {
        List<Triangle> triangles = new ArrayList<>();
        for (Node node : nodes()) {
            for (Triangle triangle : node.star) {
                if (triangle.a.id == node.id) {
                    triangles.add(triangle);
                }
            }
        }
        return triangles;
    }

    List<Edge> edges() {
        return edges(edge -> true);
    }

    List<Edge> edges(Predicate<Edge> isWanted) {
        List<Edge> edges = new ArrayList<>();
        int[] seenFrom = new int[nextId];
        for (Node node : nodes()) {
            for (int i = 0; i < 2 * node.star.size(); i++) {
                Node other = i % 2 == 0
                        ? node.star.get(i / 2).after(node)
                        : node.star.get(i / 2).before(node);
                if (other.id > node.id && seenFrom[other.id] != node.id + 1) {
                    seenFrom[other.id] = node.id + 1;
                    Edge edge = new Edge(node, other);
                    if (isWanted.test(edge)) {
                        edges.add(edge);
                    }
                }
            }
        }
        return edges;
    }

    /** The outlines of its elements, for the debugger to draw. */
    List<Figure> figures() {
        return triangles().stream()
                .filter(Triangle::leads)
                .map(triangle -> Figure.loop(
                        triangle.ring().stream().map(node -> node.point).toList()))
                .toList();
    }

    /** The sets of triangles that some edges join. */
    List<List<Triangle>> components(Predicate<Edge> joins) {
        Set<Triangle> seen = new HashSet<>();
        List<List<Triangle>> components = new ArrayList<>();
        for (Triangle first : triangles()) {
            if (seen.add(first)) {
                List<Triangle> component = new ArrayList<>(List.of(first));
                for (int i = 0; i < component.size(); i++) {
                    for (Edge edge : component.get(i).edges()) {
                        for (Triangle next : joins.test(edge) ? edge.triangles() : List.<Triangle>of()) {
                            if (seen.add(next)) {
                                component.add(next);
                            }
                        }
                    }
                }
                components.add(component);
            }
        }
        return components;
    }

    /**
     * Turns triangles over, so that two which meet alone at an edge face the same way. A ring of walls may be one-sided
     * like a Moebius strip, so flat edges go first, and any mismatch falls on the sharpest crease.
     */
    void orient() {
        record Crossing(Triangle to, Edge over, double bend) {}
        Set<Triangle> done = new HashSet<>();
        PriorityQueue<Crossing> open = new PriorityQueue<>(Comparator.comparingDouble(Crossing::bend));
        for (Triangle first : triangles()) {
            open.add(new Crossing(first, new Edge(first.a, first.b), 0));
            while (!open.isEmpty()) {
                Crossing next = open.poll();
                if (!done.contains(next.to)) {
                    if (next.over.valence() == 2 && runsAlong(next.to, next.over, done)) {
                        next.to.reverse();
                    }
                    done.add(next.to);
                    for (Edge edge : next.to.edges()) {
                        for (Triangle other : edge.valence() == 2 ? edge.triangles() : List.<Triangle>of()) {
                            if (!done.contains(other)) {
                                open.add(new Crossing(other, edge, other.equals(next.to.mate) ? -1 : edge.bend()));
                            }
                        }
                    }
                }
            }
        }
    }

    /** Whether a triangle runs along an edge the same way as its neighbour, which faces the right way. */
    private static boolean runsAlong(Triangle triangle, Edge edge, Set<Triangle> done) {
        boolean isForward = triangle.after(edge.from()).equals(edge.to());
        return edge.triangles().stream()
                .anyMatch(other ->
                        done.contains(other) && other.after(edge.from()).equals(edge.to()) == isForward);
    }

    Node split(Edge edge, Vec3 point) {
        Node middle = addNode(point, edge.wall());
        middle.size = (edge.from().size + edge.to().size) / 2;
        for (Triangle triangle : edge.triangles()) {
            remove(triangle);
            add(triangle.replacing(edge.from(), middle));
            add(triangle.replacing(edge.to(), middle));
        }
        if (edge.unmarkCrease()) {
            new Edge(edge.from(), middle).markCrease();
            new Edge(middle, edge.to()).markCrease();
        }
        return middle;
    }

    Node split(Triangle triangle, Vec3 point) {
        Node middle = addNode(point, (triangle.a.wall + triangle.b.wall + triangle.c.wall) / 3);
        middle.size = triangle.sizeAt(point);
        remove(triangle);
        triangle.corners().forEach(corner -> add(triangle.replacing(corner, middle)));
        return middle;
    }

    /** The two triangles that a flip of an edge would make; none if it is a line, or if the new edge exists. */
    List<Triangle> flipped(Edge edge) {
        if (edge.isLine()) {
            return List.of();
        }
        Triangle first = edge.triangles().get(0);
        Node far = edge.triangles().get(1).opposite(edge);
        return new Edge(first.opposite(edge), far).exists()
                ? List.of()
                : List.of(first.replacing(edge.from(), far), first.replacing(edge.to(), far));
    }

    void flip(Edge edge) {
        List<Triangle> made = flipped(edge);
        edge.triangles().forEach(this::remove);
        made.forEach(this::add);
    }

    /** Merges the first node of an edge into the second, which moves to a point. */
    void collapse(Edge edge, Vec3 point) {
        Node gone = edge.from();
        for (Triangle triangle : List.copyOf(gone.star)) {
            remove(triangle);
            if (!triangle.has(edge.to())) {
                add(triangle.replacing(gone, edge.to()));
            }
        }
        for (Node other : List.copyOf(gone.creases)) {
            new Edge(gone, other).unmarkCrease();
            if (!other.equals(edge.to())) {
                new Edge(edge.to(), other).markCrease();
            }
        }
        edge.to().point = point;
        edge.to().isSettled = false;
    }
}
