package org.thinwall.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
        SAME_SUBJECT("Its stage names no cause, so these decisions were matched by faces."),
        SAME_PLACE("Its stage names no cause, so these decisions were matched by place."),
        WHOLE_PART("Only decisions on the whole part were found."),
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

    /** With some less telling events after its own. */
    Causes and(List<Integer> more) {
        return of(
                basis == Basis.NONE ? Basis.SAME_PLACE : basis,
                Stream.concat(events.stream(), more.stream()).distinct().toList());
    }

    Causes or(Supplier<Causes> fallback) {
        return events.isEmpty() ? fallback.get() : this;
    }
}
