package org.thinwall.trace;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;

/** Decodes the records that {@link EventWriter} wrote. */
final class EventReader {
    private final List<Object> defined = new ArrayList<>();

    /** Takes in a record that defines something for later records. */
    void define(byte tag, ByteBuffer body) {
        defined.add(
                switch (tag) {
                    case RecordTags.TEXT -> StandardCharsets.UTF_8.decode(body).toString();
                    case RecordTags.RULE -> new Rule(text(body), new Source(text(body), text(body)), text(body));
                    case RecordTags.LABEL -> new Label(text(body), text(body), body.getInt());
                    case RecordTags.TERM ->
                        new TermKind(
                                text(body),
                                Term.Relation.valueOf(text(body)),
                                Unit.valueOf(text(body)),
                                new Knob(text(body), body.getDouble(), body.getDouble()));
                    default -> throw new IllegalArgumentException("unknown record " + tag);
                });
    }

    Event read(byte tag, ByteBuffer body) {
        return switch (tag) {
            case RecordTags.STEP -> new Event.Step(text(body));
            case RecordTags.DECISION -> decision(List.of(), body);
            case RecordTags.DRAWN_DECISION -> decision(figures(body), body);
            case RecordTags.CAST -> new Event.Cast(text(body), subject(body), shots(body));
            case RecordTags.CHANGE -> new Event.Change(subject(body), label(body), label(body), body.getInt());
            default -> throw new IllegalArgumentException("unknown event " + tag);
        };
    }

    private Event decision(List<Figure> figures, ByteBuffer body) {
        return new Event.Decision(
                next(body, Rule.class), subjects(body), subjects(body), label(body), terms(body), figures);
    }

    private static List<Figure> figures(ByteBuffer body) {
        List<Figure> figures = new ArrayList<>();
        for (int left = body.getInt(); left > 0; left--) {
            Figure.Kind kind = RecordTags.FIGURES.get(body.getInt());
            List<Vec3> points = new ArrayList<>();
            for (int missing = body.getInt(); missing > 0; missing--) {
                points.add(vector(body));
            }
            figures.add(new Figure(kind, points));
        }
        return figures;
    }

    private List<Term> terms(ByteBuffer body) {
        List<Term> terms = new ArrayList<>();
        while (body.hasRemaining()) {
            terms.add(next(body, TermKind.class).with(body.getDouble(), body.getDouble(), body.getDouble()));
        }
        return terms;
    }

    private static List<Shot> shots(ByteBuffer body) {
        List<Shot> shots = new ArrayList<>();
        while (body.hasRemaining()) {
            shots.add(new Shot(new Ray(vector(body), vector(body)), body.getInt(), body.getFloat()));
        }
        return shots;
    }

    private List<Subject> subjects(ByteBuffer body) {
        List<Subject> subjects = new ArrayList<>();
        for (int left = body.getInt(); left > 0; left--) {
            subjects.add(subject(body));
        }
        return subjects;
    }

    Subject subject(ByteBuffer body) {
        return new Subject(text(body), body.getInt());
    }

    private Optional<Label> label(ByteBuffer body) {
        int number = body.getInt();
        return number < 0 ? Optional.empty() : Optional.of((Label) defined.get(number));
    }

    private static Vec3 vector(ByteBuffer body) {
        return new Vec3(body.getFloat(), body.getFloat(), body.getFloat());
    }

    String text(ByteBuffer body) {
        return next(body, String.class);
    }

    private <T> T next(ByteBuffer body, Class<T> kind) {
        return kind.cast(defined.get(body.getInt()));
    }
}
