package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.Convexity;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Shape;
import org.thinwall.graph.Sighting;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Sorts the inner faces into walls, bottoms, step walls and protrusions (4.3). */
public final class InnerFaces {
    private static final Rule HANGS_FROM_RIM = Rule.of(
            "faces.wall.rim",
            PUTRAYUDANTO.section("4.3.1"),
            "An inner face that meets a transition face at a convex edge is a wall.");
    private static final Rule IS_STEEP = Rule.of(
            "faces.wall.steep",
            PUTRAYUDANTO.section("4.3.1"),
            "A face that continues a wall over a convex edge is a wall if it is steep.");
    // The text also keeps only one wall per outer face, which would lose a wall that ribs cut into pieces.
    private static final Rule IS_UNBACKED = Rule.of(
            "faces.wall.unbacked",
            PUTRAYUDANTO.section("4.3.1"),
            "An inner wall loses that type if no outer face lies behind it.");
    // The text prints "greater than" for the tilt, but a bottom is nearly level.
    private static final Rule IS_FLOOR = Rule.of(
            "faces.bottom.floor",
            PUTRAYUDANTO.section("4.3.2"),
            "A level face is a bottom if its outer loop is concave except at holes, and it is neither a "
                    + "fillet nor the floor of a blind hole.");
    private static final Rule JOINS_FLOOR = Rule.of(
            "faces.bottom.fillet",
            PUTRAYUDANTO.section("4.3.2"),
            "A face at the outer loop of a bottom is a bottom if it is a fillet, or meets it at a convex edge.");
    private static final Rule IS_CUT_OFF = Rule.of(
            "faces.bottom.isolated",
            PUTRAYUDANTO.section("4.3.2"),
            "A fillet between a wall and faces that have no type yet is a piece of bottom that ribs cut off.");
    private static final Rule IS_RAISED = Rule.of(
            "faces.bottom.raised",
            PUTRAYUDANTO.section("4.3.2"),
            "Of two bottoms that meet at a sharp concave edge, the higher loses that type.");
    private static final Rule IS_STEP_WALL = Rule.of(
            "faces.step-wall",
            PUTRAYUDANTO.section("4.3.3"),
            "A group of faces is a step wall if it has no inner face behind it, "
                    + "and lies below the faces that the walls stand on.");

    /** Heights that differ by less than this are equal but for rounding. */
    private static final Limit HEIGHT_TOLERANCE = Limit.length(1e-3);

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;

    public InnerFaces(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        types = shell.proposedTypes();
    }

    public void run() {
        trace.step("Walls", this::findWalls);
        trace.step("Bottoms", this::findBottoms);
        trace.step("Step walls", this::findStepWalls);
        trace.step("Protrusions", () -> new InnerProtrusions(shell).classify(untyped()));
    }

    /** Finds the walls (4.3.1), from the rim downwards. */
    private void findWalls() {
        for (FaceNode face : untyped()) {
            if (shell.touches(face, TRANSITION)) {
                trace.check(HANGS_FROM_RIM, face)
                        .is(
                                "the edge is convex",
                                face.arcs().stream()
                                        .anyMatch(arc -> arc.isConvex() && shell.is(arc.neighbour(), TRANSITION)))
                        .thenLabel(types, INNER_WALL);
            }
        }
        Regions.grow(
                shell.typed(INNER_WALL),
                arc -> isUntyped(arc.neighbour())
                        && arc.isConvex()
                        && trace.check(IS_STEEP, arc.neighbour())
                                .via(arc.face())
                                .above("tilt", shell.tilt(arc.neighbour()), shell.get(FaceSettings.WALL_TILT))
                                .thenLabel(types, INNER_WALL));
        for (FaceNode wall : shell.typed(INNER_WALL)) {
            List<FaceNode> behind =
                    shell.lines().behind(wall).map(Sighting::face).stream().toList();
            trace.check(IS_UNBACKED, wall)
                    .via(behind)
                    .isNot("an outer face is behind it", behind.stream().anyMatch(shell::isOuter))
                    .then(() -> types.remove(wall));
        }
    }

    /** Finds the bottoms (4.3.2), from the level floors outwards. */
    private void findBottoms() {
        for (FaceNode face : untyped()) {
            trace.check(IS_FLOOR, face)
                    .below("tilt", shell.tilt(face), shell.get(FaceSettings.WALL_TILT))
                    .isNot("is a fillet", face.isBlend())
                    .isNot(
                            "is the floor of a blind hole",
                            face.hole()
                                    .filter(hole -> hole.faces().stream()
                                                    .filter(other -> other.shape() == Shape.PLANE)
                                                    .count()
                                            == 1)
                                    .isPresent())
                    .is(
                            "its outer loop is concave",
                            outerLoop(face).stream()
                                    .allMatch(arc -> arc.isConcave()
                                            || arc.neighbour().hole().isPresent()))
                    .thenLabel(types, INNER_BOTTOM);
        }
        Regions.grow(shell.typed(INNER_BOTTOM), this::joinsFloor);
        for (FaceNode face : untyped()) {
            if (face.isBlend() && shell.touches(face, INNER_WALL)) {
                trace.check(IS_CUT_OFF, face)
                        .is("is concave", !face.blend().orElseThrow().convex())
                        .is(
                                "touches a face with no type",
                                face.neighbours().stream().anyMatch(this::isUntyped))
                        .thenLabel(types, INNER_BOTTOM);
            }
        }
        shell.typed(INNER_BOTTOM).forEach(this::dropIfRaised);
    }

    private boolean joinsFloor(Arc arc) {
        FaceNode next = arc.neighbour();
        return isUntyped(next)
                && outerLoop(arc.face()).contains(arc)
                && trace.check(JOINS_FLOOR, next)
                        .via(arc.face())
                        .is(
                                "is a fillet or meets it convexly",
                                next.isBlend()
                                        ? arc.isSmooth()
                                        : arc.isConvex()
                                                && !arc.isSmooth()
                                                && !arc.face().isBlend())
                        .thenLabel(types, INNER_BOTTOM);
    }

    private void dropIfRaised(FaceNode face) {
        for (Arc arc : face.arcs()) {
            if (arc.edge().convexity() == Convexity.SHARP_CONCAVE
                    && shell.is(face, INNER_BOTTOM)
                    && shell.is(arc.neighbour(), INNER_BOTTOM)) {
                trace.check(IS_RAISED, face)
                        .via(arc.neighbour())
                        .above(
                                "height above the other bottom",
                                shell.height(face) - shell.height(arc.neighbour()),
                                HEIGHT_TOLERANCE)
                        .then(() -> types.remove(face));
            }
        }
    }

    /**
     * Finds the step walls (4.3.3). The paper's reference faces f_r are here the ledges: the level faces that walls
     * stand on. A ledge with no type yet becomes step wall too.
     */
    private void findStepWalls() {
        Set<FaceNode> ledges = new LinkedHashSet<>(shell.faces(face -> (isUntyped(face) || shell.is(face, INNER_BOTTOM))
                && shell.touches(face, INNER_WALL)
                && shell.tilt(face) < shell.get(FaceSettings.WALL_TILT).value()));
        List<FaceNode> rest =
                untyped().stream().filter(face -> !ledges.contains(face)).toList();
        for (Set<FaceNode> group : Regions.components(rest)) {
            List<FaceNode> above = Regions.boundary(group).stream()
                    .filter(Arc::isConvex)
                    .map(Arc::neighbour)
                    .filter(ledges::contains)
                    .distinct()
                    .toList();
            if (!above.isEmpty()) {
                trace.check(IS_STEP_WALL, group)
                        .via(above)
                        .isNot(
                                "an inner face lies behind one of them",
                                group.stream()
                                        .flatMap(face -> shell.lines().behind(face).stream())
                                        .map(Sighting::face)
                                        .anyMatch(shell::isInner))
                        .below("height (h_g)", highest(group), Limit.length(highest(above)))
                        .then(() -> Stream.concat(above.stream().filter(this::isUntyped), group.stream())
                                .forEach(face -> types.assign(face, INNER_STEP_WALL)));
            }
        }
    }

    private double highest(Collection<FaceNode> faces) {
        return faces.stream().mapToDouble(shell::height).max().orElseThrow();
    }

    private static List<Arc> outerLoop(FaceNode face) {
        return face.loops().isEmpty() ? List.of() : face.loops().get(0);
    }

    private List<FaceNode> untyped() {
        return shell.faces(this::isUntyped);
    }

    private boolean isUntyped(FaceNode face) {
        return shell.isInner(face) && !types.has(face);
    }
}
