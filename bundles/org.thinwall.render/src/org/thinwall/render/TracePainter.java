package org.thinwall.render;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Part;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/** Draws what a trace holds into a {@link Look}. Subjects that the solid does not have are passed over. */
public final class TracePainter {
    private final Look look;
    private final Part part;

    public TracePainter(Look look, Part part) {
        this.look = look;
        this.part = part;
    }

    /** Colours the faces by the labels that they had at a moment, and the edges by the last layer that has any. */
    public void labelsAt(Trace trace, int moment) {
        Map<Subject, Label> shown = trace.labels().at(moment);
        List<String> layers = trace.labels().layers();
        int edgeLayer = shown.entrySet().stream()
                .filter(entry -> entry.getKey().kind().equals(Subject.EDGE))
                .mapToInt(entry -> layers.indexOf(entry.getValue().layer()))
                .max()
                .orElse(0);
        shown.entrySet()
                .removeIf(entry -> entry.getKey().kind().equals(Subject.EDGE)
                        && layers.indexOf(entry.getValue().layer()) < edgeLayer);
        labels(shown);
    }

    /** Colours faces and edges by their labels, and lists those in the legend with their counts. */
    public void labels(Map<Subject, Label> labels) {
        Map<Label, Integer> counts =
                new TreeMap<>(Comparator.comparing(Label::layer).reversed().thenComparing(Label::name));
        labels.forEach((subject, label) -> {
            faces(subject).forEach(face -> look.paint(face.getId(), label.rgb()));
            edge(subject).ifPresent(edge -> look.paintEdge(edge, label.rgb()));
            if (!faces(subject).isEmpty() || edge(subject).isPresent()) {
                counts.merge(label, 1, Integer::sum);
            }
        });
        counts.forEach((label, count) -> look.addKey(label.name() + " (" + count + ")", label.rgb()));
    }

    /** Outlines an event's subjects and witnesses, and draws its rays with their hits. */
    public void event(Event event) {
        if (event instanceof Event.Decision decision) {
            decision.witnesses().forEach(witness -> outline(witness, Palette.WITNESS, 2));
        }
        event.subjects().forEach(subject -> outline(subject, Palette.SUBJECT, 3));
        if (event instanceof Event.Cast cast) {
            rays(cast);
        }
    }

    public void rays(Event.Cast cast) {
        double beyond = Math.sqrt(look.solid().getArea()) / 5;
        for (Shot shot : cast.shots()) {
            Vec3 start = shot.ray().origin();
            Vec3 end = shot.ray().at(shot.isHit() ? shot.distance() : beyond);
            look.add(new Look.Line(start, end, shot.isHit() ? Palette.RAY_HIT : Palette.RAY_ESCAPED, 1.8));
            look.add(new Look.Line(start, start, Palette.SUBJECT, 5));
            if (shot.isHit()) {
                look.add(new Look.Line(end, end, Palette.RAY_HIT, 8));
            }
        }
    }

    public void outline(Subject subject, int rgb, double width) {
        faces(subject).forEach(face -> look.outline(face, rgb, width));
        edge(subject).ifPresent(edge -> look.outline(edge, rgb, width + 1));
    }

    private List<Face> faces(Subject subject) {
        return Subjects.faces(part, List.of(subject));
    }

    private Optional<Edge> edge(Subject subject) {
        return Subjects.edge(look.solid(), subject);
    }
}
