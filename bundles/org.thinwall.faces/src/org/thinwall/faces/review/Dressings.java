package org.thinwall.faces.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** The fillets and chamfers, which only dress an edge. The review looks past them, at the plain faces. */
final class Dressings {
    private static final Rule IS_CHAMFER = Rule.ours(
            "faces.review.chamfer",
            "A narrow face that turns the same way at both its long sides, by less than a right angle, is a chamfer.");

    /** The turn at each side of a chamfer, in degrees. */
    private static final double LEAST_TURN = 12;

    private static final double MOST_TURN = 68;

    private final Shell shell;
    /** The arcs from each dressing to the faces that it rests on. */
    private final Map<FaceNode, List<Arc>> springs = new HashMap<>();

    private final Set<FaceNode> convex = new HashSet<>();

    Dressings(Shell shell) {
        this.shell = shell;
    }

    void find() {
        for (FaceNode face : shell.faces(face -> !face.isThroughHole())) {
            face.blend().ifPresentOrElse(blend -> add(face, blend.springs(), blend.convex()), () -> tryChamfer(face));
        }
        // Dressings that rest only on each other are all that there is of some feature.
        shell.faces(face -> supports(face).isEmpty()).forEach(springs::remove);
    }

    boolean contains(FaceNode face) {
        return springs.containsKey(face);
    }

    /** The face itself or, for a dressing, the plain faces that it rests on in the end. */
    List<FaceNode> supports(FaceNode face) {
        List<FaceNode> reached = new ArrayList<>(List.of(face));
        for (int i = 0; i < reached.size(); i++) {
            for (Arc spring : springs.getOrDefault(reached.get(i), List.of())) {
                if (!reached.contains(spring.neighbour())) {
                    reached.add(spring.neighbour());
                }
            }
        }
        return reached.stream().filter(other -> !contains(other)).toList();
    }

    /** The borders of a plain face. */
    List<Border> bordersOf(FaceNode face) {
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
                for (FaceNode other : beyond) {
                    borders.add(new Border(other, arc.length() / beyond.size(), bend, loop == 0));
                }
            }
        }
        return borders;
    }

    private static int bend(Arc arc) {
        return Boolean.compare(arc.isConvex(), arc.isConcave());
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
                        "share of its edge at those sides",
                        Regions.length(sides) / face.perimeter(),
                        Limit.of(0.7, Unit.RATIO))
                .atMost("width", face.width(), shell.walls(FaceSettings.STEP_HEIGHT))
                .is(
                        "slants between square faces, or is narrower than they are",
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
