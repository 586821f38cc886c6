package org.thinwall.trace;

/**
 * A threshold that a measured value is compared with.
 *
 * @param knob the setting that it follows
 * @param slope how much it moves when that setting grows by 1
 */
public record Limit(double value, Unit unit, Knob knob, double slope) {
    /** A limit that is measured on the part, or is part of a rule's logic. */
    public static Limit of(double value, Unit unit) {
        return new Limit(value, unit, Knob.NONE, 0);
    }

    public static Limit count(int value) {
        return of(value, Unit.COUNT);
    }

    public static Limit length(double millimetres) {
        return of(millimetres, Unit.MILLIMETRES);
    }

    /** This ratio applied to a length. */
    public Limit ofLength(double millimetres) {
        return new Limit(value * millimetres, Unit.MILLIMETRES, knob, slope * millimetres);
    }

    public Limit times(double factor) {
        return new Limit(value * factor, unit, knob, slope * factor);
    }

    public Limit plus(double offset) {
        return new Limit(value + offset, unit, knob, slope);
    }

    /** {@code whole} less this limit. */
    public Limit shortOf(double whole) {
        return new Limit(whole - value, unit, knob, -slope);
    }
}
