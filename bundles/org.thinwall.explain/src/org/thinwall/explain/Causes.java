package org.thinwall.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The events behind a result.
 *
 * @param events decisions and changes of label, the most telling first
 */
public record Causes(Basis basis, List<Integer> events) {
    static final Causes NONE = new Causes(Basis.NONE, List.of());

    /** How the events were found, and so how far to trust them. */
    public enum Basis {
        NAMED(""),
        SAME_SUBJECT("These are the decisions of its stage on it and on its faces."),
        SAME_PLACE("Its stage names no cause for it. These are the decisions nearest to it."),
        WHOLE_PART("Its stage names no cause for it. These are the decisions on the whole part."),
        NONE("No decision is recorded for it.");

        private final String sentence;

        Basis(String sentence) {
            this.sentence = sentence;
        }

        /** What to tell the user; empty if the causes are certain. */
        public String sentence() {
            return sentence;
        }
    }

    static Causes of(Basis basis, List<Integer> events) {
        return events.isEmpty() ? NONE : new Causes(basis, events);
    }

    /** The event to go to. */
    public Optional<Integer> first() {
        return events.stream().findFirst();
    }

    Causes or(Supplier<Causes> fallback) {
        return events.isEmpty() ? fallback.get() : this;
    }
}
