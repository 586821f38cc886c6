package org.thinwall.export.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes every real number of every deck. A solver reads a field of a fixed width, and drops the rest in silence. */
final class Reals {
    /** What CalculiX reads of a number. */
    static final int FREE_FIELD = 20;

    /** A double keeps so many decimal digits. Further ones are the noise of its arithmetic. */
    private static final MathContext DIGITS = new MathContext(15);
    /** The decimals of a coordinate in millimetres. */
    private static final int DECIMALS = 10;

    private Reals() {}

    static String text(double value) {
        return fitted(decimal(value).round(DIGITS), FREE_FIELD);
    }

    /** A free field holds all the digits of any coordinate that is far enough from the origin to need them. */
    static String coordinate(double value, int width) {
        return fitted(decimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN), width);
    }

    /** A thickness, which is stored as a float, without the digits that widening has added. */
    static String thickness(double value, int width) {
        return fitted(decimal(Double.parseDouble(Float.toString((float) value))), width);
    }

    private static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a deck cannot hold the number " + value);
        }
        return BigDecimal.valueOf(value);
    }

    /** With a decimal point, which Nastran needs, and as many digits as fit into a width of at least 8. */
    private static String fitted(BigDecimal value, int width) {
        for (int digits = value.precision(); digits > 0; digits--) {
            BigDecimal rounded = value.round(new MathContext(digits)).stripTrailingZeros();
            String plain = rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".0");
            String text = plain.length() <= width ? plain : scientific(rounded);
            if (text.length() <= width) {
                return text;
            }
        }
        throw new IllegalArgumentException("a field of " + width + " characters cannot hold the number " + value);
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        String mantissa = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return mantissa + (value.precision() > 1 ? "E" : ".E") + exponent;
    }
}
