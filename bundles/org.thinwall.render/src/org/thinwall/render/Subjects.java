package org.thinwall.render;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.trace.Subject;

/** Finds the entities of a solid that subjects name. */
public final class Subjects {
    private Subjects() {}

    public static Optional<Face> face(Solid solid, Subject subject) {
        return find(solid.getFaces(), Subject.FACE, subject);
    }

    public static Optional<Edge> edge(Solid solid, Subject subject) {
        return find(solid.getEdges(), Subject.EDGE, subject);
    }

    public static Optional<Finding> finding(Part part, Subject subject) {
        return Parts.findings(part)
                .filter(finding ->
                        finding.getId() == subject.id() && subject.kind().equals(finding.getKind()))
                .findFirst();
    }

    public static Subject of(Finding finding) {
        return new Subject(finding.getKind(), finding.getId());
    }

    /** Both ends of each line of a finding's own outline; none for any other subject. */
    public static List<Vec3> wires(Part part, Subject subject) {
        return subject.kind().equals(Subject.FACE) || subject.kind().equals(Subject.EDGE)
                ? List.of()
                : finding(part, subject).map(Finding::getWires).map(Vec3::all).orElse(List.of());
    }

    /** The faces among some subjects, and those that the findings among them are made of. */
    public static List<Face> faces(Part part, Collection<Subject> subjects) {
        return subjects.stream()
                .filter(subject -> !subject.kind().equals(Subject.EDGE))
                .flatMap(subject -> subject.kind().equals(Subject.FACE)
                        ? Stream.of(subject)
                        : finding(part, subject).stream()
                                .flatMap(finding -> finding.getFaces().stream())
                                .map(Subject::face))
                .flatMap(subject -> face(part.getSolid(), subject).stream())
                .toList();
    }

    /** The nodes of the outlines, faces and edges that some subjects stand for. */
    public static List<Vec3> points(Part part, Collection<Subject> subjects) {
        return subjects.stream()
                .flatMap(subject -> {
                    List<Vec3> wires = wires(part, subject);
                    return wires.isEmpty()
                            ? Stream.concat(
                                            faces(part, List.of(subject)).stream()
                                                    .map(Face::getPoints),
                                            edge(part.getSolid(), subject).stream()
                                                    .map(Edge::getPoints))
                                    .flatMap(points -> Vec3.all(points).stream())
                            : wires.stream();
                })
                .toList();
    }

    /** The nodes of all faces. */
    public static List<Vec3> points(Solid solid) {
        return solid.getFaces().stream()
                .flatMap(face -> Vec3.all(face.getPoints()).stream())
                .toList();
    }

    private static <T> Optional<T> find(List<T> all, String kind, Subject subject) {
        return subject.kind().equals(kind) && subject.id() >= 1 && subject.id() <= all.size()
                ? Optional.of(all.get(subject.id() - 1))
                : Optional.empty();
    }
}
