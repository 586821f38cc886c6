package org.thinwall.faces.shell;

import java.util.List;
import org.thinwall.stage.Direction;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Threshold;
import org.thinwall.stage.Toggle;

/** The settings of the face stage. The unit "walls" means multiples of {@link WallThickness#nominal}. */
public final class FaceSettings {
    public static final Toggle OWN_RULES = new Toggle(
            "ownRules",
            true,
            "Samples each face at several points and settles its type by a vote on the paper's rules and ours. "
                    + "Off gives the paper's rules alone.");
    public static final Toggle USE_MARKS =
            new Toggle("useMarks", false, "Gives marked faces their marked type before the later stages run.");
    public static final Direction OPENING_DIRECTION =
            new Direction("openingDirection", "The way the shell opens; auto finds it.");

    public static final Threshold DRAFT_ANGLE = Threshold.angle(
                    "draftAngle", 3, "A face this close to upright or level counts as such.")
            .written("ε");
    public static final Threshold WALL_TILT = Threshold.angle(
                    "wallTilt", 10, "To the paper, an inner floor or a ledge is tilted less than this.")
            .written("θ_t");
    public static final Threshold FACING_DOWN = Threshold.angle(
            "facingDown", 170, "A face whose normal is further than this from the opening direction faces down.");
    public static final Threshold FLANGE_SLOPE = Threshold.angle(
            "flangeSlope",
            100,
            "An inclined face beyond this angle from the opening direction may be part of a flange.");
    public static final Threshold FLANGE_DEPTH = Threshold.share(
                    "flangeDepth", 0.5, "A flange lies less than this share of the part's height below the rim.")
            .written("d_z");
    public static final Threshold RIDGE_WIDTH = Threshold.multiple(
                    "ridgeWidth", 1, "walls", "The greatest width of a ridge on the rim.")
            .written("d_w");
    public static final Threshold MIN_INNER_HITS = Threshold.count(
                    "minInnerHits", 4, "The rays that must stay within a group of candidate inner faces.")
            .written("m_ci");
    public static final Threshold MIN_POCKET_HITS = Threshold.count(
                    "minPocketHits", 3, "The faces of an outer pocket that must look at each other for a concave wall.")
            .written("n_cif");

    public static final Threshold SLENDER_WALL = Threshold.share(
            "slenderWall", 0.04, "A wall of at most this share of the part's breadth is thin at any size.");
    public static final Threshold MAX_THICKNESS =
            Threshold.length("maxThickness", 10, "Any other wall is thin only up to this thickness.");
    public static final Threshold STOUT_WALL =
            Threshold.share("stoutWall", 0.16, "A wall of more than this share of the part's breadth is never thin.");
    public static final Threshold EXPOSURE_LEAD = Threshold.share(
            "exposureLead",
            0.3,
            "How much more open to the outside a face must be than the face behind it, to be outer.");
    public static final Threshold PARALLEL_ANGLE =
            Threshold.angle("parallelAngle", 35, "Two faces back each other if they are this close to parallel.");
    public static final Threshold SKIN_DEPTH = Threshold.multiple(
            "skinDepth",
            1.6,
            "walls",
            "A narrow face is plainly skin if the other side is at most this many walls behind it.");
    public static final Threshold MAX_WALL = Threshold.multiple(
            "maxWall", 2.5, "walls", "The thickest stretch of wall, and the widest face of a rim or window.");
    public static final Threshold SKIN_SHARE = Threshold.share(
            "skinShare", 0.4, "The share of a face that must have the other side behind it for it to be skin.");
    public static final Threshold LIP_HEIGHT = Threshold.multiple(
            "lipHeight", 2.6, "walls", "The greatest height of a lip or depth of a groove on the rim.");
    public static final Threshold STEP_HEIGHT = Threshold.multiple(
            "stepHeight", 1.1, "walls", "The greatest height of a step in a skin, such as lettering has.");
    public static final Threshold BORDER_SHARE = Threshold.share(
            "borderShare", 0.12, "A face runs along others if they take at least this share of its perimeter.");
    public static final Threshold STEEP_ANGLE = Threshold.angle(
            "steepAngle", 42, "Skin that is tilted further than this from level is wall rather than bottom.");

    /** Those of the paper first. */
    public static final List<Setting<?>> ALL = List.of(
            OWN_RULES,
            USE_MARKS,
            OPENING_DIRECTION,
            DRAFT_ANGLE,
            WALL_TILT,
            FACING_DOWN,
            FLANGE_SLOPE,
            FLANGE_DEPTH,
            RIDGE_WIDTH,
            MIN_INNER_HITS,
            MIN_POCKET_HITS,
            SLENDER_WALL,
            MAX_THICKNESS,
            STOUT_WALL,
            EXPOSURE_LEAD,
            PARALLEL_ANGLE,
            SKIN_DEPTH,
            MAX_WALL,
            SKIN_SHARE,
            LIP_HEIGHT,
            STEP_HEIGHT,
            BORDER_SHARE,
            STEEP_ANGLE);

    private FaceSettings() {}
}
