package org.thinwall.marks;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.EdgeAttributes;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.GraphResult;
import org.thinwall.model.study.Part;

/** The ways of widening a selection of faces, which are named by their ids. */
public enum Kin {
    /** All that can be reached over smooth edges. */
    TANGENT_CHAIN,
    /** The whole rib or boss or, for a face of none, its group of protrusion faces. */
    PROTRUSION,
    /** All of the same shape, size and outline, such as the faces of a repeated feature. */
    SIMILAR;

    /** Similar faces differ by at most this share in area and in perimeter. */
    private static final double ALIKE = 0.02;

    public Set<Integer> of(Part part, Collection<Integer> faces) {
        Set<Integer> all = new TreeSet<>(faces);
        switch (this) {
            case TANGENT_CHAIN -> all.addAll(tangent(part, faces));
            case PROTRUSION -> all.addAll(protrusions(part, faces));
            case SIMILAR -> all.addAll(similar(part, faces));
        }
        return all;
    }

    private static List<Integer> tangent(Part part, Collection<Integer> seeds) {
        List<EdgeAttributes> edges = Parts.result(part, GraphResult.class)
                .<List<EdgeAttributes>>map(GraphResult::getEdges)
                .orElse(List.of());
        Merger<Integer> chains = new Merger<>(
                part.getSolid().getFaces().stream().map(Face::getId).toList());
        Map<Integer, Integer> firstFace = new HashMap<>();
        for (Face face : part.getSolid().getFaces()) {
            edgesOf(face)
                    .map(Edge::getId)
                    .filter(edge -> edge <= edges.size() && isSmooth(edges.get(edge - 1)))
                    .forEach(
                            edge -> chains.join(firstFace.computeIfAbsent(edge, unused -> face.getId()), face.getId()));
        }
        return chains.sets().stream()
                .filter(chain -> !Collections.disjoint(chain, seeds))
                .flatMap(List::stream)
                .toList();
    }

    /** The smallest that holds more than is selected, so that asking again goes on from a boss to the ribs at it. */
    private static List<Integer> protrusions(Part part, Collection<Integer> seeds) {
        Set<Integer> selected = Set.copyOf(seeds);
        List<Finding> open = Parts.findings(part)
                .filter(finding ->
                        finding.getKind().endsWith("protrusion") && !selected.containsAll(finding.getFaces()))
                .toList();
        return seeds.stream()
                .flatMap(seed -> open.stream()
                        .filter(finding -> finding.getFaces().contains(seed))
                        .min(Comparator.comparingInt(
                                finding -> finding.getFaces().size()))
                        .stream())
                .distinct()
                .flatMap(finding -> finding.getFaces().stream())
                .toList();
    }

    private static List<Integer> similar(Part part, Collection<Integer> seeds) {
        List<Face> faces = part.getSolid().getFaces();
        double[] perimeters = faces.stream()
                .mapToDouble(face -> edgesOf(face).mapToDouble(Edge::getLength).sum())
                .toArray();
        return faces.stream()
                .filter(face -> seeds.stream()
                        .map(seed -> faces.get(seed - 1))
                        .anyMatch(seed -> isAlike(seed.getArea(), face.getArea())
                                && isAlike(perimeters[seed.getId() - 1], perimeters[face.getId() - 1])
                                && seed.getSurface() == face.getSurface()
                                && Parts.faceType(part, seed.getId()).equals(Parts.faceType(part, face.getId()))))
                .map(Face::getId)
                .toList();
    }

    private static boolean isSmooth(EdgeAttributes edge) {
        return !edge.getConvexity().startsWith("sharp") && !edge.getConvexity().equals("free");
    }

    private static boolean isAlike(double first, double second) {
        return Math.abs(first - second) <= ALIKE * Math.max(first, second);
    }

    private static Stream<Edge> edgesOf(Face face) {
        return face.getLoops().stream()
                .flatMap(loop -> loop.getCoedges().stream())
                .map(Coedge::getEdge);
    }
}
