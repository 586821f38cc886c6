package org.thinwall.review;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.MarkKind;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The faces, the least confident first, with their marks. */
public final class QueuePart {
    private final Rows<Queue.Item> rows;
    private Optional<Annotated> part = Optional.empty();

    @Inject
    public QueuePart(Composite parent, Session session, ViewOptions view) {
        rows = new Rows<Queue.Item>(Widgets.column(parent), "queue")
                .column("Face", 18, item -> String.valueOf(item.face()))
                .sortedBy(Comparator.comparingInt(Queue.Item::face))
                .column(
                        "Confidence",
                        26,
                        item -> item.confidence()
                                .map(confidence -> (int) (100 * confidence) + "%")
                                .orElse(""))
                .sortedBy(Comparator.comparingDouble(item -> item.confidence().orElse(1.0)))
                .column("Type", 36, this::type)
                .sortedBy(Comparator.comparing(this::type))
                .column("Mark", 20, this::marks)
                .withImage(item -> part.map(known -> Widgets.swatch(FaceTypes.rgb(known.type(item.face())))))
                .onSelect(item -> {
                    session.select(List.of(Subject.face(item.face())));
                    view.flyTo(session.selection());
                });
        Runnable follow = () -> rows.mark(item -> session.focus().equals(Optional.of(Subject.face(item.face()))));
        session.on(
                rows.table(),
                () -> {
                    part = session.run().map(run -> new Annotated(run.answers(), session.marks()));
                    rows.refresh(session.run().map(Queue::of).orElse(List.of()));
                    follow.run();
                },
                Session.Topic.MARKS);
        session.on(rows.table(), follow, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private String type(Queue.Item item) {
        return part.filter(known -> item.face() <= known.faces().size())
                .map(known -> known.type(item.face()) + (known.isRib(item.face()) ? ", rib" : ""))
                .orElse("");
    }

    private String marks(Queue.Item item) {
        return part.stream()
                .flatMap(known -> known.marks(item.face()).stream())
                .map(mark -> mark.getKind() == MarkKind.TYPE
                        ? "corrected"
                        : mark.getKind().getLiteral())
                .collect(Collectors.joining(", "));
    }
}
