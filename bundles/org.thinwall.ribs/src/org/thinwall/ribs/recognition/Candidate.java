package org.thinwall.ribs.recognition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Shape;
import org.thinwall.ribs.web.CrossSection;
import org.thinwall.ribs.web.EndFace;
import org.thinwall.ribs.web.Strip;

/** Two faces that may be the end faces of a rib, with the pairs of edges that lead to them. */
record Candidate(List<Strip> strips, List<CrossSection> sections) {
    /** One candidate face, with the other pieces of its plane or surface. */
    List<FaceNode> side(boolean first) {
        return EndFace.of((first ? sections.get(0).first() : sections.get(0).second()).face());
    }

    List<List<FaceNode>> sides() {
        return List.of(side(true), side(false));
    }

    /** The candidate faces, the shell faces, and the fillets between them. */
    Set<FaceNode> faces() {
        Set<FaceNode> faces = new LinkedHashSet<>(side(true));
        faces.addAll(side(false));
        strips.forEach(strip -> faces.add(strip.shell()));
        sections.forEach(section -> faces.addAll(section.passed()));
        return faces;
    }

    boolean isPlanar() {
        return sides().stream().allMatch(side -> side.get(0).shape() == Shape.PLANE);
    }

    double median(ToDoubleFunction<CrossSection> measure) {
        return sections.stream().mapToDouble(measure).sorted().toArray()[sections.size() / 2];
    }

    Candidate mirrored() {
        return new Candidate(
                strips, sections.stream().map(CrossSection::mirrored).toList());
    }

    Candidate with(Candidate other) {
        return new Candidate(
                Stream.concat(strips.stream(), other.strips.stream()).toList(),
                Stream.concat(sections.stream(), other.sections.stream()).toList());
    }
}
