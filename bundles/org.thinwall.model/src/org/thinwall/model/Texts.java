package org.thinwall.model;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes users' text fit for the model, which is stored as XML. */
public final class Texts {
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\x20-\\x7E\\xA0-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private Texts() {}

    /** With plain line breaks, and a space for each character that XML cannot hold. Null gives an empty text. */
    public static String plain(@Nullable String text) {
        return text == null
                ? ""
                : NOT_IN_XML.matcher(text.replace("\r\n", "\n")).replaceAll(" ");
    }

    /** The same on one line. */
    public static String line(@Nullable String text) {
        return plain(text).replaceAll("[\\t\\n]+", " ");
    }
}
