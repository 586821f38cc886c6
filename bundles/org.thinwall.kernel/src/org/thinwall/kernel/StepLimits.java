package org.thinwall.kernel;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Refuses a STEP text that is cut off or beyond the limits, which is much quicker than parsing it. */
final class StepLimits {
    private static final int MOST_FACES = 200_000;
    private static final int DEEPEST = 64;

    private StepLimits() {}

    static void check(byte[] content) throws UnreadableException {
        String text = new String(content, StandardCharsets.ISO_8859_1);
        if (text.lastIndexOf("END-ISO-10303-21") < 0) {
            throw new UnreadableException("its STEP text is cut off, after " + content.length + " bytes");
        }
        if (count(text, "ADVANCED_FACE") + count(text, "FACE_SURFACE") > MOST_FACES) {
            throw new UnreadableException("it has more than " + MOST_FACES + " faces, which is the limit");
        }
        if (depth(content, text) > DEEPEST) {
            throw new UnreadableException("its lists are nested more than " + DEEPEST + " deep, which is the limit");
        }
    }

    private static long count(String text, String word) {
        return IntStream.iterate(text.indexOf(word), at -> at >= 0, at -> text.indexOf(word, at + 1))
                .count();
    }

    /** That of the brackets outside strings and comments. Each entity starts afresh. */
    private static int depth(byte[] content, String text) {
        int deepest = 0;
        int depth = 0;
        int at = 0;
        while (at < content.length) {
            switch (content[at]) {
                case '(' -> deepest = Math.max(deepest, ++depth);
                case ')' -> depth = Math.max(0, depth - 1);
                case ';' -> depth = 0;
                case '\'', '/' -> at = endOfWord(text, at);
                default -> {}
            }
            at++;
        }
        return deepest;
    }

    /** The last character of the string or comment that starts at a place; that place if none does. */
    private static int endOfWord(String text, int at) {
        int end = text.charAt(at) == '\''
                ? text.indexOf('\'', at + 1)
                : text.startsWith("/*", at) ? text.indexOf("*/", at) : at;
        return end < 0 ? text.length() : end;
    }
}
