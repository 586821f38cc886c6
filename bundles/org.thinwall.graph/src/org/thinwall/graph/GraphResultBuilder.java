package org.thinwall.graph;

import java.util.List;
import org.thinwall.model.study.EdgeAttributes;
import org.thinwall.model.study.FaceAttributes;
import org.thinwall.model.study.GraphResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;

/** Copies the attributes of the graph's faces and edges into the study model. */
final class GraphResultBuilder {
    private GraphResultBuilder() {}

    static GraphResult of(PartGraph graph) {
        GraphResult result = StudyFactory.eINSTANCE.createGraphResult();
        graph.faces().forEach(face -> result.getFaces().add(of(face)));
        graph.edges().forEach(edge -> result.getEdges().add(of(edge)));
        List<Subject> untessellated = graph.faces().stream()
                .filter(face -> face.probes().isEmpty())
                .map(FaceNode::subject)
                .toList();
        if (!untessellated.isEmpty()) {
            result.setStatus(Status.PARTIAL);
            result.setReason("the kernel could not tessellate " + Event.describe(untessellated));
        }
        return result;
    }

    private static FaceAttributes of(FaceNode face) {
        FaceAttributes attributes = StudyFactory.eINSTANCE.createFaceAttributes();
        attributes.setShape(Label.nameOf(face.shape()));
        attributes.setGroup(
                face.group().size() == 1
                        ? 0
                        : face.group().stream().mapToInt(FaceNode::id).min().orElseThrow());
        face.blend().ifPresent(blend -> attributes.setBlend(Label.nameOf(blend.kind())));
        face.hole()
                .ifPresent(hole -> attributes.setHole(
                        (hole.coaxial() ? "coaxial " : "") + (hole.through() ? "through" : "blind")));
        attributes.setThickness(face.behind().stream()
                .mapToDouble(Sighting::distance)
                .sorted()
                .skip(face.behind().size() / 2)
                .findFirst()
                .orElse(0));
        return attributes;
    }

    private static EdgeAttributes of(EdgeNode edge) {
        EdgeAttributes attributes = StudyFactory.eINSTANCE.createEdgeAttributes();
        attributes.setConvexity(Label.nameOf(edge.convexity()));
        attributes.setAngle(edge.angle());
        return attributes;
    }
}
