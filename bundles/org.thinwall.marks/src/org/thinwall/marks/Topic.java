package org.thinwall.marks;

import org.thinwall.model.study.MarkKind;

/** What a mark is about. A face holds at most one mark on each topic. */
public enum Topic {
    TYPE,
    RIB,
    OPENING;

    public static Topic of(MarkKind kind) {
        return switch (kind) {
            case TYPE, CONFIRMED -> TYPE;
            case MISSED_RIB, FALSE_RIB -> RIB;
            case WRONG_OPENING -> OPENING;
        };
    }
}
