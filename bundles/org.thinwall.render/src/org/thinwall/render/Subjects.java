package org.thinwall.render;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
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

    /** The nodes of the faces and edges among some subjects. */
    public static List<Vec3> points(Solid solid, Collection<Subject> subjects) {
        return subjects.stream()
                .flatMap(subject -> face(solid, subject).map(Face::getPoints).or(() -> edge(solid, subject).map(Edge::getPoints)).stream())
                .flatMap(points -> Vec3.all(points).stream())
                .toList();
    }

    /** The nodes of all faces. */
    public static List<Vec3> points(Solid solid) {
        return solid.getFaces().stream().flatMap(face -> Vec3.all(face.getPoints()).stream()).toList();
    }

    private static <T> Optional<T> find(List<T> all, String kind, Subject subject) {
        return subject.kind().equals(kind) && subject.id() >= 1 && subject.id() <= all.size() ? Optional.of(all.get(subject.id() - 1)) : Optional.empty();
    }
}
