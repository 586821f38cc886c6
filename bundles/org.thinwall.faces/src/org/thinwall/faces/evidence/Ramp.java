package org.thinwall.faces.evidence;

/**
 * Turns a measurement into the degree, from 0 to 1, to which a statement is true.
 *
 * @param from the value at which the degree is 0
 * @param to the value at which it is 1, which may be the lesser of the two
 */
record Ramp(double from, double to) {
    /** A soft limit fades out between the limit divided by this factor and the limit times this factor. */
    private static final double SOFTNESS = 1.35;

    double at(double value) {
        return ramp(value, from, to);
    }

    /** 0 at {@code from} and 1 at {@code to}; linear between them, and constant beyond. */
    static double ramp(double value, double from, double to) {
        double fraction = (value - from) / (to - from);
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }

    /** A soft limit: 1 for a value well below it, and 0 for one well above it. */
    static double atMost(double value, double limit) {
        return ramp(value, limit * SOFTNESS, limit / SOFTNESS);
    }
}
