package org.thinwall.faces.evidence;

import java.util.List;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Reads the transition type (the paper's figure 2) from the lips: the steep transition faces that stand on the rim. */
final class RimProfileClassifier {
    private static final Rule HAS_GROOVE =
            Rule.ours("faces.kind.groove", "The rim is a depressed ridge if lips face each other along most of it.");
    private static final Rule HAS_RIDGE =
            Rule.ours("faces.kind.ridge", "The rim is an extruded ridge if lips stand back to back along most of it.");
    private static final Rule HAS_STEP =
            Rule.ours("faces.kind.step", "The rim is a step if one lip runs all round it.");
    private static final Rule HAS_OPEN_STEP = Rule.ours(
            "faces.kind.open-step",
            "The rim is an open step if a lip runs along more than a fifth of it. Otherwise it is simple.");

    private static final Set<FaceType> WALLS =
            Set.of(FaceType.INNER_WALL, FaceType.INNER_STEP_WALL, FaceType.OUTER_WALL);
    /** The fraction of the parting line's length that a step, ridge or groove runs along. */
    private static final Limit MIN_FULL_LIP_FRACTION = Limit.of(0.5, Unit.RATIO);
    /** The same for an open step. Shorter lips are clips or tabs on a simple rim. */
    private static final Limit MIN_OPEN_STEP_FRACTION = Limit.of(0.2, Unit.RATIO);

    /** In millimetres: keeps a shell with no parting line from dividing by 0. */
    private static final double MIN_RIM_LENGTH = 1e-9;

    /** A lip is one side of a ridge if this fraction of it has another lip behind it. */
    private static final double MIN_BACKED_FRACTION = 0.5;

    /** In degrees: a lip stands on a face that is this much flatter than itself. */
    private static final double MIN_ROOT_ANGLE = 20;

    private final UnblendedEdges edges;
    private final ThinShell shell;
    private final Recorder trace;

    RimProfileClassifier(ThinShell shell, UnblendedEdges edges) {
        this.shell = shell;
        this.edges = edges;
        trace = shell.trace();
    }

    void classify() {
        shell.kind().setTransition(profile());
    }

    private TransitionType profile() {
        List<FaceNode> lips = shell.faces(face -> isRim(face) && isSteep(face) && rootLength(face) > 0);
        double rimLength = Math.max(MIN_RIM_LENGTH, Regions.length(shell.partingLine()));
        double maxGap = shell.lengthOf(FaceSettings.SKIN_DEPTH).value();
        List<FaceNode> facing = lips.stream()
                .filter(lip -> shell.lines()
                        .ahead(lip)
                        .filter(hit -> hit.distance() <= maxGap && lips.contains(hit.face()))
                        .isPresent())
                .toList();
        if (trace.check(HAS_GROOVE, Subject.PART)
                .via(facing)
                .above(
                        "share of the rim's length with such lips",
                        totalRootLength(facing) / 2 / rimLength,
                        MIN_FULL_LIP_FRACTION)
                .passes()) {
            return TransitionType.DEPRESSED_RIDGE;
        }
        List<FaceNode> backed = lips.stream()
                .filter(lip ->
                        Sampling.fraction(lip.behind(), hit -> hit.distance() <= maxGap && lips.contains(hit.face()))
                                >= MIN_BACKED_FRACTION)
                .toList();
        if (trace.check(HAS_RIDGE, Subject.PART)
                .via(backed)
                .above(
                        "share of the rim's length with such lips",
                        totalRootLength(backed) / 2 / rimLength,
                        MIN_FULL_LIP_FRACTION)
                .passes()) {
            return TransitionType.EXTRUDED_RIDGE;
        }
        boolean broken = lips.stream().anyMatch(this::endsALip);
        if (trace.check(HAS_STEP, Subject.PART)
                .via(lips)
                .above(
                        "share of the rim's length with such lips",
                        totalRootLength(lips) / rimLength,
                        MIN_FULL_LIP_FRACTION)
                .isNot("the lip has gaps", broken)
                .passes()) {
            return TransitionType.STEP;
        }
        return trace.check(HAS_OPEN_STEP, Subject.PART)
                        .via(lips)
                        .above(
                                "share of the rim's length with such lips",
                                totalRootLength(lips) / rimLength,
                                MIN_OPEN_STEP_FRACTION)
                        .passes()
                ? TransitionType.OPEN_STEP
                : TransitionType.SIMPLE;
    }

    /**
     * The end of a lip stands across the wall, and so meets one skin alone at an upright edge. The side of a notch
     * meets both.
     */
    private boolean endsALip(FaceNode face) {
        return edges.of(face).stream()
                                .filter(edge -> edge.isConvex() && isWall(edge.neighbour()))
                                .map(UnblendedEdge::neighbour)
                                .map(shell::isInner)
                                .distinct()
                                .count()
                        == 1
                && face.perimeter()
                        < 2
                                * (shell.lengthOf(FaceSettings.LIP_HEIGHT).value()
                                        + shell.thickness().nominal());
    }

    private boolean isWall(FaceNode face) {
        return shell.finalTypes().isAny(face, WALLS) && isSteep(face);
    }

    private boolean isRim(FaceNode face) {
        return shell.finalTypes().is(face, FaceType.TRANSITION);
    }

    private boolean isSteep(FaceNode face) {
        return shell.slope(face) > shell.get(FaceSettings.STEEP_ANGLE).value();
    }

    private double totalRootLength(List<FaceNode> lips) {
        return lips.stream().mapToDouble(this::rootLength).sum();
    }

    /** The length along which a face stands on the rim. */
    private double rootLength(FaceNode face) {
        return face.lengthOf(arc -> arc.isConcave()
                && isRim(arc.neighbour())
                && shell.tilt(arc.neighbour()) < shell.tilt(face) - MIN_ROOT_ANGLE);
    }
}
