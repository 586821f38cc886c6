package org.thinwall.stage;

import java.math.BigDecimal;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Unit;

/** A numeric setting, whose value is a limit that rules compare with. */
public record Threshold(String name, double preset, Unit measure, double min, double max, String description)
        implements Setting<Limit> {
    public static Threshold length(String name, double millimetres, String description) {
        return new Threshold(name, millimetres, Unit.MILLIMETRES, 0, 1e6, description);
    }

    public static Threshold angle(String name, double degrees, String description) {
        return new Threshold(name, degrees, Unit.DEGREES, 0, 180, description);
    }

    /** A share from 0 to 1. */
    public static Threshold share(String name, double share, String description) {
        return new Threshold(name, share, Unit.RATIO, 0, 1, description);
    }

    /** A multiple of something that the description names. */
    public static Threshold ratio(String name, double ratio, String description) {
        return new Threshold(name, ratio, Unit.RATIO, 0, 1000, description);
    }

    public static Threshold count(String name, int count, String description) {
        return new Threshold(name, count, Unit.COUNT, 0, 1000, description);
    }

    @Override
    public String unit() {
        return measure.symbol();
    }

    @Override
    public String defaultText() {
        return BigDecimal.valueOf(preset).stripTrailingZeros().toPlainString();
    }

    @Override
    public Limit parse(String text) {
        String allowed = "a number from " + measure.format(min) + " to " + measure.format(max);
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value < min || value > max) {
                throw new IllegalArgumentException(allowed);
            }
            return new Limit(value, measure, name, 1);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(allowed, e);
        }
    }
}
