package org.thinwall.marks;

/**
 * What the algorithms say on one topic.
 *
 * @param rule the id of the rule that decided; empty if none did
 * @param event the number of its decision, or {@code Trace.ROOT}
 */
public record Answer(String text, String rule, int event) {}
