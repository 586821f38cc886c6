package org.thinwall.kernel;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the encoding of a STEP text. The standard allows only escapes and UTF-8, but many systems write their own. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /**
     * An encoding of two bytes to a character.
     *
     * @param common matches the bytes of a character of everyday use, read as Latin-1
     */
    private record Eastern(Charset charset, Pattern common) {}

    private static final List<Eastern> EASTERN = List.of(
            new Eastern(Charset.forName("GBK"), Pattern.compile("[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]")),
            new Eastern(Charset.forName("windows-31j"), Pattern.compile("[\\x81-\\x83\\x88-\\x98][\\x40-\\xFC]")));

    /** Two accented letters within a word, as in "AÇÃO", look like one Chinese character, but never stand in a row. */
    private static final Pattern FOREIGN = Pattern.compile("(?<=[A-Z])[\\xC0-\\xDF]{2}(?=[A-Z])|([\\x80-\\xFF].)");

    private Encodings() {}

    /** Turns UTF-16 into UTF-8 too. */
    static byte[] withoutMark(byte[] text) {
        String start = new String(text, 0, Math.min(3, text.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return new String(text, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
        }
        return start.equals("\357\273\277") ? Arrays.copyOfRange(text, 3, text.length) : text;
    }

    static byte[] asUtf8(byte[] text) {
        if (isIn(StandardCharsets.UTF_8, text)) {
            return text;
        }
        List<String> characters = FOREIGN.matcher(foreignStretches(text))
                .results()
                .map(found -> Objects.toString(found.group(1), ""))
                .toList();
        Charset charset = EASTERN.stream()
                .filter(eastern -> 2
                                * characters.stream()
                                        .filter(eastern.common().asMatchPredicate())
                                        .count()
                        > characters.size())
                .map(Eastern::charset)
                .filter(candidate -> isIn(candidate, text))
                .findFirst()
                .orElse(WESTERN);
        return new String(text, charset).getBytes(StandardCharsets.UTF_8);
    }

    /** The bytes beyond ASCII with their neighbours, read as Latin-1. A pattern is slow to search a whole file. */
    private static String foreignStretches(byte[] text) {
        StringBuilder kept = new StringBuilder();
        for (int at = 0; at < text.length; at++) {
            if (text[at] < 0 || text[Math.max(0, at - 1)] < 0 || text[Math.min(text.length - 1, at + 1)] < 0) {
                kept.append((char) (text[at] & 0xFF));
            }
        }
        return kept.toString();
    }

    private static boolean isIn(Charset charset, byte[] text) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(text);
        CharBuffer out = CharBuffer.allocate(1 << 14);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return !result.isError();
    }
}
