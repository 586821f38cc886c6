package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.Vertex;
import org.thinwall.trace.Figure;

/** Sorts the entities of a mid-surface into the paper's classes (Kulkarni et al., figure 4). */
final class EntityClassifier {
    /** Two coplanar faces become one: that saves a face, the edge between them, its ends, and an edge at each end. */
    private static final Counts MERGED_OVER_TEE = new Counts(1, 3, 2);

    private final NormalisedBrep topology;
    private final List<NormalisedBrep.Chain> radial;
    private final List<NormalisedBrep.Chain> inner;
    /** The other free edges, by how many of their ends are radial. */
    private final Map<Long, List<NormalisedBrep.Chain>> outer;

    private final Map<Vertex, Integer> degrees = new LinkedHashMap<>();

    EntityClassifier(Solid surface) {
        topology = new NormalisedBrep(surface);
        radial = topology.chains().stream()
                .filter(chain -> chain.faces().size() > 1)
                .toList();
        radial.forEach(chain ->
                chain.ends().forEach(end -> degrees.merge(end, chain.faces().size(), Math::max)));
        List<NormalisedBrep.Chain> rims = topology.chains().stream()
                .filter(chain -> chain.faces().size() == 1)
                .toList();
        // The slit around a louvre or a lanced tab is an inner loop too, but it ends at a bend and is no hole.
        Set<NormalisedBrep.Chain> holes = linked(rims, end -> true).stream()
                .filter(loop -> loop.stream().allMatch(this::mayBoundHole))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Map<Boolean, List<NormalisedBrep.Chain>> free =
                rims.stream().collect(Collectors.partitioningBy(holes::contains));
        inner = free.getOrDefault(true, List.of());
        outer = free.getOrDefault(false, List.of()).stream()
                .collect(Collectors.groupingBy(chain ->
                        chain.ends().stream().filter(degrees::containsKey).count()));
    }

    Counts counts() {
        return topology.counts();
    }

    Census census() {
        return new Census(
                topology.faces().size(),
                paths().size(),
                outerEdges(0).size(),
                outerEdges(1).size(),
                outerEdges(2).size(),
                inner.size(),
                radial.stream().mapToInt(chain -> chain.faces().size()).sum(),
                sharpVertices().size(),
                inner.size(),
                degrees.values().stream().mapToInt(Integer::intValue).sum());
    }

    /**
     * Returns what the equations count in the solid, and a CAD system merges away where a face runs straight over a T.
     */
    Counts merged() {
        return MERGED_OVER_TEE.times(
                radial.stream().mapToInt(topology::flatSectors).sum());
    }

    List<Term> terms() {
        List<Term> terms = new ArrayList<>(List.of(
                new Term("f", "faces", topology.faces().size(), lines(topology.chains())),
                new Term(
                        "l_p",
                        "capping paths",
                        paths().size(),
                        lines(paths().stream().flatMap(List::stream).toList())),
                edges("e_s", "sharp edges", outerEdges(0)),
                edges("e_sr", "sharp radial edges", outerEdges(1)),
                edges("e_r", "cross radial edges", radial),
                edges("e_rr", "side radial edges", outerEdges(2)),
                edges("e_i", "internal edges", inner),
                vertices("v_s", "sharp vertices", sharpVertices()),
                vertices("v_r", "radial vertices", degrees.keySet()),
                vertices(
                        "v_i",
                        "internal vertices",
                        inner.stream()
                                .map(chain -> chain.edges().get(0).getStart())
                                .toList())));
        topology.chains().stream()
                .collect(Collectors.groupingBy(chain -> chain.faces().size(), TreeMap::new, Collectors.toList()))
                .forEach((degree, chains) -> terms.add(
                        edges("n=" + degree, "edges with " + degree + (degree == 1 ? " face" : " faces"), chains)));
        return terms;
    }

    private List<NormalisedBrep.Chain> outerEdges(long radialEnds) {
        return outer.getOrDefault(radialEnds, List.of());
    }

    private List<Vertex> sharpVertices() {
        return outer.values().stream()
                .flatMap(List::stream)
                .flatMap(chain -> chain.ends().stream())
                .filter(end -> !degrees.containsKey(end))
                .distinct()
                .sorted(Comparator.comparingInt(Vertex::getId))
                .toList();
    }

    /** Returns the capping paths: free edges that meet at radial vertices, and get one capping face together. */
    private List<List<NormalisedBrep.Chain>> paths() {
        return linked(
                Stream.concat(outerEdges(1).stream(), outerEdges(2).stream()).toList(), degrees::containsKey);
    }

    private boolean mayBoundHole(NormalisedBrep.Chain chain) {
        return chain.ends().isEmpty() || (chain.inner() && chain.ends().stream().noneMatch(degrees::containsKey));
    }

    /** The sets of edges that meet at vertices of some kind. */
    private static List<List<NormalisedBrep.Chain>> linked(List<NormalisedBrep.Chain> chains, Predicate<Vertex> links) {
        Merger<NormalisedBrep.Chain> paths = new Merger<>(chains);
        Map<Vertex, NormalisedBrep.Chain> first = new HashMap<>();
        chains.forEach(chain -> chain.ends().stream()
                .filter(links)
                .forEach(end -> paths.join(first.computeIfAbsent(end, unused -> chain), chain)));
        return paths.sets();
    }

    private static Term edges(String symbol, String meaning, List<NormalisedBrep.Chain> chains) {
        return new Term(symbol, meaning, chains.size(), lines(chains));
    }

    private static Term vertices(String symbol, String meaning, Collection<Vertex> vertices) {
        return new Term(
                symbol,
                meaning,
                vertices.size(),
                vertices.stream()
                        .map(vertex -> Figure.line(List.of(vertex.getPoint(), vertex.getPoint())))
                        .toList());
    }

    private static List<Figure> lines(List<NormalisedBrep.Chain> chains) {
        return chains.stream()
                .flatMap(chain -> chain.edges().stream())
                .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                .toList();
    }
}
