package org.thinwall.trace;

/** One decision that an algorithm can take, in the sentence that users see. */
public record Rule(String id, Source source, String sentence) {
    public static Rule of(String id, Source source, String sentence) {
        return new Rule(id, source, sentence);
    }

    /** A rule that no paper gives. */
    public static Rule ours(String id, String sentence) {
        return new Rule(id, Source.OURS, sentence);
    }
}
