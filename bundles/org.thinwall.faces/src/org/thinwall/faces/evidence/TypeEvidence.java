package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Ramp.atMost;
import static org.thinwall.faces.evidence.Ramp.ramp;
import static org.thinwall.faces.vote.EvidenceKind.EXPOSURE;
import static org.thinwall.faces.vote.EvidenceKind.PAPER;
import static org.thinwall.faces.vote.EvidenceKind.PARTING;
import static org.thinwall.faces.vote.EvidenceKind.SHAPE;

import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Shape;
import org.thinwall.model.Probe;
import org.thinwall.model.study.FaceType;

/** Fills the ballot on the type of each face. */
final class TypeEvidence {
    /** In wall thicknesses: faces that are further apart do not face each other across a gap. */
    private static final double MAX_GAP = 6;

    /** The angle in degrees between a face's slope and 45°. */
    private static final Ramp SLANTED = new Ramp(40, 25);

    /** A face is much narrower than a wall is thick if this many fit into the height of a step. */
    private static final double STEPS_PER_SLIVER = 2.5;

    /** In wall thicknesses: the width from which a face begins to be wider than any rim. */
    private static final double WIDE_FROM = 2;

    /** In wall thicknesses: the width at which it is fully wide. */
    private static final double WIDE_TO = 8;

    /** The fraction of the part's area in one face. */
    private static final Ramp LARGE = new Ramp(0.003, 0.04);

    /** A face's height over that of the part. */
    private static final Ramp TALL = new Ramp(0.3, 0.8);

    /** The fraction of a face's perimeter that lies on a loop. A rim has nearly half. */
    private static final Ramp ON_LOOP = new Ramp(0, 0.3);

    /** In wall thicknesses: how far from its loop a plain rim or the side of a window reaches, with a margin. */
    private static final double RIM_REACH = 1.2;

    /** In heights of a lip: a face this far from the parting line is no part of the rim. */
    private static final double FAR_FROM_RIM = 3;

    /** In heights of a lip: how far from the parting line a strip of the rim or a flange may lie. */
    private static final double STRIP_REACH = 2;

    /** The fraction of a face's perimeter that is parallel to the parting line. */
    private static final Ramp FOLLOWS_RIM = new Ramp(0.5, 0.8);

    /** The outward component of a face's normal, for it to lean out at all. */
    private static final Ramp LEANS_OUT = new Ramp(0, 0.3);

    /** The tilt in degrees, for a face to overhang by more than a draft. */
    private static final Ramp OVERHANGS = new Ramp(95, 110);

    /** The outward component of a face's normal, for it to look out. */
    private static final Ramp LOOKS_OUT = new Ramp(0.2, 0.8);

    /** The same, for it to look in. */
    private static final Ramp LOOKS_IN = new Ramp(-0.2, -0.8);

    /** The wall thickness divided by this is how far below the parting line a face is clearly below it. */
    private static final double BELOW_RIM_DIVISOR = 3;

    private final ShellMeasurements measured;
    private final SideProbabilities sides;
    private final Ballot ballot;
    private final ThinShell shell;
    private final FaceSizes sizes;
    private final double maxThickness;
    private final double lipHeight;

    TypeEvidence(ShellMeasurements measured, SideProbabilities sides) {
        this.measured = measured;
        this.sides = sides;
        ballot = new Ballot(
                "type",
                FaceType.VALUES.stream().map(FaceType::getLiteral).toList(),
                measured.shell().faces());
        shell = measured.shell();
        sizes = measured.sizes();
        maxThickness = sizes.lengthOf(FaceSettings.MAX_WALL);
        lipHeight = sizes.lengthOf(FaceSettings.LIP_HEIGHT);
    }

    Ballot gather() {
        for (FaceType type : FaceType.VALUES) {
            ballot.state(PAPER, "the paper proposes " + type.getLiteral(), face -> shell.is(face, type));
        }
        exposure();
        shape();
        parting();
        new MaterialEvidence(measured, sides, ballot).gather();
        new EdgeEvidence(measured, sides, ballot).gather();
        return ballot;
    }

    private void exposure() {
        FaceVisibility visibility = measured.visibility();
        ballot.measure(EXPOSURE, "is on the inner side", sides::inner);
        ballot.measure(EXPOSURE, "is on the outer side", sides::outer);
        ballot.measure(EXPOSURE, "is plainly on neither side", face -> 2 * sides.differ(face, face));
        ballot.measure(EXPOSURE, "is open to the outside", visibility::exposure);
        ballot.measure(
                EXPOSURE, "is open to the sides", face -> visibility.of(face).sideways());
        ballot.measure(EXPOSURE, "sees nothing ahead", visibility::freeAhead);
        ballot.measure(
                EXPOSURE,
                "sees both inner and outer faces",
                face -> 2
                        * Math.sqrt(ShellMeasurements.sum(visibility.of(face).visible(), sides::inner)
                                * (visibility.exposure(face)
                                        + ShellMeasurements.sum(
                                                visibility.of(face).visible(), sides::outer))));
        ballot.relate(
                EXPOSURE, "faces %s across a gap", face -> visibility.facing(face, MAX_GAP * sizes.wallThickness()));
    }

    private void shape() {
        double wallThickness = sizes.wallThickness();
        double height = sizes.partHigh() - sizes.partLow();
        double stepHeight = sizes.lengthOf(FaceSettings.STEP_HEIGHT);
        ballot.measure(SHAPE, "is steep", sizes::steep);
        ballot.measure(SHAPE, "looks up", sizes::looksUp);
        ballot.measure(SHAPE, "looks down", sizes::looksDown);
        ballot.measure(SHAPE, "slants", face -> SLANTED.at(Math.abs(shell.slope(face) - 45)));
        ballot.measure(
                SHAPE,
                "is much narrower than the wall is thick",
                face -> atMost(sizes.width(face), stepHeight / STEPS_PER_SLIVER));
        ballot.measure(SHAPE, "is narrow", sizes::narrow);
        ballot.measure(
                SHAPE, "is wide", face -> ramp(sizes.width(face), WIDE_FROM * wallThickness, WIDE_TO * wallThickness));
        ballot.measure(
                SHAPE,
                "is a large part of the surface",
                face -> LARGE.at(face.area() / shell.graph().area()));
        ballot.measure(SHAPE, "is steep and low", face -> sizes.steep(face) * atMost(sizes.height(face), lipHeight));
        ballot.measure(SHAPE, "is nearly as tall as the part", face -> TALL.at(sizes.height(face) / height));
        ballot.measure(
                SHAPE, "lies high in the part", face -> ramp(sizes.low(face), sizes.partLow(), sizes.partHigh()));
        ballot.measure(
                SHAPE,
                "reaches the top of the part",
                face -> ramp(sizes.partHigh() - sizes.high(face), wallThickness, 0));
        ballot.measure(
                SHAPE,
                "reaches the foot of the part",
                face -> ramp(sizes.low(face) - sizes.partLow(), wallThickness, 0));
        ballot.measure(SHAPE, "is round like a boss", face -> measured.notBlend(face) * roundness(face, 1));
        ballot.measure(SHAPE, "is round like a bore", face -> measured.notBlend(face) * roundness(face, -1));
    }

    private void parting() {
        PartingLoops loops = new PartingLoops(shell);
        double wallThickness = sizes.wallThickness();
        ballot.measure(PARTING, "runs along the parting line", face -> ON_LOOP.at(loops.fractionAtRim(face)));
        ballot.measure(PARTING, "runs along a window's outline", face -> ON_LOOP.at(loops.fractionAtWindow(face)));
        ballot.measure(
                PARTING,
                "lies within a wall of the parting line",
                face -> atMost(loops.of(face).toRim(), RIM_REACH * wallThickness));
        ballot.measure(
                PARTING,
                "lies within a lip's height of the parting line",
                face -> atMost(loops.of(face).toRim(), lipHeight));
        ballot.measure(
                PARTING,
                "lies far from the parting line",
                face -> ramp(loops.of(face).toRim(), lipHeight, FAR_FROM_RIM * lipHeight));
        ballot.measure(
                PARTING,
                "lies within a wall of a window's outline",
                face -> atMost(loops.of(face).toWindow(), RIM_REACH * wallThickness));
        ballot.measure(
                PARTING,
                "lies nearer to a window's outline than to the parting line",
                face -> atMost(loops.of(face).toWindow(), loops.of(face).toRim())
                        * atMost(loops.of(face).toWindow(), maxThickness));
        aroundRim(loops);
    }

    /** Where a face lies and looks in a section across the rim. */
    private void aroundRim(PartingLoops loops) {
        double wallThickness = sizes.wallThickness();
        ballot.measure(
                PARTING,
                "lies no lower than the parting line",
                face -> ramp(loops.of(face).overRim(), -wallThickness / 2, 0));
        ballot.measure(
                PARTING,
                "stands higher above the parting line than a lip",
                face -> ramp(loops.of(face).overRim(), lipHeight / 2, lipHeight));
        ballot.measure(
                PARTING,
                "lies wholly below the parting line",
                face -> ramp(loops.of(face).overRim() + sizes.height(face) / 2, 0, -wallThickness / BELOW_RIM_DIVISOR));
        ballot.measure(
                PARTING,
                "lies outside the parting line",
                face -> ramp(loops.of(face).beyondRim(), 0, wallThickness));
        ballot.measure(
                PARTING,
                "lies more than a wall inside the parting line",
                face -> ramp(loops.of(face).beyondRim(), -wallThickness, -2 * wallThickness));
        ToDoubleFunction<FaceNode> strip = face -> FOLLOWS_RIM.at(loops.of(face).along())
                * atMost(loops.of(face).toRim(), STRIP_REACH * lipHeight)
                * atMost(Math.abs(loops.of(face).overRim()), lipHeight);
        ballot.measure(PARTING, "is a strip that follows the parting line", strip);
        ballot.measure(
                PARTING,
                "follows the parting line and overhangs outwards",
                face -> strip.applyAsDouble(face)
                        * LEANS_OUT.at(loops.of(face).outwards())
                        * OVERHANGS.at(shell.tilt(face)));
        ballot.measure(
                PARTING,
                "looks out over the parting line",
                face -> LOOKS_OUT.at(loops.of(face).outwards()));
        ballot.measure(
                PARTING,
                "looks in from the parting line",
                face -> LOOKS_IN.at(loops.of(face).outwards()));
    }

    /**
     * How far a face is a cylinder or cone with a radius of a few wall thicknesses.
     *
     * @param sign 1 for a convex one, and -1 for a concave one
     */
    private double roundness(FaceNode face, int sign) {
        if (face.shape() == Shape.PLANE || face.probes().isEmpty()) {
            return 0;
        }
        double curvature = sign
                * face.probes().stream().mapToDouble(Probe::curvature).average().orElseThrow();
        return curvature > 0 ? atMost(1 / curvature, maxThickness) : 0;
    }
}
