package org.thinwall.graph;

import static org.thinwall.trace.Paper.LAI;

import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Station;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Gives each edge its angle and its convexity type. */
final class ConvexityClassifier {
    static final Threshold SMOOTH_ANGLE =
            Threshold.angle("smoothAngle", 4.5, "Faces or edges that meet at no more than this angle are tangent.");

    private static final Rule IS_FREE =
            Rule.of("graph.edge.free", LAI.section("4.1"), "An edge is a free edge if it bounds only one face.");
    private static final Rule IS_SHARP = Rule.of(
            "graph.edge.sharp",
            LAI.section("4.1"),
            "An edge is sharp if its faces are not tangent. It is convex if the signed angle between their "
                    + "normals is positive, and concave if it is negative.");
    private static final Rule SMOOTH_TYPE = Rule.of(
            "graph.edge.smooth",
            LAI.section("4.1"),
            "A smooth edge is convex or concave as its two faces curve across it. It is of the type plane if "
                    + "neither curves, and of the type reflection if they curve in opposite senses.");

    /** In 1/mm: a face with a radius of over a metre across an edge counts as flat there. */
    private static final double MAX_FLAT_CURVATURE = 1e-3;

    private final Recorder trace;
    private final Limit smoothAngle;
    private final Labels<Convexity> labels;

    ConvexityClassifier(Recorder trace, Settings settings) {
        this.trace = trace;
        smoothAngle = settings.get(SMOOTH_ANGLE);
        labels = trace.labels("convexity", Convexity::rgb);
    }

    void classify(PartGraph graph) {
        for (EdgeNode edge : graph.edges()) {
            if (edge.uses().size() < 2) {
                trace.check(IS_FREE, edge)
                        .below("faces at the edge", edge.uses().size(), Limit.count(2))
                        .thenLabel(labels, Convexity.FREE);
            } else {
                classifyEdge(edge.uses().get(0));
            }
        }
    }

    private void classifyEdge(Arc arc) {
        double angle = angle(arc);
        List<FaceNode> faces = List.of(arc.face(), arc.neighbour());
        Cause sharp = trace.check(IS_SHARP, arc.edge())
                .via(faces)
                .above("angle between the normals", Math.abs(angle), smoothAngle)
                .measured("signed angle", angle, Unit.DEGREES)
                .decide();
        if (sharp.passed()) {
            assign(arc.edge(), angle > 0 ? Convexity.SHARP_CONVEX : Convexity.SHARP_CONCAVE, angle, sharp);
            return;
        }
        Cause smooth = trace.note(SMOOTH_TYPE, arc.edge())
                .via(faces)
                .measured("curvature of the first face (1/mm)", arc.middle().curvature(), Unit.RATIO)
                .measured(
                        "curvature of the second face (1/mm)",
                        arc.twin().middle().curvature(),
                        Unit.RATIO)
                .record();
        assign(arc.edge(), smoothType(curvatureSign(arc), curvatureSign(arc.twin()), faces), angle, smooth);
    }

    private void assign(EdgeNode edge, Convexity type, double angle, Cause cause) {
        edge.setConvexity(type, angle);
        labels.assign(edge, type, cause);
    }

    private static Convexity smoothType(int first, int second, List<FaceNode> faces) {
        if (first + second == 0) {
            return first == 0 ? Convexity.PLANE : Convexity.REFLECTION;
        }
        boolean convex = first + second > 0;
        if (faces.stream().anyMatch(face -> face.shape() == Shape.SPHERE)) {
            return convex ? Convexity.SPHERE_CONVEX : Convexity.SPHERE_CONCAVE;
        }
        if (faces.stream().anyMatch(face -> face.shape() == Shape.PLANE)) {
            return convex ? Convexity.PLANE_SURFACE_CONVEX : Convexity.PLANE_SURFACE_CONCAVE;
        }
        return convex ? Convexity.SURFACE_SURFACE_CONVEX : Convexity.SURFACE_SURFACE_CONCAVE;
    }

    private static int curvatureSign(Arc arc) {
        double curvature = arc.middle().curvature();
        return arc.face().shape() == Shape.PLANE || Math.abs(curvature) < MAX_FLAT_CURVATURE
                ? 0
                : (int) Math.signum(curvature);
    }

    /**
     * The signed angle between the normals of the two faces, positive if the edge is convex. It is the median over the
     * inner stations, since a face may have no normal at a vertex.
     */
    private static double angle(Arc arc) {
        double[] angles = IntStream.range(1, arc.stations().size() - 1)
                .mapToDouble(i -> {
                    Station here = arc.stations().get(i);
                    Vec3 other = arc.twin().stations().get(i).normal();
                    return Math.copySign(
                            here.normal().angleTo(other), -here.inward().dot(other));
                })
                .sorted()
                .toArray();
        return angles[angles.length / 2];
    }
}
