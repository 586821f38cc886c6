package org.thinwall.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Ray;

/** Evaluates rules and writes them to a trace in the same call. For one thread. */
public final class Recorder {
    private final EventWriter writer;
    private final boolean keeping;
    private int events;
    private @Nullable Cause lastDecision;

    /**
     * Starts a trace. The sink is handed its bytes piece by piece, at least at the start and end of each step. It may
     * throw an unchecked exception to stop the algorithm.
     */
    public Recorder(Consumer<byte[]> sink) {
        this(sink, true);
    }

    private Recorder(Consumer<byte[]> sink, boolean keeping) {
        writer = new EventWriter(sink);
        this.keeping = keeping;
    }

    /** Returns a recorder that evaluates rules and keeps no event. */
    public static Recorder forgetful() {
        return new Recorder(piece -> {}, false);
    }

    /** Runs some work as a named step. Steps nest. */
    public void step(String title, Runnable work) {
        stepFor(title, () -> {
            work.run();
            return title;
        });
    }

    /** Runs some work as a named step, for its result. */
    public <T> T stepFor(String title, Supplier<T> work) {
        record(new Event.Step(title));
        writer.flush();
        try {
            return work.get();
        } finally {
            writer.endStep();
            writer.flush();
        }
    }

    /** Starts to ask a rule about one subject. */
    public Check check(Rule rule, Traceable subject) {
        return new Check(this, rule, List.of(subject.subject()));
    }

    /** Starts to ask a rule about a group. */
    public Check check(Rule rule, Collection<? extends Traceable> group) {
        return new Check(this, rule, group.stream().map(Traceable::subject).toList());
    }

    /** Starts a note of what is done to one subject under a rule that has no condition. */
    public Note note(Rule rule, Traceable subject) {
        return new Note(check(rule, subject));
    }

    /** The same for a group. */
    public Note note(Rule rule, Collection<? extends Traceable> group) {
        return new Note(check(rule, group));
    }

    /**
     * Names a decision as a cause of a result, such as a fault or a region, so that Why leads there. A result may have
     * several causes: name the most telling first. This is no event.
     */
    public void attribute(Traceable result, Cause cause) {
        if (keeping) {
            writer.attribute(result.subject(), cause.event());
        }
    }

    /** Casts rays from a subject, and records where each ended. */
    public List<Shot> cast(String purpose, Traceable from, List<Ray> rays, Function<Ray, Shot> caster) {
        List<Shot> shots = new ArrayList<>(rays.size());
        rays.forEach(ray -> shots.add(caster.apply(ray)));
        record(new Event.Cast(purpose, from.subject(), shots));
        return shots;
    }

    /** A new, empty layer of labels, named after an enum's constants. It shows on top of the layers made before it. */
    public <T extends Enum<T>> Labels<T> labels(String layer, ToIntFunction<T> rgb) {
        writer.startLayer(layer, false);
        return newLabels(layer, "", rgb);
    }

    /** A layer whose labels add to those below instead of refining them, as "rib" adds to a face's type. */
    public <T extends Enum<T>> Labels<T> overlay(String layer, ToIntFunction<T> rgb) {
        writer.startLayer(layer, true);
        return newLabels(layer, "", rgb);
    }

    /** A layer of labels that are only evidence for those of a later layer. Their names start with "proposed-". */
    public <T extends Enum<T>> Labels<T> proposals(String laterLayer, ToIntFunction<T> rgb) {
        String layer = "proposed " + laterLayer;
        writer.startLayer(layer, false);
        return newLabels(layer, "proposed-", rgb);
    }

    private <T extends Enum<T>> Labels<T> newLabels(String layer, String prefix, ToIntFunction<T> rgb) {
        Map<T, Label> looks = new HashMap<>();
        return new Labels<>(
                this,
                constant -> looks.computeIfAbsent(
                        constant, key -> new Label(layer, prefix + Label.nameOf(key), rgb.applyAsInt(key))));
    }

    Cause decide(Event.Decision decision) {
        Cause cause = new Cause(events, decision.passed());
        lastDecision = cause;
        record(decision);
        return cause;
    }

    /** The cause of a change to a subject's label, where the algorithm names none. */
    Cause lastDecision(Subject subject) {
        if (lastDecision == null) {
            throw new IllegalStateException("The label of " + subject + " changed before any rule was asked");
        }
        return lastDecision;
    }

    void change(Subject subject, Optional<Label> before, Optional<Label> after, Cause cause) {
        record(new Event.Change(subject, before, after, cause.event()));
    }

    private void record(Event event) {
        if (keeping) {
            writer.write(event);
        }
        events++;
    }
}
