package org.thinwall.faces.paper;

import static org.thinwall.faces.shell.ShellSide.CANDIDATE_INNER;
import static org.thinwall.faces.shell.ShellSide.CANDIDATE_OUTER;
import static org.thinwall.faces.shell.ShellSide.CANDIDATE_WALL;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.OpeningFrame;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ShellSide;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Probe;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Steps 1 and 2 of the separation: candidate inner, wall and outer faces (4.1.1, 4.1.2). */
final class CandidateFaces {
    private static final Rule IS_OUTER = Rule.of(
            "faces.candidate.outer",
            PUTRAYUDANTO.section("4.1.1"),
            "A face is a candidate outer face if it faces down and rays along its normal hit no other face.");
    private static final Rule IS_UPRIGHT = Rule.of(
            "faces.candidate.region",
            PUTRAYUDANTO.section("4.1.1"),
            "A face that does not overhang is in region I, and is judged by its neighbours.");
    private static final Rule IS_APART = Rule.of(
            "faces.candidate.apart",
            PUTRAYUDANTO.section("4.1.1"),
            "A face of region I that touches no candidate outer face is a candidate inner face.");
    private static final Rule IS_WALL = Rule.of(
            "faces.candidate.wall",
            PUTRAYUDANTO.section("4.1.1"),
            "A face beside a candidate outer face is a candidate wall if it faces sideways and rays in that "
                    + "direction hit no other face. Otherwise it is a candidate inner face, and is marked.");
    private static final Rule IS_ENCLOSED = Rule.of(
            "faces.candidate.enclosed",
            PUTRAYUDANTO.section("4.1.1"),
            "An overhanging face is a candidate inner face if rays from it hit the part on all four sides "
                    + "and below. Otherwise it is a candidate wall.");
    private static final Rule IS_OPEN_GROUP = Rule.of(
            "faces.candidate.open-group",
            PUTRAYUDANTO.section("4.1.2"),
            "A group of candidate inner faces becomes candidate walls if few rays along their normals hit "
                    + "the group itself.");
    private static final Rule IS_LOOSE_WALL = Rule.of(
            "faces.candidate.loose-wall",
            PUTRAYUDANTO.section("4.1.2"),
            "A group of candidate walls that touches no candidate outer face becomes candidate inner faces.");

    /**
     * In degrees: a fillet leads down towards the outer bottom if it is tilted this much further than the face before
     * it.
     */
    private static final double MIN_FILLET_TURN = 1;

    /** A face faces up if most of its samples do. */
    private static final double MIN_UPWARD_FRACTION = 0.5;

    /** An enclosed face is blocked on all four sides and below. */
    private static final Limit ALL_FIVE_DIRECTIONS = Limit.count(5);

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<ShellSide> sides;
    private final Set<FaceNode> marked = new HashSet<>();
    private final Set<FaceNode> outer = new HashSet<>();

    CandidateFaces(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        sides = shell.sides();
    }

    /**
     * Whether a face is marked, in the paper's sense: step 1 made it a candidate inner face although it touches a
     * candidate outer face.
     */
    boolean isMarked(FaceNode face) {
        return marked.contains(face);
    }

    /** Whether step 1 took a face for outer. */
    boolean wasOuter(FaceNode face) {
        return outer.contains(face);
    }

    void divide() {
        List<FaceNode> faces = shell.faces(face -> !face.isThroughHole());
        for (FaceNode face : faces) {
            if (isOuter(face)) {
                outer.add(face);
            }
        }
        for (FaceNode face : faces) {
            if (!outer.contains(face)) {
                boolean upright = trace.check(IS_UPRIGHT, face)
                        .atMost(
                                "tilt",
                                shell.tilt(face),
                                shell.get(FaceSettings.DRAFT_ANGLE).plus(90))
                        .passes();
                sides.assign(face, upright ? byNeighbours(face) : byEnclosure(face));
            }
        }
    }

    void regroup() {
        for (Set<FaceNode> group : Regions.components(shell.on(CANDIDATE_INNER))) {
            Limit enough = shell.get(FaceSettings.MIN_INNER_HITS);
            trace.check(IS_OPEN_GROUP, group)
                    .below("rays that hit the group itself", hitsWithin(group, enough), enough)
                    .thenLabel(sides, CANDIDATE_WALL);
        }
        for (Set<FaceNode> group : Regions.components(shell.on(CANDIDATE_WALL))) {
            trace.check(IS_LOOSE_WALL, group)
                    .isNot(
                            "touches a candidate outer face",
                            Regions.around(group).stream().anyMatch(outer::contains))
                    .thenLabel(sides, CANDIDATE_INNER);
        }
    }

    /**
     * Counts the rays along a group's normals that hit the group, until there are enough. The text casts from the
     * group's centroid, which need not lie on it, so we cast from each face.
     */
    private double hitsWithin(Set<FaceNode> group, Limit enough) {
        long hits = 0;
        for (Iterator<FaceNode> faces = group.iterator(); faces.hasNext() && hits < enough.value(); ) {
            hits += shell.lines().cast("along the normal", faces.next(), Probe::normal).stream()
                    .flatMap(Optional::stream)
                    .filter(seen -> group.contains(seen.face()))
                    .count();
        }
        return (double) hits;
    }

    private boolean isOuter(FaceNode face) {
        Limit down = shell.get(FaceSettings.FACING_DOWN);
        Check check = trace.check(IS_OUTER, face).above("tilt", shell.tilt(face), down);
        if (check.holdsSoFar()) {
            check.isNot(
                    "rays along its normal hit a face",
                    shell.lines().ahead(face).isPresent());
        }
        return check.thenLabel(sides, CANDIDATE_OUTER);
    }

    private ShellSide byNeighbours(FaceNode face) {
        if (trace.check(IS_APART, face)
                .isNot("touches a candidate outer face", touchesOuter(face))
                .passes()) {
            return CANDIDATE_INNER;
        }
        OpeningFrame frame = shell.frame();
        double looksUp = Sampling.fraction(
                shell.lines().samples(face),
                probe -> frame.nearestAxis(probe.normal()).equals(frame.up()));
        boolean blocked = shell.lines()
                .firstHit("along the nearest axis", face, probe -> frame.nearestAxis(probe.normal()))
                .isPresent();
        if (trace.check(IS_WALL, face)
                .isNot("faces up", looksUp > MIN_UPWARD_FRACTION)
                .isNot("rays along the nearest axis hit a face (C2)", blocked)
                .passes()) {
            return CANDIDATE_WALL;
        }
        marked.add(face);
        return CANDIDATE_INNER;
    }

    /** Whether a face touches a candidate outer face, directly or past fillets (section 3). */
    private boolean touchesOuter(FaceNode face) {
        Set<FaceNode> reached = Regions.grow(
                List.of(face),
                arc -> arc.neighbour().isBlend()
                        && shell.tilt(arc.neighbour()) > shell.tilt(arc.face()) + MIN_FILLET_TURN);
        return Regions.around(reached).stream().anyMatch(outer::contains);
    }

    private ShellSide byEnclosure(FaceNode face) {
        int blocked = shell.lines()
                .countBlocked("sideways and down", face, shell.frame().levelAndDown());
        return trace.check(IS_ENCLOSED, face)
                        .atLeast("blocked directions (C5)", blocked, ALL_FIVE_DIRECTIONS)
                        .passes()
                ? CANDIDATE_INNER
                : CANDIDATE_WALL;
    }
}
