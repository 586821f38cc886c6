package org.thinwall.stage;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** A setting that holds a unit vector, or nothing while it is left at {@code auto}. */
public record Direction(String name, String description) implements Setting<Optional<Vec3>> {
    private static final String ALLOWED = "auto, an axis such as +z or -x, or three numbers such as 0,0.6,0.8";
    private static final Map<String, Vec3> AXES = Map.of("x", Vec3.X, "y", Vec3.Y, "z", Vec3.Z);

    /**
     * Reads a direction that is no setting.
     *
     * @throws IllegalArgumentException with a message for users
     */
    public static Optional<Vec3> read(String text) {
        try {
            return new Direction("", "").parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a direction is " + e.getMessage() + ", not '" + text + "'", e);
        }
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public String defaultText() {
        return "auto";
    }

    @Override
    public Optional<Vec3> parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals(defaultText())) {
            return Optional.empty();
        }
        Vec3 axis = AXES.get(word.replaceFirst("^[+-]", ""));
        if (axis != null) {
            return Optional.of(word.startsWith("-") ? axis.negated() : axis);
        }
        try {
            double[] numbers = Stream.of(word.split("[\\s,]+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double length = numbers.length == 3 ? Vec3.at(numbers, 0).length() : 0;
            if (length == 0 || !Double.isFinite(length)) {
                throw new IllegalArgumentException(ALLOWED);
            }
            return Optional.of(Vec3.at(numbers, 0).unit());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(ALLOWED, e);
        }
    }
}
