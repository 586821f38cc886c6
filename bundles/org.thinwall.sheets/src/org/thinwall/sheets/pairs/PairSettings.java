package org.thinwall.sheets.pairs;

import java.util.List;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Threshold;

/** The settings of the search for face pairs. */
public final class PairSettings {
    static final Threshold MAX_ANGLE = Threshold.angle(
                    "pairAngle", 10, "The faces of a pair are parallel within this angle.")
            .written("α_T");
    static final Threshold MIN_ASPECT_RATIO = Threshold.multiple(
                    "sheetAspect", 3, "thicknesses", "Both faces of a thin sheet are wider than this.")
            .written("R");
    static final Threshold MIN_OVERLAP_WIDTH = Threshold.multiple(
            "pairWidth", 0.8, "thicknesses", "The faces of any pair overlap by at least this width.");
    static final Threshold MAX_NARROW_PAIR_THICKNESS = Threshold.multiple(
            "stripThickness", 2.5, "mean walls", "A pair that is too narrow for a thin sheet is at most this thick.");
    static final Threshold MERGING_TOLERANCE = Threshold.share(
                    "mergeTolerance",
                    0.2,
                    "Outlines are merged where they are closer than this share of the thickness.")
            .written("T_M");

    public static final PairList REJECTED = new PairList("rejectPairs", "These faces are no pairs, as in 3-12, 4-9.");
    public static final PairList FORCED =
            new PairList("forcePairs", "These faces are pairs whatever their angle and size, if they overlap.");

    public static final List<Setting<?>> ALL = List.of(
            MAX_ANGLE,
            MIN_ASPECT_RATIO,
            MIN_OVERLAP_WIDTH,
            MAX_NARROW_PAIR_THICKNESS,
            MERGING_TOLERANCE,
            REJECTED,
            FORCED);

    private PairSettings() {}
}
