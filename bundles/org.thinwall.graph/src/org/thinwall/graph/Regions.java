package org.thinwall.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.model.brep.Vertex;

/**
 * Region growing on the face adjacency graph: a region here is a set of faces, not a solid. Results keep the order in
 * which faces were met, so they are the same on every run.
 */
public final class Regions {
    private Regions() {}

    /**
     * The seeds, and all faces that can be reached from them over coedges that pass a test. The test is never asked of
     * a coedge into a face that has been reached.
     */
    public static Set<FaceNode> grow(Collection<FaceNode> seeds, Predicate<Arc> crossable) {
        Set<FaceNode> region = new LinkedHashSet<>(seeds);
        Deque<FaceNode> pending = new ArrayDeque<>(region);
        while (!pending.isEmpty()) {
            for (Arc arc : pending.remove().arcs()) {
                if (!region.contains(arc.neighbour()) && crossable.test(arc)) {
                    region.add(arc.neighbour());
                    pending.add(arc.neighbour());
                }
            }
        }
        return region;
    }

    /** The connected components of some faces, where only coedges that pass a test connect. */
    public static List<Set<FaceNode>> components(Collection<FaceNode> faces, Predicate<Arc> crossable) {
        Set<FaceNode> left = new HashSet<>(faces);
        List<Set<FaceNode>> components = new ArrayList<>();
        for (FaceNode face : faces) {
            if (left.contains(face)) {
                Set<FaceNode> component =
                        grow(List.of(face), arc -> left.contains(arc.neighbour()) && crossable.test(arc));
                component.forEach(left::remove);
                components.add(component);
            }
        }
        return components;
    }

    /** Splits some faces into the sets that touch along edges. */
    public static List<Set<FaceNode>> components(Collection<FaceNode> faces) {
        return components(faces, arc -> true);
    }

    /** The coedges that lead out of a region. */
    public static List<Arc> boundary(Set<FaceNode> region) {
        List<Arc> out = new ArrayList<>();
        for (FaceNode face : region) {
            for (Arc arc : face.arcs()) {
                if (!region.contains(arc.neighbour())) {
                    out.add(arc);
                }
            }
        }
        return Collections.unmodifiableList(out);
    }

    /** The faces that touch a region from outside. */
    public static List<FaceNode> around(Set<FaceNode> region) {
        return boundary(region).stream().map(Arc::neighbour).distinct().toList();
    }

    /** Splits coedges into the chains that are connected by vertices. */
    public static List<List<Arc>> chains(Collection<Arc> arcs) {
        Map<Vertex, List<Arc>> atVertex = new HashMap<>();
        arcs.forEach(arc -> arc.ends()
                .forEach(end -> atVertex.computeIfAbsent(end, unused -> new ArrayList<>())
                        .add(arc)));
        Set<Arc> taken = new HashSet<>();
        List<List<Arc>> chains = new ArrayList<>();
        for (Arc first : arcs) {
            if (taken.add(first)) {
                List<Arc> chain = new ArrayList<>(List.of(first));
                for (int i = 0; i < chain.size(); i++) {
                    for (Vertex end : chain.get(i).ends()) {
                        for (Arc next : atVertex.getOrDefault(end, List.of())) {
                            if (taken.add(next)) {
                                chain.add(next);
                            }
                        }
                    }
                }
                chains.add(chain);
            }
        }
        return chains;
    }

    public static double area(Collection<FaceNode> faces) {
        return faces.stream().mapToDouble(FaceNode::area).sum();
    }

    public static double length(Collection<Arc> arcs) {
        return arcs.stream().mapToDouble(Arc::length).sum();
    }

    /** The fraction of the length of some coedges that passes a test; 0 if there are none. */
    public static double share(Collection<Arc> arcs, Predicate<Arc> test) {
        return arcs.isEmpty() ? 0 : length(arcs.stream().filter(test).toList()) / length(arcs);
    }
}
