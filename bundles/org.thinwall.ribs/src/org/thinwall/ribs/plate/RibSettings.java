package org.thinwall.ribs.plate;

import java.util.List;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Threshold;
import org.thinwall.stage.Toggle;

/**
 * The settings of the rib stage. The unit "thicknesses" means multiples of the rib's own thickness, and "walls"
 * multiples of the part's wall thickness.
 */
public final class RibSettings {
    public static final Toggle OWN_RULES = new Toggle(
            "ownRibRules",
            true,
            "Also takes curved ribs and ribs with one base face, and turns down walls, lips, blocks and tubes. "
                    + "Off gives the paper's six rules alone.");
    public static final Threshold EDGE_ANGLE = Threshold.angle(
                    "ribEdgeAngle", 5, "Two edges of a shell face are parallel within this angle.")
            .written("θ");
    public static final Threshold SIDE_ANGLE = Threshold.angle(
                    "ribSideAngle", 8, "The end faces of a rib are parallel within this angle.")
            .written("ε");
    public static final Threshold MAX_THICKNESS = Threshold.length(
                    "maxRibThickness", 10, "The greatest thickness of a rib.")
            .written("t_max");
    public static final Threshold MIN_LENGTH = Threshold.multiple(
            "minRibLength", 2.5, "thicknesses", "A shorter plate is a block or a column, unless it joins a rib.");
    public static final Threshold MIN_HEIGHT =
            Threshold.multiple("minRibHeight", 0.45, "thicknesses", "A lower plate is a pad or lettering.");
    public static final Threshold MAX_BULK =
            Threshold.multiple("maxRibBulk", 2.2, "walls", "A thicker plate is a block, unless it is long and high.");
    public static final Threshold MAX_BORE =
            Threshold.multiple("maxTubeBore", 8, "thicknesses", "A ring with a wider bore is a rib, and not a tube.");
    public static final Threshold MIN_SEGMENT = Threshold.multiple(
            "minSegmentLength", 1, "thicknesses", "A shorter stretch of rib is given to the junction beside it.");
    public static final Threshold MAX_ROOT_SHARE =
            Threshold.multiple("maxRibRoot", 0.6, "walls", "A rib with a thicker root is flagged for sink marks.");
    public static final Threshold MAX_HEIGHT_RATIO =
            Threshold.multiple("maxRibHeight", 3, "walls", "A higher rib is flagged as hard to fill.");
    public static final Threshold MIN_DRAFT =
            Threshold.angle("minRibDraft", 0.5, "A rib with less draft on each side is flagged as hard to eject.");

    public static final List<Setting<?>> ALL = List.of(
            OWN_RULES,
            EDGE_ANGLE,
            SIDE_ANGLE,
            MAX_THICKNESS,
            MIN_LENGTH,
            MIN_HEIGHT,
            MAX_BULK,
            MAX_BORE,
            MIN_SEGMENT,
            MAX_ROOT_SHARE,
            MAX_HEIGHT_RATIO,
            MIN_DRAFT);

    private RibSettings() {}
}
