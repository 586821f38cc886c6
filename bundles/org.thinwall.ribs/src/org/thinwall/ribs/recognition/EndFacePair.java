package org.thinwall.ribs.recognition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Shape;
import org.thinwall.ribs.plate.EndFaceGroup;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibSection;

/** Two faces that may be the end faces of a rib, with the pairs of edges that lead to them. */
record EndFacePair(List<ParallelEdgePair> pairs, List<RibSection> sections) {
    /** One of the two end faces, with the other pieces of its plane or surface. */
    List<FaceNode> side(boolean first) {
        return EndFaceGroup.of(
                (first ? sections.get(0).first() : sections.get(0).second()).face());
    }

    List<List<FaceNode>> sides() {
        return List.of(side(true), side(false));
    }

    /** The candidate faces, the shell faces, and the fillets between them. */
    Set<FaceNode> faces() {
        Set<FaceNode> faces = new LinkedHashSet<>(side(true));
        faces.addAll(side(false));
        pairs.forEach(pair -> faces.add(pair.shellFace()));
        sections.forEach(section -> faces.addAll(section.blends()));
        return faces;
    }

    boolean isPlanar() {
        return sides().stream().allMatch(side -> side.get(0).shape() == Shape.PLANE);
    }

    double median(ToDoubleFunction<RibSection> measure) {
        return sections.stream().mapToDouble(measure).sorted().toArray()[sections.size() / 2];
    }

    EndFacePair mirrored() {
        return new EndFacePair(
                pairs, sections.stream().map(RibSection::mirrored).toList());
    }

    EndFacePair with(EndFacePair other) {
        return new EndFacePair(
                Stream.concat(pairs.stream(), other.pairs.stream()).toList(),
                Stream.concat(sections.stream(), other.sections.stream()).toList());
    }
}
