package org.thinwall.graph;

import static org.thinwall.trace.Paper.LAI;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.stage.Settings;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds Lai et al.'s groups: the edges, planes and surfaces that a CAD system has split into pieces. */
final class SplitGroupFinder {
    private static final Rule SAME_PLANE = Rule.of(
            "graph.group.plane",
            LAI.section("4.1"),
            "Adjacent planar faces with the same normal are one group: pieces of one plane.");
    private static final Rule SAME_SURFACE = Rule.of(
            "graph.group.surface",
            LAI.section("4.1"),
            "Tangent faces of the same shape and curvature are one group: pieces of one surface.");
    private static final Rule SAME_CURVE = Rule.of(
            "graph.group.edge",
            LAI.section("4.1"),
            "Consecutive edges of a face that are tangent to each other are one group: pieces of one curve.");

    /** Planes that differ by a draft angle are tangent, but not the same. */
    private static final Limit MAX_COPLANAR_ANGLE = Limit.of(0.05, Unit.DEGREES);

    /** In 1/mm: keeps the relative difference of two flat faces from being 0 / 0. */
    private static final double MIN_CURVATURE = 1e-6;

    private final Recorder trace;
    private final Limit smoothAngle;
    private final Limit tolerance;

    SplitGroupFinder(Recorder trace, Settings settings) {
        this.trace = trace;
        smoothAngle = settings.get(ConvexityClassifier.SMOOTH_ANGLE);
        tolerance = settings.get(SurfaceClassifier.SHAPE_TOLERANCE);
    }

    void find(PartGraph graph) {
        for (Set<FaceNode> group : Regions.components(graph.faces(), this::isSameSurface)) {
            List<FaceNode> pieces = List.copyOf(group);
            pieces.forEach(face -> face.setGroup(pieces));
        }
        graph.faces().forEach(face -> face.loops().forEach(this::groupEdges));
    }

    private boolean isSameSurface(Arc arc) {
        if (!arc.isSmooth() || arc.face().shape() != arc.neighbour().shape()) {
            return false;
        }
        if (arc.face().shape() == Shape.PLANE) {
            return trace.check(SAME_PLANE, arc.neighbour())
                    .via(arc.face())
                    .atMost("angle between the normals", Math.abs(arc.edge().angle()), MAX_COPLANAR_ANGLE)
                    .passes();
        }
        return trace.check(SAME_SURFACE, arc.neighbour())
                .via(arc.face())
                .atMost(
                        "relative difference in curvature at the edge",
                        relativeDifference(
                                arc.middle().curvature(), arc.twin().middle().curvature()),
                        tolerance)
                .atMost(
                        "relative difference in median curvature",
                        relativeDifference(
                                SurfaceClassifier.curvature(arc.face()), SurfaceClassifier.curvature(arc.neighbour())),
                        tolerance)
                .passes();
    }

    private static double relativeDifference(double first, double second) {
        return Math.abs(first - second) / Math.max(MIN_CURVATURE, Math.max(Math.abs(first), Math.abs(second)));
    }

    private void groupEdges(List<Arc> loop) {
        List<List<Arc>> chains = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            if (i == 0 || angleAtVertex(loop.get(i - 1), loop.get(i)) > smoothAngle.value()) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(loop.get(i));
        }
        if (chains.size() > 1 && angleAtVertex(loop.get(loop.size() - 1), loop.get(0)) <= smoothAngle.value()) {
            chains.get(0).addAll(0, chains.remove(chains.size() - 1));
        }
        chains.stream().filter(chain -> chain.size() > 1).map(List::copyOf).forEach(this::join);
    }

    private void join(List<Arc> chain) {
        double worst = IntStream.range(1, chain.size())
                .mapToDouble(i -> angleAtVertex(chain.get(i - 1), chain.get(i)))
                .max()
                .orElse(0);
        if (trace.check(SAME_CURVE, chain.stream().map(Arc::edge).toList())
                .via(chain.get(0).face())
                .atMost("greatest angle between consecutive edges", worst, smoothAngle)
                .passes()) {
            chain.forEach(arc -> arc.setGroup(chain));
        }
    }

    private static double angleAtVertex(Arc before, Arc after) {
        return before.endTangent().angleTo(after.startTangent());
    }
}
