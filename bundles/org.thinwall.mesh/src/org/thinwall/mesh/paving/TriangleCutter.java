package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/**
 * Gets rid of triangles by halving edges. A triangle with three halved edges gives three quadrilaterals, and each cut
 * runs on through the neighbours to a border or another triangle. Simulated annealing picks the edges.
 */
final class TriangleCutter {
    /** What each element costs, so that the cuts stay short. */
    private static final double ELEMENT_COST = 0.05;

    /** The annealing sweeps over the edges so often, and cools between these shares of a triangle's price. */
    private static final int SWEEPS = 200;

    private static final double FIRST_TEMPERATURE = 0.45;
    private static final double LAST_TEMPERATURE = 0.04;

    /** A rise of so many times the temperature is not worth a throw of the dice. */
    private static final double HOPELESS_RISE = 8;

    /** The price of a triangle starts here, and rises by this factor so many times at most. */
    private static final double FIRST_PRICE = 0.4;

    private static final double PRICE_GROWTH = 1.4;
    private static final int MAX_RISES = 9;

    /** An element, with the best template and the cost of its shapes for each set of halved edges. */
    private static final class Parent {
        final Triangle leader;
        final List<Node> ring;
        final SubdivisionPattern[] templates;
        final double[] costs;
        final int[] triangles;
        int halved;

        Parent(Triangle leader) {
            this.leader = leader;
            ring = leader.ring();
            templates = new SubdivisionPattern[1 << ring.size()];
            costs = new double[templates.length];
            triangles = new int[templates.length];
            Arrays.fill(costs, Double.MAX_VALUE);
        }

        Edge edge(int index) {
            return new Edge(ring.get(index), ring.get((index + 1) % ring.size()));
        }

        double cost(int edges, double price) {
            return costs[edges] + price * triangles[edges];
        }
    }

    /** One of the elements at an edge, and the bit that stands for the edge there. */
    private record Side(Parent parent, int bit) {}

    private final MidMesh mesh;
    private final List<Parent> parents = new ArrayList<>();
    private final Map<Edge, List<Side>> sides = new LinkedHashMap<>();

    TriangleCutter(MidMesh mesh) {
        this.mesh = mesh;
        mesh.triangles().stream().filter(Triangle::leads).map(Parent::new).forEach(parents::add);
        for (Parent parent : parents) {
            rate(parent);
            for (int i = 0; i < parent.ring.size(); i++) {
                sides.computeIfAbsent(parent.edge(i), unused -> new ArrayList<>())
                        .add(new Side(parent, 1 << i));
            }
        }
        sides.keySet().removeIf(edge -> edge.from().isOnWasher() && edge.to().isOnWasher());
    }

    /** Halves edges until at most a share of the elements is triangles, if it can. Returns the new nodes. */
    List<Node> reach(double share) {
        SplittableRandom random = new SplittableRandom(0);
        for (int rise = 0; rise <= MAX_RISES && triangleShare() > share; rise++) {
            anneal(FIRST_PRICE * Math.pow(PRICE_GROWTH, rise), random);
        }
        Map<Edge, Node> middles = new LinkedHashMap<>();
        sides.forEach((edge, at) -> {
            if ((at.get(0).parent.halved & at.get(0).bit) != 0) {
                middles.put(edge, halve(edge));
            }
        });
        List<Node> made = new ArrayList<>(middles.values());
        parents.stream().filter(parent -> parent.halved != 0).forEach(parent -> made.add(divide(parent, middles)));
        return made.stream().filter(Node::isAlive).toList();
    }

    private static void rate(Parent parent) {
        Node[] nodes = nodes(parent, edge -> new Node(-1, edge.middle(), 0), new Node(-1, centre(parent), 0));
        for (SubdivisionPattern template : SubdivisionPattern.allFor(parent.ring.size())) {
            double cost = 0;
            int triangles = 0;
            for (List<Integer> child : template.children()) {
                cost += ELEMENT_COST
                        + ElementCost.of(child.stream().map(node -> nodes[node]).toList());
                triangles += child.size() == 3 ? 1 : 0;
            }
            cost -= ElementCost.TRIANGLE_COST * triangles;
            if (cost < parent.costs[template.halved()]) {
                parent.costs[template.halved()] = cost;
                parent.triangles[template.halved()] = triangles;
                parent.templates[template.halved()] = template;
            }
        }
    }

    private void anneal(double price, SplittableRandom random) {
        Side[][] edges =
                sides.values().stream().map(at -> at.toArray(Side[]::new)).toArray(Side[][]::new);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double temperature = price * (FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * sweep / SWEEPS);
            for (Side[] edge : edges) {
                double rise = 0;
                for (Side side : edge) {
                    rise += side.parent.cost(side.parent.halved ^ side.bit, price)
                            - side.parent.cost(side.parent.halved, price);
                }
                if (rise < 0
                        || (rise < HOPELESS_RISE * temperature
                                && random.nextDouble() < Math.exp(-rise / temperature))) {
                    for (Side side : edge) {
                        side.parent.halved ^= side.bit;
                    }
                }
            }
        }
    }

    private double triangleShare() {
        return parents.stream()
                        .mapToDouble(parent -> parent.triangles[parent.halved])
                        .sum()
                / parents.stream()
                        .mapToInt(parent ->
                                parent.templates[parent.halved].children().size())
                        .sum();
    }

    private Node halve(Edge edge) {
        Node middle = mesh.addNode(edge.middle(), edge.wall());
        middle.size = (edge.from().size + edge.to().size) / 2;
        middle.strayed = (edge.from().strayed + edge.to().strayed) / 2;
        if (edge.unmarkCrease()) {
            new Edge(edge.from(), middle).markCrease();
            new Edge(middle, edge.to()).markCrease();
        }
        return middle;
    }

    /** Returns its centre, which not every template uses. */
    private Node divide(Parent parent, Map<Edge, Node> middles) {
        Node centre = mesh.addNode(
                centre(parent),
                parent.ring.stream().mapToDouble(node -> node.wall).average().orElseThrow());
        centre.size = parent.ring.get(0).size;
        Node[] nodes = nodes(parent, edge -> middles.getOrDefault(edge, centre), centre);
        Optional.ofNullable(parent.leader.mate).ifPresent(mesh::remove);
        mesh.remove(parent.leader);
        for (List<Integer> child : parent.templates[parent.halved].children()) {
            // The diagonal starts at a new node, so that no neighbour has it too.
            int start = child.indexOf(Collections.max(child));
            List<Node> ring = IntStream.range(0, child.size())
                    .mapToObj(i -> nodes[child.get((start + i) % child.size())])
                    .toList();
            Triangle first = new Triangle(ring.get(0), ring.get(1), ring.get(2));
            mesh.add(first);
            if (ring.size() == 4) {
                Triangle second = new Triangle(ring.get(0), ring.get(2), ring.get(3));
                mesh.add(second);
                first.pair(second);
            }
        }
        return centre;
    }

    /** In the order in which a {@link SubdivisionPattern} numbers them. */
    private static Node[] nodes(Parent parent, Function<Edge, Node> middle, Node centre) {
        Node[] nodes = new Node[SubdivisionPattern.CENTRE + 1];
        for (int i = 0; i < parent.ring.size(); i++) {
            nodes[i] = parent.ring.get(i);
            nodes[SubdivisionPattern.FIRST_MIDDLE + i] = middle.apply(parent.edge(i));
        }
        nodes[SubdivisionPattern.CENTRE] = centre;
        return nodes;
    }

    private static Vec3 centre(Parent parent) {
        return Vec3.mean(parent.ring.stream().map(node -> node.point).toList());
    }
}
