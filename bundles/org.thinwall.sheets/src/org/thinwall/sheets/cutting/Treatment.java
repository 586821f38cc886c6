package org.thinwall.sheets.cutting;

import java.util.function.Function;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Source;
import org.thinwall.trace.Unit;

/** What becomes of a candidate cutting face (Sun et al., 2.3.2). */
public enum Treatment {
    /** A wall face of the part bounds the sheet already. */
    NONE,
    /** The sheet is cut off along its side edges. */
    CUT,
    /** The side edges are moved into the sheet, and it is cut off there. */
    OFFSET;

    private static final Source CASES = Paper.SUN.section("2.3.2");
    private static final Rule IS_BLUNT = Rule.of(
            "sheets.case.a", CASES, "A cutting face is offset if no element fits into the corner at A or at B.");
    private static final Rule IS_WALL = Rule.of(
            "sheets.case.b-e",
            CASES,
            "With one element at A and at B, a wall face that needs no singularity is kept. Else the cut is offset.");
    private static final Rule IS_EVEN = Rule.of(
            "sheets.case.f",
            CASES,
            "A cutting face is offset if one element fits at one of A and B, and more at the other.");
    private static final Rule IS_CLEAR = Rule.of(
            "sheets.case.g-j",
            CASES,
            "With two or more elements at A and at B, the cut joins them if it stays clear of the "
                    + "wall. Else it is offset.");

    /** Takes a way to start a check on the candidate, and the size of an element. */
    public static Treatment of(CrossSection section, Function<Rule, Check> ask, Limit elementSize) {
        int atA = CrossSection.elements(section.angleA());
        int atB = CrossSection.elements(section.angleB());
        Function<Rule, Check> counted =
                rule -> ask.apply(rule).measured("N_A", atA, Unit.COUNT).measured("N_B", atB, Unit.COUNT);
        if (Math.min(atA, atB) == 0) {
            return counted.apply(IS_BLUNT)
                            .above("fewest elements", 0, Limit.count(0))
                            .passes()
                    ? CUT
                    : OFFSET;
        }
        if (Math.max(atA, atB) == 1) {
            return counted.apply(IS_WALL)
                            .is("one wall face links the sides", section.existing())
                            .atMost("singularities", section.existing() ? section.singularities() : 0, Limit.count(0))
                            .passes()
                    ? NONE
                    : OFFSET;
        }
        if (Math.min(atA, atB) == 1) {
            return counted.apply(IS_EVEN)
                            .atLeast("fewest elements", 1, Limit.count(2))
                            .passes()
                    ? CUT
                    : OFFSET;
        }
        return counted.apply(IS_CLEAR)
                        .above("clearance", section.clearance(), elementSize)
                        .passes()
                ? CUT
                : OFFSET;
    }
}
