package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.List;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Groups the inner faces that are left, and tells protrusions from stray pieces of wall and bottom (4.3.4). */
final class InnerProtrusions {
    private static final Rule BACKS_ITSELF = Rule.of(
            "faces.inner-protrusion.backed",
            PUTRAYUDANTO.section("4.3.4"),
            "A group of leftover faces is a protrusion if an inner face or a hole lies behind one of them.");
    private static final Rule STANDS_FREE = Rule.of(
            "faces.inner-protrusion.free",
            PUTRAYUDANTO.section("4.3.4"),
            "Any other group of several faces is a protrusion if one of them touches no bottom, and rays "
                    + "along its normal hit no face (k is false).");
    private static final Rule TAKES_FILLET = Rule.of(
            "faces.inner-protrusion.fillet",
            PUTRAYUDANTO.section("4.3.4"),
            "A fillet that rests on a protrusion is part of it.");
    private static final Rule IS_STRAY_WALL = Rule.of(
            "faces.inner-protrusion.stray",
            PUTRAYUDANTO.section("4.3.4"),
            "A face of any other group is a wall if it is upright and the group touches a wall; else it is a bottom.");

    private final ThinShell shell;
    private final Recorder trace;

    InnerProtrusions(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
    }

    void classify(List<FaceNode> leftovers) {
        for (Set<FaceNode> group : Regions.components(leftovers)) {
            if (!backsItself(group) && !standsFree(group)) {
                boolean atWall = shell.touches(group, INNER_WALL);
                group.forEach(face ->
                        shell.proposedTypes().assign(face, isStrayWall(face, atWall) ? INNER_WALL : INNER_BOTTOM));
            }
        }
        Regions.grow(shell.typed(INNER_PROTRUSION), this::takesFillet);
    }

    private boolean takesFillet(Arc arc) {
        FaceNode next = arc.neighbour();
        return (shell.is(next, INNER_WALL) || shell.is(next, INNER_BOTTOM))
                && next.isBlend()
                && trace.check(TAKES_FILLET, next)
                        .via(arc.face())
                        .is(
                                "the fillet rests on the protrusion",
                                next.blend().orElseThrow().supports().contains(arc.face()))
                        .thenLabel(shell.proposedTypes(), INNER_PROTRUSION);
    }

    private boolean backsItself(Set<FaceNode> group) {
        long backed = group.stream()
                .flatMap(face -> shell.lines().behind(face).stream())
                .filter(seen -> shell.isInner(seen.face()) || seen.face().hole().isPresent())
                .count();
        return trace.check(BACKS_ITSELF, group)
                .atLeast("faces with an inner face or a hole behind them", (double) backed, Limit.count(1))
                .thenLabel(shell.proposedTypes(), INNER_PROTRUSION);
    }

    private boolean standsFree(Set<FaceNode> group) {
        Check check = trace.check(STANDS_FREE, group).atLeast("faces", group.size(), Limit.count(2));
        if (check.holdsSoFar()) {
            check.is(
                    "one touches no bottom, and its rays hit no face",
                    group.stream()
                            .anyMatch(face -> !shell.touches(face, INNER_BOTTOM)
                                    && shell.lines().ahead(face).isEmpty()));
        }
        return check.thenLabel(shell.proposedTypes(), INNER_PROTRUSION);
    }

    private boolean isStrayWall(FaceNode face, boolean atWall) {
        return trace.check(IS_STRAY_WALL, face)
                .is("its group touches a wall", atWall)
                .atMost("angle from upright", Math.abs(shell.tilt(face) - 90), shell.get(FaceSettings.DRAFT_ANGLE))
                .passes();
    }
}
