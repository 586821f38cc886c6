package org.thinwall.faces.evidence;

import java.util.List;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Samples;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Reads the transition type from the lips on the rim. */
final class RimProfile {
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
    private static final Limit MOST = Limit.of(0.5, Unit.RATIO);
    private static final Limit A_GOOD_PART = Limit.of(0.2, Unit.RATIO);

    private final Borders borders;
    private final Shell shell;
    private final Recorder trace;

    RimProfile(Shell shell, Borders borders) {
        this.shell = shell;
        this.borders = borders;
        trace = shell.trace();
    }

    void judge() {
        shell.kinds().setTransition(profile());
    }

    private TransitionType profile() {
        List<FaceNode> lips = shell.faces(face -> isRim(face) && isSteep(face) && foot(face) > 0);
        double round = Math.max(1e-9, Regions.length(shell.partingLine()));
        double near = shell.walls(FaceSettings.SKIN_DEPTH).value();
        List<FaceNode> facing = lips.stream()
                .filter(lip -> shell.sight()
                        .ahead(lip)
                        .filter(seen -> seen.distance() <= near && lips.contains(seen.face()))
                        .isPresent())
                .toList();
        if (trace.check(HAS_GROOVE, Subject.PART)
                .via(facing)
                .above("share of the rim's length with such lips", feet(facing) / 2 / round, MOST)
                .passes()) {
            return TransitionType.DEPRESSED_RIDGE;
        }
        List<FaceNode> backed = lips.stream()
                .filter(lip ->
                        Samples.share(lip.behind(), seen -> seen.distance() <= near && lips.contains(seen.face()))
                                >= 0.5)
                .toList();
        if (trace.check(HAS_RIDGE, Subject.PART)
                .via(backed)
                .above("share of the rim's length with such lips", feet(backed) / 2 / round, MOST)
                .passes()) {
            return TransitionType.EXTRUDED_RIDGE;
        }
        boolean broken = lips.stream().anyMatch(this::endsALip);
        if (trace.check(HAS_STEP, Subject.PART)
                .via(lips)
                .above("share of the rim's length with such lips", feet(lips) / round, MOST)
                .isNot("the lip has gaps", broken)
                .passes()) {
            return TransitionType.STEP;
        }
        return trace.check(HAS_OPEN_STEP, Subject.PART)
                        .via(lips)
                        .above("share of the rim's length with such lips", feet(lips) / round, A_GOOD_PART)
                        .passes()
                ? TransitionType.OPEN_STEP
                : TransitionType.SIMPLE;
    }

    /**
     * The end of a lip stands across the wall, and so meets one skin alone at an upright edge. The side of a notch
     * meets both.
     */
    private boolean endsALip(FaceNode face) {
        return borders.of(face).stream()
                                .filter(border -> border.isConvex() && isWall(border.neighbour()))
                                .map(Border::neighbour)
                                .map(shell::isInner)
                                .distinct()
                                .count()
                        == 1
                && face.perimeter()
                        < 2
                                * (shell.walls(FaceSettings.LIP_HEIGHT).value()
                                        + shell.gauge().unit());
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

    private double feet(List<FaceNode> lips) {
        return lips.stream().mapToDouble(this::foot).sum();
    }

    /** The length along which a face stands on the rim. */
    private double foot(FaceNode face) {
        return face.lengthOf(arc ->
                arc.isConcave() && isRim(arc.neighbour()) && shell.tilt(arc.neighbour()) < shell.tilt(face) - 20);
    }
}
