package org.thinwall.trace;

import java.util.List;

/**
 * The records of the trace format. Each is its tag, the length of its body, and the body; docs/formats.md lists the
 * bodies. Stored studies depend on these numbers, and on the names of {@link Unit} and {@link Term.Relation}.
 */
final class RecordTags {
    static final byte TEXT = 1;
    static final byte STEP = 2;
    static final byte END_OF_STEP = 3;
    static final byte DECISION = 4;
    static final byte CAST = 5;
    static final byte CHANGE = 6;
    static final byte RULE = 7;
    static final byte LABEL = 8;
    static final byte TERM = 9;
    static final byte LAYER = 10;
    static final byte OVERLAY = 11;
    static final byte DRAWN_DECISION = 12;
    static final byte ATTRIBUTION = 13;
    /** The kinds of figure, by their numbers. */
    static final List<Figure.Kind> FIGURES = List.of(
            Figure.Kind.LINE,
            Figure.Kind.LOOP,
            Figure.Kind.FACE,
            Figure.Kind.PLAN_FIRST,
            Figure.Kind.PLAN_SECOND,
            Figure.Kind.PLAN_RESULT,
            Figure.Kind.PLAN_LINE);

    /** The bytes before a body. */
    static final int HEADER_SIZE = 5;

    private RecordTags() {}
}
