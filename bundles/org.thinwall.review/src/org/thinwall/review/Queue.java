package org.thinwall.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Topic;
import org.thinwall.model.Parts;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;

/** The faces of a part in the order in which to look at them: the least confident first, and then by size. */
final class Queue {
    /** A face, and the confidence in its type if a vote gave it one. */
    record Item(int face, Optional<Double> confidence) {}

    private Queue() {}

    static List<Item> of(Run run) {
        return run.solid().getFaces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.getArea()))
                .map(face -> new Item(face.getId(), Parts.confidence(run.part(), face.getId())))
                .sorted(Comparator.comparingDouble(item -> item.confidence().orElse(1.0)))
                .toList();
    }

    /** Selects the next face that has no mark on its type, or the one before, and turns to it. */
    static void advance(Session session, ViewOptions view, boolean forwards) {
        List<Subject> faces = new ArrayList<>(of(session.run().orElseThrow()).stream()
                .map(item -> Subject.face(item.face()))
                .toList());
        if (!forwards) {
            Collections.reverse(faces);
        }
        Collections.rotate(faces, -1 - session.focus().map(faces::indexOf).orElse(-1));
        Set<Integer> marked = Marks.byFace(session.marks(), Topic.TYPE).keySet();
        faces.stream()
                .filter(face -> !marked.contains(face.id()))
                .findFirst()
                .map(List::of)
                .ifPresentOrElse(
                        face -> {
                            session.select(face);
                            view.flyTo(face);
                        },
                        () -> session.tell("Every face is marked."));
    }
}
