package org.thinwall.trace;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Encodes events. Texts, rules, labels and kinds of term are defined at first use, and then named by number. */
final class EventWriter {
    /** In bytes: this much output is handed to the sink at once, even within a step. */
    private static final int FLUSH_SIZE = 1 << 16;

    private final Consumer<byte[]> sink;
    private final Map<Object, Integer> defined = new HashMap<>();
    private final Bytes pending = new Bytes();
    /** The body of the event being written. Its definitions reach {@link #pending} before it does. */
    private final Bytes body = new Bytes();

    EventWriter(Consumer<byte[]> sink) {
        this.sink = sink;
    }

    void write(Event event) {
        if (event instanceof Event.Step step) {
            pending.putRecord(RecordTags.STEP, body.putInt(text(step.title())));
        } else if (event instanceof Event.Decision decision) {
            write(decision);
        } else if (event instanceof Event.Cast cast) {
            write(cast);
        } else if (event instanceof Event.Change change) {
            put(change.subject());
            pending.putRecord(
                    RecordTags.CHANGE,
                    body.putInt(label(change.before()))
                            .putInt(label(change.after()))
                            .putInt(change.cause()));
        }
        if (pending.size() >= FLUSH_SIZE) {
            flush();
        }
    }

    void startLayer(String layer, boolean overlay) {
        pending.putRecord(overlay ? RecordTags.OVERLAY : RecordTags.LAYER, texts(layer));
    }

    void attribute(Subject result, int cause) {
        put(result);
        pending.putRecord(RecordTags.ATTRIBUTION, body.putInt(cause));
    }

    void endStep() {
        pending.putRecord(RecordTags.END_OF_STEP, body);
    }

    void flush() {
        sink.accept(pending.drain());
    }

    private void write(Event.Decision decision) {
        if (!decision.figures().isEmpty()) {
            body.putInt(decision.figures().size());
            for (Figure figure : decision.figures()) {
                body.putInt(RecordTags.FIGURES.indexOf(figure.kind()))
                        .putInt(figure.points().size());
                figure.points().forEach(body::put);
            }
        }
        body.putInt(rule(decision.rule()));
        put(decision.subjects());
        put(decision.witnesses());
        body.putInt(label(decision.offer()));
        for (Term term : decision.terms()) {
            body.putInt(termKind(TermKind.of(term))).putDouble(term.value());
            body.putDouble(term.limit().value()).putDouble(term.limit().slope());
        }
        pending.putRecord(decision.figures().isEmpty() ? RecordTags.DECISION : RecordTags.DRAWN_DECISION, body);
    }

    private void write(Event.Cast cast) {
        body.putInt(text(cast.purpose()));
        put(cast.from());
        for (Shot shot : cast.shots()) {
            body.put(shot.ray().origin())
                    .put(shot.ray().direction())
                    .putInt(shot.face())
                    .putFloat(shot.distance());
        }
        pending.putRecord(RecordTags.CAST, body);
    }

    private void put(List<Subject> subjects) {
        body.putInt(subjects.size());
        for (Subject subject : subjects) {
            put(subject);
        }
    }

    private void put(Subject subject) {
        body.putInt(text(subject.kind())).putInt(subject.id());
    }

    private int text(String text) {
        Integer known = defined.get(text);
        return known != null
                ? known
                : define(text, RecordTags.TEXT, new Bytes().put(text.getBytes(StandardCharsets.UTF_8)));
    }

    private int rule(Rule rule) {
        Integer known = defined.get(rule);
        return known != null
                ? known
                : define(
                        rule,
                        RecordTags.RULE,
                        texts(rule.id(), rule.source().paper(), rule.source().section(), rule.sentence()));
    }

    private int label(Optional<Label> given) {
        if (given.isEmpty()) {
            return -1;
        }
        Label label = given.get();
        Integer known = defined.get(label);
        return known != null
                ? known
                : define(
                        label,
                        RecordTags.LABEL,
                        texts(label.layer(), label.name()).putInt(label.rgb()));
    }

    private int termKind(TermKind kind) {
        Integer known = defined.get(kind);
        if (known != null) {
            return known;
        }
        Bytes names = texts(
                kind.name(),
                kind.relation().name(),
                kind.unit().name(),
                kind.knob().name());
        return define(
                kind,
                RecordTags.TERM,
                names.putDouble(kind.knob().value()).putDouble(kind.knob().max()));
    }

    private Bytes texts(String... texts) {
        Bytes numbers = new Bytes();
        for (String text : texts) {
            numbers.putInt(text(text));
        }
        return numbers;
    }

    private int define(Object definition, byte tag, Bytes content) {
        pending.putRecord(tag, content);
        defined.put(definition, defined.size());
        return defined.size() - 1;
    }
}
