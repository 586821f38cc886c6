package org.thinwall.trace;

import java.util.List;

/** One condition of a rule: a measured value, its limit, and how they must compare. */
public record Term(String name, double value, Relation relation, Limit limit) {
    /** How a value must stand to its limit. */
    public enum Relation {
        ABOVE(">"),
        AT_LEAST("≥"),
        BELOW("<"),
        AT_MOST("≤"),
        EQUAL("="),
        /** The value was measured, and compared with nothing. */
        NONE("");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    /** Values this close to their limit count as equal to it, so that rounding in a turned part decides nothing. */
    private static final double EQUALITY_TOLERANCE = 1e-6;

    public boolean holds() {
        double excess = value == limit.value() ? 0 : value - limit.value();
        return switch (relation) {
            case ABOVE -> excess > EQUALITY_TOLERANCE;
            case AT_LEAST -> excess >= -EQUALITY_TOLERANCE;
            case BELOW -> excess < -EQUALITY_TOLERANCE;
            case AT_MOST -> excess <= EQUALITY_TOLERANCE;
            case EQUAL -> Math.abs(excess) <= EQUALITY_TOLERANCE;
            case NONE -> true;
        };
    }

    static boolean allHold(List<Term> terms) {
        for (Term term : terms) {
            if (!term.holds()) {
                return false;
            }
        }
        return true;
    }

    /** Whether it compares a number with a limit, and is neither a plain measurement nor a yes or no. */
    public boolean isMeasuredTest() {
        return relation != Relation.NONE && limit.unit() != Unit.TRUTH;
    }

    /** The value beside its limit, such as {@code tilt: 8°, needs > 10°}. */
    public String describe() {
        return name + ": " + valueText() + (limitText().isEmpty() ? "" : ", needs " + limitText());
    }

    public String valueText() {
        return limit.unit().format(value);
    }

    /** What the value had to be, such as {@code > 10°}; empty for a plain measurement. */
    public String limitText() {
        String wanted = limit.unit().format(limit.value());
        return switch (relation) {
            case NONE -> "";
            case EQUAL -> wanted;
            default -> relation.symbol() + " " + wanted;
        };
    }
}
