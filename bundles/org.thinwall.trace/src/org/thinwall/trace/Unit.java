package org.thinwall.trace;

import java.math.BigDecimal;
import java.math.MathContext;

/** The unit of a recorded value. */
public enum Unit {
    MILLIMETRES("mm"),
    SQUARE_MILLIMETRES("mm²"),
    CUBIC_MILLIMETRES("mm³"),
    DEGREES("°"),
    /** A ratio, or a fraction from 0 to 1. */
    RATIO(""),
    COUNT(""),
    /** 1 for yes, 0 for no. */
    TRUTH("");

    private static final MathContext DIGITS = new MathContext(4);

    /** A smaller value is rounding, and is shown as 0. */
    private static final double ZERO_TOLERANCE = 1e-6;

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** A value as people read it, the same in every locale. */
    public String format(double value) {
        if (this == TRUTH) {
            return value == 0 ? "no" : "yes";
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "unbounded";
        }
        BigDecimal exact = BigDecimal.valueOf(Math.abs(value) < ZERO_TOLERANCE ? 0 : value);
        String number = (this == COUNT ? exact : exact.round(DIGITS))
                .stripTrailingZeros()
                .toPlainString();
        return symbol.isEmpty() || this == DEGREES ? number + symbol : number + " " + symbol;
    }
}
