package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Rule;

/** Finds how the elements hold together. A cluster is a set of elements that are joined by whole facets. */
final class ConnectionCheck {
    static final Rule ONE_PIECE =
            Rule.ours("gate.pieces", "The mesh is in one piece, as the solid is. Else it has failed.");
    static final Rule NO_HINGE = Rule.ours(
            "gate.hinge",
            "No elements hang on the rest by one point, nor solid ones by one straight line, about which they could"
                    + " turn. Else the mesh has failed.");
    static final Rule NO_WEAK_JOINT = Rule.ours(
            "gate.joint", "All solid elements are joined through whole faces, and all shells through whole edges.");
    static final Rule NO_OVERLAP = Rule.ours(
            "gate.overlap",
            "Two solid elements that share a face lie on its two sides. Two shells that continue each other face the"
                    + " same way.");

    private static final Flaws.Kind PIECE = new Flaws.Kind(ONE_PIECE, "loose piece", "loose pieces", Status.FAILED);
    private static final Flaws.Kind HINGE = new Flaws.Kind(NO_HINGE, "hinge", "hinges", Status.FAILED);
    private static final Flaws.Kind JOINT =
            new Flaws.Kind(NO_WEAK_JOINT, "joint by nodes alone", "joints by nodes alone", Status.PARTIAL);
    private static final Flaws.Kind OVERLAP = new Flaws.Kind(
            NO_OVERLAP, "overlapping or reversed element", "overlapping or reversed elements", Status.PARTIAL);

    /** Nodes that stray from a line by less than this share of its length do not stop a turn about it. */
    private static final double COLLINEAR_TOLERANCE = 1e-3;
    /** Shells whose normals are over 135° apart are reversed or doubled back, and do not meet at a corner. */
    private static final double OPPOSED_COSINE = -Math.sqrt(0.5);

    private ConnectionCheck() {}

    static void run(Elements elements, Facets facets, Flaws flaws) {
        DisjointSets clusters = new DisjointSets(elements.count());
        for (int facet = 0; facet < facets.count(); facet++) {
            clusters.join(facets.element(facet), facets.element(facets.first(facet)));
        }
        DisjointSets pieces = new DisjointSets(elements.count());
        Map<Integer, Set<Integer>> contacts = joinAtNodes(elements, clusters, pieces);
        flaws.forbid(
                PIECE,
                pieces.roots().stream().skip(1).map(root -> flaws.at(root, 0)).toList());

        List<Flaws.Place> hinges = new ArrayList<>();
        List<Flaws.Place> joints = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int cluster : clusters.roots()) {
            boolean isLargestOfPiece = seen.add(pieces.root(cluster));
            if (!isLargestOfPiece) {
                List<Vec3> held = contacts.getOrDefault(cluster, Set.of()).stream()
                        .sorted()
                        .map(elements::point)
                        .toList();
                boolean canTurn = elements.isSolid() ? isStraight(held) : held.size() == 1;
                (canTurn ? hinges : joints).add(new Flaws.Place(cluster, held.get(0), 0));
            }
        }
        flaws.forbid(HINGE, hinges);
        flaws.forbid(JOINT, joints);
        flaws.forbid(OVERLAP, overlaps(elements, facets, flaws));
    }

    /** Joins the elements that share a node, and returns for each cluster the nodes that it shares with others. */
    private static Map<Integer, Set<Integer>> joinAtNodes(
            Elements elements, DisjointSets clusters, DisjointSets pieces) {
        Map<Integer, Set<Integer>> contacts = new HashMap<>();
        int[] firstUser = new int[elements.nodeCount()];
        Arrays.fill(firstUser, -1);
        for (int element = 0; element < elements.count(); element++) {
            for (int local = 0; local < elements.width(element); local++) {
                int node = elements.node(element, local);
                if (firstUser[node] < 0) {
                    firstUser[node] = element;
                }
                pieces.join(element, firstUser[node]);
                if (clusters.root(element) != clusters.root(firstUser[node])) {
                    for (int user : List.of(element, firstUser[node])) {
                        contacts.computeIfAbsent(clusters.root(user), unused -> new HashSet<>())
                                .add(node);
                    }
                }
            }
        }
        return contacts;
    }

    private static boolean isStraight(List<Vec3> points) {
        Vec3 start = points.get(0);
        Vec3 span = points.stream()
                .max(Comparator.comparingDouble(start::distanceTo))
                .orElseThrow()
                .minus(start);
        return points.stream()
                .allMatch(point -> point.minus(start).cross(span).length() <= COLLINEAR_TOLERANCE * span.dot(span));
    }

    private static List<Flaws.Place> overlaps(Elements elements, Facets facets, Flaws flaws) {
        List<Flaws.Place> places = new ArrayList<>();
        Set<Integer> found = new HashSet<>();
        for (int facet = 0; facet < facets.count(); facet++) {
            int element = facets.element(facet);
            if (facets.first(facet) != facet && overlapsFirst(elements, facets, facet) && found.add(element)) {
                places.add(flaws.at(element, 0));
            }
        }
        return places;
    }

    private static boolean overlapsFirst(Elements elements, Facets facets, int facet) {
        int first = facets.first(facet);
        boolean sameWay = facets.isAscending(facet) == facets.isAscending(first);
        if (elements.isSolid()) {
            return sameWay || facets.uses(facet) > 2;
        }
        return sameWay
                && facets.uses(facet) == 2
                && normal(elements, facets.element(facet)).dot(normal(elements, facets.element(first)))
                        < OPPOSED_COSINE;
    }

    private static Vec3 normal(Elements elements, int shell) {
        return ElementShape.area(elements.corners(shell)).unit();
    }
}
