package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeLoop;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Sorts the outer faces into walls, bottoms, flanges and protrusions (4.4). */
public final class OuterFaces {
    private static final Rule ON_PARTING_LINE = Rule.of(
            "faces.outer.parting", PUTRAYUDANTO.section("4.4.1"), "An outer face on the parting line is a wall.");
    private static final Rule OVERHANGS = Rule.of(
            "faces.outer.region",
            PUTRAYUDANTO.section("4.4.1"),
            "An outer face that overhangs is in region II, and is judged by the inner faces level with it.");
    // The text casts in six directions and counts to five. Leaving out downwards fits its figure.
    private static final Rule IS_SUNK = Rule.of(
            "faces.outer.sunk",
            PUTRAYUDANTO.section("4.4.1"),
            "An outer face is a bottom if rays from it hit the part on all four sides and above. Otherwise "
                    + "it is a wall.");
    private static final Rule IS_BELOW = Rule.of(
            "faces.outer.below",
            PUTRAYUDANTO.section("4.4.1"),
            "An overhanging face with no inner face level with it is a bottom.");
    private static final Rule IS_BESIDE = Rule.of(
            "faces.outer.beside",
            PUTRAYUDANTO.section("4.4.1"),
            "An overhanging face with inner faces on one side only is a bottom if it faces down; else it is a wall.");
    private static final Rule IS_CONCAVE_BOTTOM = Rule.of(
            "faces.outer.concave-bottom",
            PUTRAYUDANTO.section("4.4.2"),
            "The bottom is concave if its outermost part is a ring, "
                    + "whose inner sides have the outer wall behind them.");
    private static final Rule IS_STEP = Rule.of(
            "faces.transition.step",
            PUTRAYUDANTO.section("4.4.3.1"),
            "The rim is a step if one upward outer face touches all the walls on the parting line. "
                    + "They all become transition faces.");

    /** A sunk face is blocked on all four sides and above. */
    private static final Limit ALL_FIVE_DIRECTIONS = Limit.count(5);

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;
    private final Set<FaceNode> atPartingLine;

    public OuterFaces(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        types = shell.proposedTypes();
        atPartingLine =
                shell.partingLine().stream().map(Arc::neighbour).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Follows figure 10, given the groups of candidate inner faces from the separation. */
    public void run(List<Set<FaceNode>> candidateInnerGroups) {
        OuterWallsAndBottoms wallsAndBottoms = new OuterWallsAndBottoms(shell, atPartingLine);
        OuterProtrusions protrusions = new OuterProtrusions(shell);
        trace.step(
                "1. Walls and bottoms",
                () -> shell.faces(face -> shell.isOuter(face) && !types.has(face))
                        .forEach(face -> types.assign(face, wallOrBottom(face))));
        Set<FaceNode> concaveBottom = trace.stepFor("2. Concave or non-concave bottom", this::findConcaveBottom);
        trace.step("3. Update the transition faces", this::findStep);
        trace.step("4. Modify bottoms and walls", wallsAndBottoms::modify);
        trace.step("5. Flanges", () -> new FlangeFinder(shell).find());
        trace.step("6. Final walls and bottoms", wallsAndBottoms::settle);
        trace.step("7. Concave or non-concave wall", () -> protrusions.classifyWallType(candidateInnerGroups));
        trace.step("9. Protrusions", () -> protrusions.extract(concaveBottom));
    }

    /** The first division of the outer faces (4.4.1). */
    private FaceType wallOrBottom(FaceNode face) {
        if (trace.check(ON_PARTING_LINE, face)
                .is("is on the parting line", atPartingLine.contains(face))
                .passes()) {
            return OUTER_WALL;
        }
        if (!trace.check(OVERHANGS, face)
                .above(
                        "tilt",
                        shell.tilt(face),
                        shell.get(FaceSettings.DRAFT_ANGLE).plus(90))
                .passes()) {
            return byEnclosure(face);
        }
        int inner = shell.lines()
                .countBacked("sideways, for inner faces", face, shell.frame().level(), shell::isInner);
        if (trace.check(IS_BELOW, face)
                .atMost("directions with an inner face (C4)", inner, Limit.count(0))
                .passes()) {
            return OUTER_BOTTOM;
        }
        if (inner > 1) {
            return byEnclosure(face);
        }
        return trace.check(IS_BESIDE, face)
                        .above("tilt", shell.tilt(face), shell.get(FaceSettings.FACING_DOWN))
                        .passes()
                ? OUTER_BOTTOM
                : OUTER_WALL;
    }

    private FaceType byEnclosure(FaceNode face) {
        List<Vec3> directions = Stream.concat(
                        shell.frame().level().stream(), Stream.of(shell.frame().up()))
                .toList();
        int blocked = shell.lines().countBlocked("sideways and up", face, directions);
        return trace.check(IS_SUNK, face)
                        .atLeast("blocked directions (C5)", blocked, ALL_FIVE_DIRECTIONS)
                        .passes()
                ? OUTER_BOTTOM
                : OUTER_WALL;
    }

    /** The ring and the concave walls of a sunken bottom (G_cb and G_cw), which are no protrusion (4.4.4). */
    private Set<FaceNode> findConcaveBottom() {
        Set<FaceNode> walls = Regions.grow(atPartingLine, arc -> shell.is(arc.neighbour(), OUTER_WALL));
        Set<FaceNode> ring = Regions.around(walls).stream()
                .filter(face -> shell.is(face, OUTER_BOTTOM)
                        && shell.tilt(face)
                                > shell.get(FaceSettings.FACING_DOWN).value())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<FaceNode> concaveBottom = Regions.grow(
                ring,
                arc -> shell.is(arc.neighbour(), OUTER_BOTTOM)
                        && shell.lines()
                                .behind(arc.neighbour())
                                .filter(hit -> walls.contains(hit.face()))
                                .isPresent());
        boolean concave = trace.check(IS_CONCAVE_BOTTOM, Subject.PART)
                .via(concaveBottom)
                .above("loops", EdgeLoop.around(ring).size(), Limit.count(1))
                .atLeast("concave walls (G_cw)", concaveBottom.size() - ring.size(), Limit.count(1))
                .passes();
        shell.kind().setBottom(concave);
        return concave ? concaveBottom : Set.of();
    }

    /** Moves the outer faces of a stepped rim to the transition faces (4.4.3.1). */
    private void findStep() {
        for (FaceNode shoulder : Regions.around(atPartingLine)) {
            if (shell.is(shoulder, OUTER_WALL)) {
                trace.check(IS_STEP, shoulder)
                        .via(atPartingLine)
                        .below("tilt", shell.tilt(shoulder), shell.get(FaceSettings.WALL_TILT))
                        .is(
                                "touches all walls on the parting line",
                                shoulder.neighbours().containsAll(atPartingLine))
                        .then(() -> {
                            Stream.concat(atPartingLine.stream(), Stream.of(shoulder))
                                    .forEach(face -> types.assign(face, TRANSITION));
                            shell.kind().setTransition(TransitionType.STEP);
                        });
            }
        }
    }
}
