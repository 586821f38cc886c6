package org.thinwall.stage;

import java.math.BigDecimal;
import org.thinwall.trace.Knob;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Unit;

/** A setting from 0 to a maximum, whose value is a limit that rules compare with. */
public record Threshold(
        String name, double preset, Unit measure, String unit, double max, String symbol, String description)
        implements Setting<Limit> {
    public static Threshold length(String name, double millimetres, String description) {
        return new Threshold(name, millimetres, Unit.MILLIMETRES, "mm", 1e6, "", description);
    }

    public static Threshold angle(String name, double degrees, String description) {
        return new Threshold(name, degrees, Unit.DEGREES, "degrees", 180, "", description);
    }

    /** A share from 0 to 1. */
    public static Threshold share(String name, double share, String description) {
        return new Threshold(name, share, Unit.RATIO, "share", 1, "", description);
    }

    /** A multiple of a length that is measured on the part, and that the unit names. */
    public static Threshold multiple(String name, double ratio, String unit, String description) {
        return new Threshold(name, ratio, Unit.RATIO, unit, 1000, "", description);
    }

    public static Threshold count(String name, int count, String description) {
        return new Threshold(name, count, Unit.COUNT, "count", 1000, "", description);
    }

    /** The same, with the symbol that its paper gives it. */
    public Threshold written(String paperSymbol) {
        return new Threshold(name, preset, measure, unit, max, paperSymbol, description);
    }

    @Override
    public String defaultText() {
        return BigDecimal.valueOf(preset).stripTrailingZeros().toPlainString();
    }

    @Override
    public Limit parse(String text) {
        String allowed = "a number from 0 to " + measure.format(max);
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value < 0 || value > max) {
                throw new IllegalArgumentException(allowed);
            }
            return new Limit(value, measure, new Knob(name, value, max), 1);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(allowed, e);
        }
    }
}
