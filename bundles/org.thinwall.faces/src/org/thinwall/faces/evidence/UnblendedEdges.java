package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.Blend;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the chamfers, and the edges that the other faces would share without chamfers and fillets. */
final class UnblendedEdges {
    private static final Rule IS_CHAMFER = Rule.ours(
            "faces.chamfer",
            "A narrow face is a chamfer if both its long edges are convex, or both concave, and the surface "
                    + "turns by 12° to 68° at each.");

    private static final Rule IS_FILLET = Rule.ours(
            "faces.fillet",
            "A blend counts as a fillet, and goes with the faces that it joins, if its radius is at most "
                    + "about four wall thicknesses.");

    /** In wall thicknesses. It is just over 4, so that rounding does not decide a radius of exactly 4. */
    private static final Limit MAX_FILLET_RADIUS = Limit.of(4.1, Unit.RATIO);
    /** In degrees: the least and the greatest angle between the normals at each long edge of a chamfer. */
    private static final double MIN_CHAMFER_ANGLE = 12;

    private static final double MAX_CHAMFER_ANGLE = 68;

    /** A chamfer is a strip: its long edges make up this much of its perimeter. */
    private static final Limit MIN_LONG_EDGE_FRACTION = Limit.of(0.7, Unit.RATIO);

    /** A neighbour must be wider by this factor, so that rounding makes no chamfer of one of several equal facets. */
    private static final double WIDER_FACTOR = 1.01;

    private final ThinShell shell;
    /** The spring edges of each fillet or chamfer: its coedges to the faces that it rests on. */
    private final Map<FaceNode, List<Arc>> springs = new HashMap<>();

    private final Set<FaceNode> convex = new HashSet<>();
    private final Map<FaceNode, List<UnblendedEdge>> known = new HashMap<>();

    UnblendedEdges(ThinShell shell) {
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

    List<UnblendedEdge> of(FaceNode face) {
        return known.computeIfAbsent(face, this::measure);
    }

    /** The length of those edges of a face that pass a test. */
    double length(FaceNode face, Predicate<UnblendedEdge> test) {
        double length = 0;
        for (UnblendedEdge edge : of(face)) {
            length += test.test(edge) ? edge.length() : 0;
        }
        return length;
    }

    /** Of a face's edges that pass the first test, the fraction that passes the second. */
    double fraction(FaceNode face, Predicate<UnblendedEdge> among, Predicate<UnblendedEdge> test) {
        double whole = length(face, among);
        return whole == 0 ? 0 : length(face, among.and(test)) / whole;
    }

    private List<UnblendedEdge> measure(FaceNode face) {
        List<UnblendedEdge> edges = new ArrayList<>();
        for (int loop = 0; loop < face.loops().size(); loop++) {
            for (Arc arc : face.loops().get(loop)) {
                boolean crossed =
                        springs.getOrDefault(arc.neighbour(), List.of()).contains(arc.twin());
                int convexity = crossed ? (convex.contains(arc.neighbour()) ? 1 : -1) : convexity(arc);
                List<FaceNode> beyond = supports(arc.neighbour()).stream()
                        .filter(other ->
                                !other.equals(face) && !(crossed && face.group().contains(other)))
                        .toList();
                double rise = -arc.middle().inward().dot(shell.frame().up());
                for (FaceNode other : beyond) {
                    edges.add(new UnblendedEdge(other, arc.length() / beyond.size(), convexity, loop == 0, rise));
                }
            }
        }
        return edges;
    }

    private static int convexity(Arc arc) {
        return Boolean.compare(arc.isConvex(), arc.isConcave());
    }

    private boolean isFillet(FaceNode face, Blend blend) {
        return shell.trace()
                .check(IS_FILLET, face)
                .atMost(
                        "radius",
                        blend.radius(),
                        MAX_FILLET_RADIUS.ofLength(shell.thickness().nominal()))
                .passes();
    }

    private void tryChamfer(FaceNode face) {
        for (int convexity : new int[] {1, -1}) {
            List<Arc> sides = face.arcs().stream()
                    .filter(arc -> convexity * arc.edge().angle() > MIN_CHAMFER_ANGLE
                            && convexity * arc.edge().angle() < MAX_CHAMFER_ANGLE)
                    .filter(arc -> Regions.length(arc.group()) > face.width())
                    .toList();
            if (sides.size() > 1 && isChamfer(face, sides)) {
                add(face, sides, convexity > 0);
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
                        MIN_LONG_EDGE_FRACTION)
                .atMost("width", face.width(), shell.lengthOf(FaceSettings.STEP_HEIGHT))
                .is(
                        "it slopes between level or upright faces, or is narrower than its neighbours",
                        sides.stream()
                                .map(Arc::neighbour)
                                .allMatch(other -> isLevelOrUpright(other) == isLevelOrUpright(face)
                                        ? other.width() > WIDER_FACTOR * face.width()
                                        : isLevelOrUpright(other)))
                .passes();
    }

    /** Whether a face is about level or upright. */
    private boolean isLevelOrUpright(FaceNode face) {
        return Math.abs(shell.tilt(face) % 90 - 45) > 45 - MIN_CHAMFER_ANGLE;
    }

    private void add(FaceNode face, List<Arc> sides, boolean isConvex) {
        springs.put(face, sides);
        if (isConvex) {
            convex.add(face);
        }
    }
}
