package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Sighting;
import org.thinwall.model.study.Concavity;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Decides the wall type, and takes the protrusions out of the outer faces (4.4.3.5, 4.4.5). */
final class OuterProtrusions {
    // The text prints n_cif in the first condition, where the tilt is meant.
    private static final Rule IS_POCKET = Rule.of(
            "faces.outer.concave-wall",
            PUTRAYUDANTO.section("4.4.3.5"),
            "The wall is concave if a group of outer faces that were candidate inner faces has a level "
                    + "floor, and enough of them face each other.");
    private static final Rule BACKS_OUTER = Rule.of(
            "faces.outer-protrusion.backed",
            PUTRAYUDANTO.section("4.4.5.1"),
            "On a concave wall, an outer face with an outer face behind it is a protrusion.");
    private static final Rule IS_TOP = Rule.of(
            "faces.outer-protrusion.top",
            PUTRAYUDANTO.section("4.4.5.1"),
            "A wall is the top of a protrusion if it meets protrusion faces at as many convex edges as "
                    + "concave ones, or more.");
    private static final Rule IS_ROOT = Rule.of(
            "faces.outer-protrusion.fillet",
            PUTRAYUDANTO.section("4.4.5.1"),
            "A fillet is a protrusion if it touches more protrusion faces than walls. On a tie, it is one "
                    + "if its edges with protrusions are at least as long as those with walls.");
    private static final Rule IS_HOLLOW = Rule.of(
            "faces.outer-protrusion.hollow",
            PUTRAYUDANTO.section("4.4.5.1"),
            "A group of protrusion faces becomes bottom if no face of the group lies behind another.");
    private static final Rule IS_PAIRED = Rule.of(
            "faces.outer-protrusion.paired",
            PUTRAYUDANTO.section("4.4.5.2"),
            "On a non-concave wall, an outer face away from the rim is a protrusion if another such face or a hole "
                    + "lies behind it.");
    private static final Rule CONTINUES = Rule.of(
            "faces.outer-protrusion.convex",
            PUTRAYUDANTO.section("4.4.5.2"),
            "An outer face that meets a protrusion at a convex edge is a protrusion.");

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;

    OuterProtrusions(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        types = shell.proposedTypes();
    }

    void classifyWallType(List<Set<FaceNode>> candidateInnerGroups) {
        List<FaceNode> outside = candidateInnerGroups.stream()
                .flatMap(Set::stream)
                .filter(shell::isOuter)
                .toList();
        shell.kind().setWall(Regions.components(outside).stream().anyMatch(this::isPocket));
    }

    void extract(Set<FaceNode> concaveBottom) {
        List<FaceNode> faces = shell.typed(OUTER_WALL, OUTER_BOTTOM, FLANGE).stream()
                .filter(face -> !concaveBottom.contains(face))
                .toList();
        if (shell.kind().wall() == Concavity.CONCAVE) {
            fromConcaveWall(faces);
        } else {
            fromNonConcaveWall(faces);
        }
    }

    private boolean isPocket(Set<FaceNode> group) {
        Check check = trace.check(IS_POCKET, group)
                .atMost(
                        "least tilt",
                        group.stream().mapToDouble(shell::tilt).min().orElseThrow(),
                        shell.get(FaceSettings.DRAFT_ANGLE));
        if (check.holdsSoFar()) {
            long facing = group.stream()
                    .flatMap(face -> shell.lines().ahead(face).stream())
                    .filter(seen -> group.contains(seen.face()))
                    .count();
            check.atLeast(
                    "faces whose rays hit the group (n_cif)", (double) facing, shell.get(FaceSettings.MIN_POCKET_HITS));
        }
        return check.passes();
    }

    private void fromConcaveWall(List<FaceNode> faces) {
        faces.forEach(face -> trace.check(BACKS_OUTER, face)
                .is("an outer face is behind it", isBackedBy(face, shell::isOuter))
                .thenLabel(types, OUTER_PROTRUSION));
        shell.faces(face -> shell.is(face, OUTER_WALL) && shell.touches(face, OUTER_PROTRUSION))
                .forEach(this::tryTop);
        faces.stream()
                .filter(face -> face.isBlend() && !isProtrusion(face) && shell.touches(face, OUTER_PROTRUSION))
                .toList()
                .forEach(this::tryRootFillet);
        for (Set<FaceNode> group : Regions.components(shell.typed(OUTER_PROTRUSION))) {
            trace.check(IS_HOLLOW, group)
                    .isNot(
                            "a face of the group lies behind another",
                            group.stream().anyMatch(face -> isBackedBy(face, group::contains)))
                    .thenLabel(types, OUTER_BOTTOM);
        }
    }

    private void tryTop(FaceNode wall) {
        List<Arc> arcs = wall.arcs().stream()
                .filter(arc -> isProtrusion(arc.neighbour()))
                .toList();
        trace.check(IS_TOP, wall)
                .atLeast(
                        "convex edges (c_v)",
                        (double) arcs.stream().filter(Arc::isConvex).count(),
                        Limit.count((int) arcs.stream().filter(Arc::isConcave).count()))
                .thenLabel(types, OUTER_PROTRUSION);
    }

    private void tryRootFillet(FaceNode fillet) {
        long protrusions =
                fillet.neighbours().stream().filter(this::isProtrusion).count();
        long walls = fillet.neighbours().stream()
                .filter(face -> shell.is(face, OUTER_WALL))
                .count();
        Check check = trace.check(IS_ROOT, fillet)
                .atLeast("adjacent protrusion faces (c_p)", (double) protrusions, Limit.count((int) walls));
        if (protrusions == walls) {
            check.atLeast(
                    "length of its edges with protrusions (l_p)",
                    fillet.lengthOf(arc -> isProtrusion(arc.neighbour())),
                    Limit.length(fillet.lengthOf(arc -> shell.is(arc.neighbour(), OUTER_WALL))));
        }
        check.thenLabel(types, OUTER_PROTRUSION);
    }

    private void fromNonConcaveWall(List<FaceNode> faces) {
        Set<FaceNode> away = faces.stream()
                .filter(face -> !shell.touches(face, FaceType.TRANSITION))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Predicate<FaceNode> partner = face -> (face.hole().isPresent() && !shell.isInner(face))
                || (away.contains(face) && isBackedBy(face, shell::isOuter));
        away.forEach(face -> trace.check(IS_PAIRED, face)
                .is("another such face or a hole lies behind it", isBackedBy(face, partner))
                .thenLabel(types, OUTER_PROTRUSION));
        Regions.grow(
                shell.typed(OUTER_PROTRUSION),
                arc -> away.contains(arc.neighbour())
                        && trace.check(CONTINUES, arc.neighbour())
                                .via(arc.face())
                                .is("the edge is convex", arc.isConvex())
                                .thenLabel(types, OUTER_PROTRUSION));
    }

    private boolean isBackedBy(FaceNode face, Predicate<FaceNode> test) {
        return shell.lines().behind(face).map(Sighting::face).filter(test).isPresent();
    }

    private boolean isProtrusion(FaceNode face) {
        return shell.is(face, OUTER_PROTRUSION);
    }
}
