package org.thinwall.trace;

/** A numeric setting with its value in one run. It may range from 0 to its maximum. */
public record Knob(String name, double value, double max) {
    /** Stands in where a limit follows no setting. */
    public static final Knob NONE = new Knob("", 0, 0);
}
