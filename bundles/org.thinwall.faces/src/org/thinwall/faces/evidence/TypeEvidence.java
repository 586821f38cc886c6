package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Dimensions.between;
import static org.thinwall.faces.evidence.Dimensions.within;
import static org.thinwall.faces.vote.Topic.EXPOSURE;
import static org.thinwall.faces.vote.Topic.PAPER;
import static org.thinwall.faces.vote.Topic.PARTING;
import static org.thinwall.faces.vote.Topic.SHAPE;

import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Shape;
import org.thinwall.model.Probe;
import org.thinwall.model.study.FaceType;

/** Fills the ballot on the type of each face. */
final class TypeEvidence {
    private final Survey survey;
    private final Sides sides;
    private final Ballot ballot;
    private final Shell shell;
    private final Dimensions sizes;
    private final double maxWall;
    private final double lip;

    TypeEvidence(Survey survey, Sides sides) {
        this.survey = survey;
        this.sides = sides;
        ballot = new Ballot(
                "type",
                FaceType.VALUES.stream().map(FaceType::getLiteral).toList(),
                survey.shell().faces());
        shell = survey.shell();
        sizes = survey.sizes();
        maxWall = sizes.walls(FaceSettings.MAX_WALL);
        lip = sizes.walls(FaceSettings.LIP_HEIGHT);
    }

    Ballot gather() {
        for (FaceType type : FaceType.VALUES) {
            ballot.state(PAPER, "the paper proposes " + type.getLiteral(), face -> shell.is(face, type));
        }
        exposure();
        shape();
        parting();
        new MaterialEvidence(survey, sides, ballot).gather();
        new BorderEvidence(survey, sides, ballot).gather();
        return ballot;
    }

    private void exposure() {
        Views views = survey.views();
        ballot.measure(EXPOSURE, "is on the inner side", sides::inner);
        ballot.measure(EXPOSURE, "is on the outer side", sides::outer);
        ballot.measure(EXPOSURE, "is plainly on neither side", face -> 2 * sides.differ(face, face));
        ballot.measure(EXPOSURE, "is open to the outside", views::exposure);
        ballot.measure(EXPOSURE, "is open to the sides", face -> views.of(face).sideways());
        ballot.measure(EXPOSURE, "sees nothing ahead", views::freeAhead);
        ballot.measure(
                EXPOSURE,
                "sees both inner and outer faces",
                face -> 2
                        * Math.sqrt(Survey.sum(views.of(face).seen(), sides::inner)
                                * (views.exposure(face)
                                        + Survey.sum(views.of(face).seen(), sides::outer))));
        ballot.relate(EXPOSURE, "faces %s across a gap", face -> views.facing(face, 6 * sizes.wall()));
    }

    private void shape() {
        double wall = sizes.wall();
        double height = sizes.partHigh() - sizes.partLow();
        double step = sizes.walls(FaceSettings.STEP_HEIGHT);
        ballot.measure(SHAPE, "is steep", sizes::steep);
        ballot.measure(SHAPE, "looks up", sizes::looksUp);
        ballot.measure(SHAPE, "looks down", sizes::looksDown);
        ballot.measure(SHAPE, "slants", face -> between(Math.abs(shell.slope(face) - 45), 40, 25));
        ballot.measure(SHAPE, "is much narrower than the wall is thick", face -> within(sizes.width(face), step / 2.5));
        ballot.measure(SHAPE, "is narrow", sizes::narrow);
        ballot.measure(SHAPE, "is wide", face -> between(sizes.width(face), 2 * wall, 8 * wall));
        ballot.measure(
                SHAPE,
                "is a large part of the surface",
                face -> between(face.area() / shell.graph().area(), 0.003, 0.04));
        ballot.measure(SHAPE, "is steep and low", face -> sizes.steep(face) * within(sizes.height(face), lip));
        ballot.measure(SHAPE, "is nearly as tall as the part", face -> between(sizes.height(face) / height, 0.3, 0.8));
        ballot.measure(
                SHAPE, "lies high in the part", face -> between(sizes.low(face), sizes.partLow(), sizes.partHigh()));
        ballot.measure(
                SHAPE, "reaches the top of the part", face -> between(sizes.partHigh() - sizes.high(face), wall, 0));
        ballot.measure(
                SHAPE, "reaches the foot of the part", face -> between(sizes.low(face) - sizes.partLow(), wall, 0));
        ballot.measure(SHAPE, "is round like a boss", face -> survey.isPlain(face) * round(face, 1));
        ballot.measure(SHAPE, "is round like a bore", face -> survey.isPlain(face) * round(face, -1));
    }

    private void parting() {
        Outlines outlines = new Outlines(shell);
        double wall = sizes.wall();
        ballot.measure(PARTING, "runs along the parting line", face -> between(outlines.shareAtRim(face), 0, 0.3));
        ballot.measure(PARTING, "runs along a window's outline", face -> between(outlines.shareAtWindow(face), 0, 0.3));
        ballot.measure(
                PARTING,
                "lies within a wall of the parting line",
                face -> within(outlines.of(face).toRim(), 1.2 * wall));
        ballot.measure(
                PARTING,
                "lies within a lip's height of the parting line",
                face -> within(outlines.of(face).toRim(), lip));
        ballot.measure(
                PARTING,
                "lies far from the parting line",
                face -> between(outlines.of(face).toRim(), lip, 3 * lip));
        ballot.measure(
                PARTING,
                "lies within a wall of a window's outline",
                face -> within(outlines.of(face).toWindow(), 1.2 * wall));
        ballot.measure(
                PARTING,
                "lies nearer to a window's outline than to the parting line",
                face -> within(outlines.of(face).toWindow(), outlines.of(face).toRim())
                        * within(outlines.of(face).toWindow(), maxWall));
        aroundRim(outlines);
    }

    /** Where a face lies and looks in a section across the rim. */
    private void aroundRim(Outlines outlines) {
        double wall = sizes.wall();
        ballot.measure(
                PARTING,
                "lies no lower than the parting line",
                face -> between(outlines.of(face).overRim(), -wall / 2, 0));
        ballot.measure(
                PARTING,
                "stands higher above the parting line than a lip",
                face -> between(outlines.of(face).overRim(), lip / 2, lip));
        ballot.measure(
                PARTING,
                "lies wholly below the parting line",
                face -> between(outlines.of(face).overRim() + sizes.height(face) / 2, 0, -wall / 3));
        ballot.measure(
                PARTING,
                "lies outside the parting line",
                face -> between(outlines.of(face).beyondRim(), 0, wall));
        ballot.measure(
                PARTING,
                "lies more than a wall inside the parting line",
                face -> between(outlines.of(face).beyondRim(), -wall, -2 * wall));
        ToDoubleFunction<FaceNode> strip = face -> between(outlines.of(face).along(), 0.5, 0.8)
                * within(outlines.of(face).toRim(), 2 * lip)
                * within(Math.abs(outlines.of(face).overRim()), lip);
        ballot.measure(PARTING, "is a strip that follows the parting line", strip);
        ballot.measure(
                PARTING,
                "follows the parting line and overhangs outwards",
                face -> strip.applyAsDouble(face)
                        * between(outlines.of(face).outwards(), 0, 0.3)
                        * between(shell.tilt(face), 95, 110));
        ballot.measure(
                PARTING,
                "looks out over the parting line",
                face -> between(outlines.of(face).outwards(), 0.2, 0.8));
        ballot.measure(
                PARTING,
                "looks in from the parting line",
                face -> between(outlines.of(face).outwards(), -0.2, -0.8));
    }

    /** How far a face is a cylinder or cone of a few walls' radius, convex for a sign of 1 and concave for -1. */
    private double round(FaceNode face, int sign) {
        if (face.shape() == Shape.PLANE || face.probes().isEmpty()) {
            return 0;
        }
        double curvature = sign
                * face.probes().stream().mapToDouble(Probe::curvature).average().orElseThrow();
        return curvature > 0 ? within(1 / curvature, maxWall) : 0;
    }
}
