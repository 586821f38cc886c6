package org.thinwall.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Topic;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;

/** The faces of a part in the order in which to look at them: the closest calls first, then the rest by size. */
final class Queue {
    /** A face, and its closest call if it had one. */
    record Item(int face, Optional<CloseCall> call) {}

    private Queue() {}

    static List<Item> of(Run run) {
        Map<Integer, Item> items = new LinkedHashMap<>();
        run.closeCalls()
                .forEach(call ->
                        items.put(call.subject().id(), new Item(call.subject().id(), Optional.of(call))));
        run.solid().getFaces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.getArea()))
                .forEach(face -> items.putIfAbsent(face.getId(), new Item(face.getId(), Optional.empty())));
        return List.copyOf(items.values());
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
