package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.Blend;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the chamfers, and how the other faces would meet without them and the fillets. */
final class Borders {
    private static final Rule IS_CHAMFER = Rule.ours(
            "faces.chamfer",
            "A narrow face is a chamfer if both its long edges are convex, or both concave, and the surface "
                    + "turns by 12° to 68° at each.");

    private static final Rule IS_FILLET = Rule.ours(
            "faces.fillet",
            "A blend counts as a fillet, and goes with the faces that it joins, if its radius is at most "
                    + "about four wall thicknesses.");

    /** In walls. */
    private static final Limit WIDEST_FILLET = Limit.of(4.1, Unit.RATIO);
    /** The turn at each side of a chamfer, in degrees. */
    private static final double LEAST_TURN = 12;

    private static final double MOST_TURN = 68;

    private final Shell shell;
    /** The arcs from each fillet or chamfer to the faces that it rests on. */
    private final Map<FaceNode, List<Arc>> springs = new HashMap<>();

    private final Set<FaceNode> convex = new HashSet<>();
    private final Map<FaceNode, List<Border>> known = new HashMap<>();

    Borders(Shell shell) {
        this.shell = shell;
    }

    void find() {
        for (FaceNode face : shell.faces(face -> !face.isThroughHole())) {
            face.blendOfAnyRadius()
                    .filter(blend -> isFillet(face, blend))
                    .ifPresentOrElse(blend -> add(face, blend.springs(), blend.convex()), () -> tryChamfer(face));
        }
        // Fillets that rest only on each other are all that there is of some feature.
        shell.faces(face -> supports(face).isEmpty()).forEach(springs::remove);
    }

    boolean isFilletOrChamfer(FaceNode face) {
        return springs.containsKey(face);
    }

    /** The face itself or, for a fillet or chamfer, the other faces that it rests on in the end. */
    List<FaceNode> supports(FaceNode face) {
        List<FaceNode> reached = new ArrayList<>(List.of(face));
        for (int i = 0; i < reached.size(); i++) {
            for (Arc spring : springs.getOrDefault(reached.get(i), List.of())) {
                if (!reached.contains(spring.neighbour())) {
                    reached.add(spring.neighbour());
                }
            }
        }
        return reached.stream().filter(other -> !isFilletOrChamfer(other)).toList();
    }

    boolean isConvex(FaceNode fillet) {
        return convex.contains(fillet);
    }

    List<Border> of(FaceNode face) {
        return known.computeIfAbsent(face, this::measure);
    }

    /** The length of those borders of a face that pass a test. */
    double length(FaceNode face, Predicate<Border> test) {
        double length = 0;
        for (Border border : of(face)) {
            length += test.test(border) ? border.length() : 0;
        }
        return length;
    }

    /** Of a face's borders that pass the first test, the share that passes the second. */
    double share(FaceNode face, Predicate<Border> among, Predicate<Border> test) {
        double whole = length(face, among);
        return whole == 0 ? 0 : length(face, among.and(test)) / whole;
    }

    private List<Border> measure(FaceNode face) {
        List<Border> borders = new ArrayList<>();
        for (int loop = 0; loop < face.loops().size(); loop++) {
            for (Arc arc : face.loops().get(loop)) {
                boolean crossed =
                        springs.getOrDefault(arc.neighbour(), List.of()).contains(arc.twin());
                int bend = crossed ? (convex.contains(arc.neighbour()) ? 1 : -1) : bend(arc);
                List<FaceNode> beyond = supports(arc.neighbour()).stream()
                        .filter(other ->
                                !other.equals(face) && !(crossed && face.group().contains(other)))
                        .toList();
                double rise = -arc.middle().inward().dot(shell.frame().up());
                for (FaceNode other : beyond) {
                    borders.add(new Border(other, arc.length() / beyond.size(), bend, loop == 0, rise));
                }
            }
        }
        return borders;
    }

    private static int bend(Arc arc) {
        return Boolean.compare(arc.isConvex(), arc.isConcave());
    }

    private boolean isFillet(FaceNode face, Blend blend) {
        return shell.trace()
                .check(IS_FILLET, face)
                .atMost(
                        "radius",
                        blend.radius(),
                        WIDEST_FILLET.ofLength(shell.gauge().unit()))
                .passes();
    }

    private void tryChamfer(FaceNode face) {
        for (int bend : new int[] {1, -1}) {
            List<Arc> sides = face.arcs().stream()
                    .filter(arc -> bend * arc.edge().angle() > LEAST_TURN
                            && bend * arc.edge().angle() < MOST_TURN)
                    .filter(arc -> Regions.length(arc.group()) > face.width())
                    .toList();
            if (sides.size() > 1 && isChamfer(face, sides)) {
                add(face, sides, bend > 0);
                return;
            }
        }
    }

    private boolean isChamfer(FaceNode face, List<Arc> sides) {
        return shell.trace()
                .check(IS_CHAMFER, face)
                .via(sides.stream().map(Arc::neighbour).distinct().toList())
                .atLeast(
                        "share of its perimeter in those edges",
                        Regions.length(sides) / face.perimeter(),
                        Limit.of(0.7, Unit.RATIO))
                .atMost("width", face.width(), shell.walls(FaceSettings.STEP_HEIGHT))
                .is(
                        "it slopes between level or upright faces, or is narrower than its neighbours",
                        sides.stream()
                                .map(Arc::neighbour)
                                .allMatch(other -> isSquare(other) == isSquare(face)
                                        ? other.width() > 1.01 * face.width()
                                        : isSquare(other)))
                .passes();
    }

    /** Whether a face is about level or upright. */
    private boolean isSquare(FaceNode face) {
        return Math.abs(shell.tilt(face) % 90 - 45) > 45 - LEAST_TURN;
    }

    private void add(FaceNode face, List<Arc> sides, boolean isConvex) {
        springs.put(face, sides);
        if (isConvex) {
            convex.add(face);
        }
    }
}
