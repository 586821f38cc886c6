package org.thinwall.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One layer of labels, as an algorithm's working state. Every change is recorded with its cause: the decision that the
 * caller names, or else the last one.
 *
 * @param <T> the algorithm's own type for the labels
 */
public final class Labels<T> {
    private final Recorder recorder;
    private final Function<T, Label> looks;
    private final Map<Subject, T> held = new HashMap<>();

    Labels(Recorder recorder, Function<T, Label> looks) {
        this.recorder = recorder;
        this.looks = looks;
    }

    public Optional<T> of(Traceable item) {
        return Optional.ofNullable(held.get(item.subject()));
    }

    public boolean is(Traceable item, T label) {
        return label.equals(held.get(item.subject()));
    }

    public boolean isAny(Traceable item, Set<T> labels) {
        T label = held.get(item.subject());
        return label != null && labels.contains(label);
    }

    public boolean has(Traceable item) {
        return held.containsKey(item.subject());
    }

    /** Recorded even if the subject has that label already, since the new rule is then the one that decides. */
    public void assign(Traceable item, T label) {
        assign(item, label, recorder.lastDecision(item.subject()));
    }

    /** The same with a named cause, for a label that is given some time after it was decided. */
    public void assign(Traceable item, T label, Cause cause) {
        T before = held.put(item.subject(), label);
        recorder.change(item.subject(), Optional.ofNullable(before).map(looks), Optional.of(looks.apply(label)), cause);
    }

    Label lookOf(T label) {
        return looks.apply(label);
    }

    public void remove(Traceable item) {
        if (has(item)) {
            remove(item, recorder.lastDecision(item.subject()));
        }
    }

    /** Takes a label away, with a named cause. */
    public void remove(Traceable item, Cause cause) {
        T before = held.remove(item.subject());
        if (before != null) {
            recorder.change(item.subject(), Optional.of(looks.apply(before)), Optional.empty(), cause);
        }
    }
}
