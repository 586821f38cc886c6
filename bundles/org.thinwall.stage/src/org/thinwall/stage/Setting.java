package org.thinwall.stage;

/**
 * A value that users can change, declared beside the rule that reads it.
 *
 * @param <T> the type of the value
 */
public interface Setting<T> {
    String name();

    /** What it does, in a sentence. */
    String description();

    /** Its symbol in the paper; empty if it has none. */
    default String symbol() {
        return "";
    }

    /** The unit as users write it; empty if there is none. */
    String unit();

    /** The default, as users would write it. */
    String defaultText();

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with a message that says what is allowed
     */
    T parse(String text);
}
