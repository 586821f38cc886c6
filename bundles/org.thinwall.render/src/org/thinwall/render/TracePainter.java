package org.thinwall.render;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;
import org.thinwall.model.study.Part;
import org.thinwall.trace.Event;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Label;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/** Draws what a trace holds into a {@link Look}. Subjects that the solid does not have are passed over. */
public final class TracePainter {
    private static final int HATCHES = 8;

    private final Look look;
    private final Part part;
    private final Map<Subject, Label> corrections = new HashMap<>();

    public TracePainter(Look look, Part part) {
        this.look = look;
        this.part = part;
    }

    /** Shows faces that were marked with another type as of that type, and counts them so in the legend. */
    public TracePainter correcting(List<Mark> marks) {
        marks.stream()
                .filter(mark -> mark.getFace() > 0 && mark.getKind() == MarkKind.TYPE)
                .forEach(mark -> corrections.put(
                        Subject.face(mark.getFace()),
                        new Label("type", mark.getType(), FaceTypes.rgb(mark.getType()))));
        return this;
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
        Map<Subject, Label> corrected = new LinkedHashMap<>(labels);
        corrected.putAll(corrections);
        corrected.forEach((subject, label) -> {
            faces(subject).forEach(face -> look.paint(face.getId(), label.rgb()));
            edge(subject).ifPresent(edge -> look.paintEdge(edge, label.rgb()));
            if (!faces(subject).isEmpty() || edge(subject).isPresent()) {
                counts.merge(label, 1, Integer::sum);
            }
        });
        counts.forEach((label, count) -> look.addKey(label.name() + " (" + count + ")", label.rgb()));
    }

    /** Outlines an event's subjects and witnesses, and draws its figures, or its rays with their hits. */
    public void event(Event event) {
        if (event instanceof Event.Decision decision) {
            decision.witnesses().forEach(witness -> outline(witness, Palette.WITNESS, 2));
        }
        List<Figure> figures = event instanceof Event.Decision decision ? decision.figures() : List.of();
        event.subjects().forEach(subject -> outline(subject, Palette.SUBJECT, figures.isEmpty() ? 3 : 1.2));
        figures.forEach(figure -> figure(figure, 3));
        if (event instanceof Event.Cast cast) {
            rays(cast);
        }
    }

    /** Draws all that the decisions directly within a step construct, if they pass. */
    public void step(Trace trace, int step) {
        for (int number : trace.children(step)) {
            if (trace.kind(number) == Event.Decision.class
                    && trace.event(number) instanceof Event.Decision decision
                    && decision.passed()) {
                decision.figures().forEach(figure -> figure(figure, 1.8));
            }
        }
    }

    /** A face is hatched. */
    private void figure(Figure figure, double width) {
        look.outline(figure.wires(), Palette.FIGURE, width);
        List<Vec3> corners = figure.points();
        for (int line = 1; figure.kind() == Figure.Kind.FACE && corners.size() == 4 && line < HATCHES; line++) {
            double share = (double) line / HATCHES;
            look.add(new Look.Line(
                    corners.get(0).times(1 - share).plus(corners.get(1).times(share)),
                    corners.get(3).times(1 - share).plus(corners.get(2).times(share)),
                    Palette.FIGURE,
                    width / 3));
        }
    }

    /** Makes one ray stand out from the others of its cast. */
    public void highlight(Shot shot) {
        look.add(new Look.Line(shot.ray().origin(), endOf(shot), Palette.SUBJECT, 5));
    }

    private Vec3 endOf(Shot shot) {
        return shot.ray()
                .at(shot.isHit() ? shot.distance() : Math.sqrt(part.getSolid().getArea()) / 5);
    }

    public void rays(Event.Cast cast) {
        for (Shot shot : cast.shots()) {
            Vec3 start = shot.ray().origin();
            Vec3 end = endOf(shot);
            look.add(new Look.Line(start, end, shot.isHit() ? Palette.RAY_HIT : Palette.RAY_ESCAPED, 1.8));
            look.add(new Look.Line(start, start, Palette.SUBJECT, 5));
            if (shot.isHit()) {
                look.add(new Look.Line(end, end, Palette.RAY_HIT, 8));
            }
        }
    }

    public void outline(Subject subject, int rgb, double width) {
        List<Vec3> wires = Subjects.wires(part, subject);
        look.outline(wires, rgb, width);
        if (wires.isEmpty()) {
            faces(subject).forEach(face -> look.outline(face, rgb, width));
        }
        edge(subject).ifPresent(edge -> look.outline(edge, rgb, width + 1));
    }

    private List<Face> faces(Subject subject) {
        return Subjects.faces(part, List.of(subject));
    }

    private Optional<Edge> edge(Subject subject) {
        return Subjects.edge(part.getSolid(), subject);
    }
}
