package org.thinwall.sheets.cutting;

import java.util.function.Function;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Source;
import org.thinwall.trace.Unit;

/** What becomes of a candidate cutting face, by the cases of Sun et al., 2.3.2 and figure 10. */
public enum Treatment {
    /** A capping face of the part bounds the sheet already. */
    NONE,
    /** The sheet is cut off along its side edges. */
    CUT,
    /** The side edges are moved into the sheet, and it is cut off there. */
    OFFSET;

    private static final Source CASES = Paper.SUN.section("2.3.2");
    private static final Rule HAS_ROOM_AT_CORNERS = Rule.of(
            "sheets.case.a",
            CASES,
            "A cut from A on side 1 to B on side 2 needs room for an element in the corner at each end. "
                    + "Otherwise it is offset. N_A and N_B count the elements that fit: one for each 90° of material.");
    private static final Rule NEEDS_NO_CUT = Rule.of(
            "sheets.case.b-e",
            CASES,
            "If one element fits at each of the corners A and B, no cut is needed where one wall face joins "
                    + "them and can be meshed without a singularity. Otherwise the cut is offset.");
    private static final Rule HAS_SEVERAL_AT_BOTH = Rule.of(
            "sheets.case.f",
            CASES,
            "If several elements fit at one of the corners A and B, several must fit at the other too. "
                    + "Otherwise the cut is offset.");
    private static final Rule IS_CLEAR = Rule.of(
            "sheets.case.g-j",
            CASES,
            "If two or more elements fit at each of the corners A and B, the cut runs from A to B where it "
                    + "stays clear of the faces beyond. Otherwise it is offset.");

    /**
     * Decides on a candidate by the elements that fit at its corners A and B.
     *
     * @param ask starts the check of a rule on the candidate
     * @param clearance what a cut needs from the faces beyond it; the paper takes the target element size
     */
    public static Treatment of(CrossSection section, Function<Rule, Check> ask, Limit clearance) {
        int atA = CrossSection.elements(section.angleA());
        int atB = CrossSection.elements(section.angleB());
        Function<Rule, Check> counted = rule -> ask.apply(rule)
                .measured("elements at A, N_A", atA, Unit.COUNT)
                .measured("elements at B, N_B", atB, Unit.COUNT);
        if (Math.min(atA, atB) == 0) {
            return counted.apply(HAS_ROOM_AT_CORNERS)
                            .above("lesser of N_A and N_B", 0, Limit.count(0))
                            .passes()
                    ? CUT
                    : OFFSET;
        }
        if (Math.max(atA, atB) == 1) {
            return counted.apply(NEEDS_NO_CUT)
                            .is("one wall face joins A and B", section.existing())
                            .atMost(
                                    "mesh singularities needed",
                                    section.existing() ? section.singularities() : 0,
                                    Limit.count(0))
                            .passes()
                    ? NONE
                    : OFFSET;
        }
        if (Math.min(atA, atB) == 1) {
            return counted.apply(HAS_SEVERAL_AT_BOTH)
                            .atLeast("lesser of N_A and N_B", 1, Limit.count(2))
                            .passes()
                    ? CUT
                    : OFFSET;
        }
        return counted.apply(IS_CLEAR)
                        .above("clearance from the faces beyond", section.clearance(), clearance)
                        .passes()
                ? CUT
                : OFFSET;
    }
}
