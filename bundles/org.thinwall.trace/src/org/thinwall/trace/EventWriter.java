package org.thinwall.trace;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** Encodes events. Texts, rules, labels and kinds of term are defined at first use, and then named by number. */
final class EventWriter {
    private static final int PIECE = 1 << 16;

    private final Consumer<byte[]> sink;
    private final Map<Object, Integer> defined = new HashMap<>();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    EventWriter(Consumer<byte[]> sink) {
        this.sink = sink;
    }

    void write(Event event) {
        if (event instanceof Event.Step step) {
            emit(Tags.STEP, ByteBuffer.allocate(4).putInt(text(step.title())));
        } else if (event instanceof Event.Decision decision) {
            emit(decision.figures().isEmpty() ? Tags.DECISION : Tags.DRAWN_DECISION, encode(decision));
        } else if (event instanceof Event.Cast cast) {
            emit(Tags.CAST, encode(cast));
        } else if (event instanceof Event.Change change) {
            emit(Tags.CHANGE, encode(change));
        }
        if (pending.size() >= PIECE) {
            flush();
        }
    }

    void startLayer(String layer, boolean overlay) {
        emit(overlay ? Tags.OVERLAY : Tags.LAYER, texts(layer));
    }

    void endStep() {
        emit(Tags.END_OF_STEP, ByteBuffer.allocate(0));
    }

    void flush() {
        byte[] piece = pending.toByteArray();
        pending.reset();
        sink.accept(piece);
    }

    private ByteBuffer encode(Event.Decision decision) {
        int entities = decision.subjects().size() + decision.witnesses().size();
        byte[] figures = encode(decision.figures());
        ByteBuffer body = ByteBuffer.allocate(figures.length
                        + 16
                        + 8 * entities
                        + 28 * decision.terms().size())
                .put(figures);
        body.putInt(rule(decision.rule()));
        for (List<Subject> subjects : List.of(decision.subjects(), decision.witnesses())) {
            body.putInt(subjects.size());
            subjects.forEach(subject -> put(body, subject));
        }
        body.putInt(decision.offer().map(this::label).orElse(-1));
        for (Term term : decision.terms()) {
            body.putInt(termKind(TermKind.of(term))).putDouble(term.value());
            body.putDouble(term.limit().value()).putDouble(term.limit().slope());
        }
        return body;
    }

    private static byte[] encode(List<Figure> figures) {
        if (figures.isEmpty()) {
            return new byte[0];
        }
        byte[] bytes = new byte
                [4
                        + figures.stream()
                                .mapToInt(figure -> 8 + 12 * figure.points().size())
                                .sum()];
        ByteBuffer body = ByteBuffer.wrap(bytes).putInt(figures.size());
        for (Figure figure : figures) {
            body.putInt(Tags.FIGURES.indexOf(figure.kind()))
                    .putInt(figure.points().size());
            figure.points().forEach(point -> put(body, point));
        }
        return bytes;
    }

    private ByteBuffer encode(Event.Cast cast) {
        ByteBuffer body = ByteBuffer.allocate(12 + 32 * cast.shots().size());
        put(body.putInt(text(cast.purpose())), cast.from());
        for (Shot shot : cast.shots()) {
            put(body, shot.ray().origin());
            put(body, shot.ray().direction());
            body.putInt(shot.face()).putFloat((float) shot.distance());
        }
        return body;
    }

    private ByteBuffer encode(Event.Change change) {
        ByteBuffer body = ByteBuffer.allocate(20);
        put(body, change.subject());
        return body.putInt(change.before().map(this::label).orElse(-1))
                .putInt(change.after().map(this::label).orElse(-1))
                .putInt(change.cause());
    }

    private void put(ByteBuffer body, Subject subject) {
        body.putInt(text(subject.kind())).putInt(subject.id());
    }

    private static void put(ByteBuffer body, Vec3 vector) {
        body.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    private int text(String text) {
        return define(text, Tags.TEXT, () -> ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    private int rule(Rule rule) {
        return define(
                rule,
                Tags.RULE,
                () -> texts(rule.id(), rule.source().paper(), rule.source().section(), rule.sentence()));
    }

    private int label(Label label) {
        return define(
                label,
                Tags.LABEL,
                () -> ByteBuffer.allocate(12)
                        .putInt(text(label.layer()))
                        .putInt(text(label.name()))
                        .putInt(label.rgb()));
    }

    private int termKind(TermKind kind) {
        return define(
                kind,
                Tags.TERM,
                () -> ByteBuffer.allocate(32)
                        .put(texts(
                                        kind.name(),
                                        kind.relation().name(),
                                        kind.unit().name(),
                                        kind.knob().name())
                                .flip())
                        .putDouble(kind.knob().value())
                        .putDouble(kind.knob().max()));
    }

    private ByteBuffer texts(String... texts) {
        ByteBuffer body = ByteBuffer.allocate(4 * texts.length);
        Stream.of(texts).forEach(text -> body.putInt(text(text)));
        return body;
    }

    private int define(Object definition, byte tag, Supplier<ByteBuffer> body) {
        Integer number = defined.get(definition);
        if (number == null) {
            emit(tag, body.get());
            number = defined.size();
            defined.put(definition, number);
        }
        return number;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer here is made over a whole array of its own.
    private void emit(byte tag, ByteBuffer body) {
        pending.writeBytes(ByteBuffer.allocate(Tags.HEADER)
                .put(tag)
                .putInt(body.capacity())
                .array());
        pending.writeBytes(body.array());
    }
}
