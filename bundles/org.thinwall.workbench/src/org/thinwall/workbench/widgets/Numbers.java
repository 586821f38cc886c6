package org.thinwall.workbench.widgets;

import java.math.BigDecimal;

/** Numbers in fields, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Fails with a message for users, which names what the number was to be. */
    public static double parse(String what, String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " must be a number such as 2.5, and not '" + text + "'", e);
        }
    }

    /** With no exponent and no trailing zeros. */
    public static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
