package org.thinwall.faces.paper;

import static org.thinwall.faces.shell.ShellSide.CANDIDATE_INNER;
import static org.thinwall.faces.shell.ShellSide.CANDIDATE_OUTER;
import static org.thinwall.faces.shell.ShellSide.CANDIDATE_WALL;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.PartingLabel;
import org.thinwall.faces.shell.ShellSide;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Separates inner from outer faces, and finds the parting line (4.1). */
public final class InnerOuterSeparation {
    private static final Rule IS_HOLE = Rule.of(
            "faces.through-hole",
            PUTRAYUDANTO.section("4.1.1"),
            "The faces of a through hole are neither inner nor outer.");
    private static final Rule MEETS_OUTER = Rule.of(
            "faces.edge.outer",
            PUTRAYUDANTO.section("4.1.3"),
            "A convex edge between a marked inner face and a candidate outer face is a candidate transition edge.");
    private static final Rule MEETS_WALL = Rule.of(
            "faces.edge.wall",
            PUTRAYUDANTO.section("4.1.3"),
            "An edge between an inner face and a candidate wall is a candidate transition edge if it is convex or "
                    + "bounds a fillet.");
    private static final Rule BEYOND_CONCAVE = Rule.of(
            "faces.edge.beyond",
            PUTRAYUDANTO.section("4.1.3"),
            "Where that edge is concave, the next convex edges beyond the candidate wall are taken in its place.");
    private static final Rule IS_INNER = Rule.of(
            "faces.side.inner",
            PUTRAYUDANTO.section("4.1.4"),
            "A group of faces between candidate transition edges is inner if one of them is level and rays "
                    + "upwards from it hit no face. Otherwise it is outer.");
    private static final Rule IS_AMBIGUOUS = Rule.of(
            "faces.parting.none",
            PUTRAYUDANTO.section("4.1.5"),
            "If the transition edges form no loop, the search is repeated with the edges of unmarked inner "
                    + "faces too.");
    private static final Rule IS_FALSE_LOOP = Rule.of(
            "faces.parting.false-loop",
            PUTRAYUDANTO.section("4.1.5"),
            "The outer faces within any loop but the longest become inner, unless one of them was a "
                    + "candidate outer face.");

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<ShellSide> sides;
    private final CandidateFaces candidates;
    private final Map<FaceNode, ShellSide> proposed = new LinkedHashMap<>();

    public InnerOuterSeparation(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        sides = shell.sides();
        candidates = new CandidateFaces(shell);
    }

    /** Follows figure 5. Returns the groups of candidate inner faces, which 4.4.3.5 looks at again. */
    public List<Set<FaceNode>> run() {
        trace.step("Through holes", this::setHolesAside);
        trace.step("1. Divide the faces into three types", candidates::divide);
        trace.step("2. Modify candidate inner and wall faces", candidates::regroup);
        shell.faces().forEach(face -> sides.of(face).ifPresent(side -> proposed.put(face, side)));
        List<Set<FaceNode>> candidateInnerGroups = Regions.components(shell.on(CANDIDATE_INNER));
        trace.step("3. Candidate transition edges", () -> markEdges(false));
        trace.step("4. Separate inner and outer faces", this::separate);
        trace.step("5. Check the loops of transition edges", this::checkLoops);
        return candidateInnerGroups;
    }

    private void setHolesAside() {
        shell.graph()
                .holes()
                .forEach(hole -> trace.check(IS_HOLE, hole.faces())
                        .is("is a through hole", hole.through())
                        .thenLabel(shell.proposedTypes(), FaceType.THROUGH_HOLE));
    }

    private void markEdges(boolean unmarkedToo) {
        for (FaceNode face : shell.faces(face -> was(face, CANDIDATE_INNER))) {
            for (Arc arc : face.arcs()) {
                if (was(arc.neighbour(), CANDIDATE_OUTER)) {
                    trace.check(MEETS_OUTER, arc.edge())
                            .via(face)
                            .is("is convex", arc.isConvex())
                            .is("the inner face is marked, or need not be", unmarkedToo || candidates.isMarked(face))
                            .thenLabel(shell.partingLabels(), PartingLabel.CANDIDATE_TRANSITION);
                } else if (was(arc.neighbour(), CANDIDATE_WALL)) {
                    markAtWall(arc);
                }
            }
        }
    }

    private void markAtWall(Arc arc) {
        if (!trace.check(MEETS_WALL, arc.edge())
                .via(arc.neighbour())
                .is(
                        "is convex or bounds a fillet",
                        arc.isConvex()
                                || arc.face().isBlend()
                                || arc.neighbour().isBlend())
                .thenLabel(shell.partingLabels(), PartingLabel.CANDIDATE_TRANSITION)) {
            Set<FaceNode> walls = Regions.grow(
                    List.of(arc.neighbour()), next -> !next.isConvex() && was(next.neighbour(), CANDIDATE_WALL));
            List<EdgeNode> beyond = Regions.boundary(walls).stream()
                    .filter(next -> next.isConvex() && !shell.partingLabels().has(next.edge()))
                    .map(Arc::edge)
                    .toList();
            if (!beyond.isEmpty()) {
                trace.check(BEYOND_CONCAVE, beyond)
                        .via(arc.edge())
                        .is("is concave", arc.isConcave())
                        .thenLabel(shell.partingLabels(), PartingLabel.CANDIDATE_TRANSITION);
            }
        }
    }

    private void separate() {
        for (Set<FaceNode> group : Regions.components(
                proposed.keySet(), arc -> !shell.partingLabels().has(arc.edge()))) {
            Limit level = shell.get(FaceSettings.DRAFT_ANGLE);
            Check check = trace.check(IS_INNER, group)
                    .atMost(
                            "least tilt",
                            group.stream().mapToDouble(shell::tilt).min().orElseThrow(),
                            level);
            if (check.holdsSoFar()) {
                check.is(
                        "rays upwards from a level face hit no face",
                        group.stream()
                                .filter(face -> shell.tilt(face) <= level.value())
                                .anyMatch(this::isOpenAbove));
            }
            ShellSide side = check.passes() ? ShellSide.INNER : ShellSide.OUTER;
            group.forEach(face -> sides.assign(face, side));
        }
    }

    private boolean isOpenAbove(FaceNode face) {
        return shell.lines()
                .firstHit("upwards", face, probe -> shell.frame().up())
                .isEmpty();
    }

    private void checkLoops() {
        if (trace.check(IS_AMBIGUOUS, Subject.PART)
                .atMost("loops (m_te)", shell.transitionLoops().size(), Limit.count(0))
                .passes()) {
            markEdges(true);
            separate();
        }
        List<List<Arc>> loops = shell.transitionLoops();
        for (List<Arc> loop : loops.subList(Math.min(1, loops.size()), loops.size())) {
            Set<FaceNode> enclosed =
                    Regions.grow(loop.stream().map(Arc::neighbour).toList(), arc -> shell.isOuter(arc.neighbour()));
            trace.check(IS_FALSE_LOOP, loop.stream().map(Arc::edge).toList())
                    .measured("outer faces within it", enclosed.size(), Unit.COUNT)
                    .isNot("one was a candidate outer face", enclosed.stream().anyMatch(candidates::wasOuter))
                    .then(() -> enclosed.forEach(face -> sides.assign(face, ShellSide.INNER)));
        }
        shell.markPartingLine();
    }

    private boolean was(FaceNode face, ShellSide candidate) {
        return proposed.get(face) == candidate;
    }
}
