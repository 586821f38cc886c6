package org.thinwall.trace;

import java.util.Locale;

/**
 * The classification of a subject, such as a face's type. A subject holds at most one label in each layer.
 *
 * @param layer the question that it answers, such as {@code side} or {@code type}
 * @param name the answer, such as {@code inner-wall}
 * @param rgb its colour as 0xRRGGBB
 */
public record Label(String layer, String name, int rgb) {
    /** A constant's name as users see it: {@code INNER_WALL} becomes {@code inner-wall}. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
