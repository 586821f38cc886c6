package org.thinwall.trace;

/** A numeric setting as it stood in a run. It may be turned from 0 to its maximum. */
public record Knob(String name, double value, double max) {
    /** Stands in where a limit follows no setting. */
    public static final Knob NONE = new Knob("", 0, 0);
}
