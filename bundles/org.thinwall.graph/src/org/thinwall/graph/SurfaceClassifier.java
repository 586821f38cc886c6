package org.thinwall.graph;

import java.util.function.ToDoubleFunction;
import org.thinwall.model.Probe;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Finds the surface type of each face from its probes, so that a plane stored as a spline is still a plane. */
final class SurfaceClassifier {
    static final Threshold SHAPE_TOLERANCE =
            Threshold.share("shapeTolerance", 0.02, "Curvatures are equal if they differ by less than this share.");

    private static final Rule IS_PLANE = Rule.ours(
            "graph.shape.plane",
            "A face is a plane if its curvature is negligible for its size, whatever surface the file gives it.");
    private static final Rule IS_SPHERE = Rule.ours(
            "graph.shape.sphere", "A face is a sphere if it has one curvature everywhere and in every direction.");
    private static final Rule IS_RULED =
            Rule.ours("graph.shape.ruled", "A face is ruled if it is straight in one direction.");
    private static final Rule IS_CYLINDER =
            Rule.ours("graph.shape.cylinder", "A ruled face is a cylinder if its curvature is the same everywhere.");

    private final Recorder trace;
    private final Limit tolerance;

    SurfaceClassifier(Recorder trace, Settings settings) {
        this.trace = trace;
        tolerance = settings.get(SHAPE_TOLERANCE);
    }

    void classify(PartGraph graph) {
        graph.faces().stream().filter(face -> !face.probes().isEmpty()).forEach(face -> face.setShape(shapeOf(face)));
    }

    /** The median of a face's greater principal curvature; positive if it is convex. */
    static double curvature(FaceNode face) {
        double[] sorted =
                face.probes().stream().mapToDouble(Probe::curvature).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private Shape shapeOf(FaceNode face) {
        double greatest = maxAbsolute(face, Probe::curvature);
        if (trace.check(IS_PLANE, face)
                .below("greatest curvature × √area", greatest * Math.sqrt(face.area()), tolerance)
                .passes()) {
            return Shape.PLANE;
        }
        double median = curvature(face);
        double spread = maxAbsolute(face, probe -> probe.curvature() - median) / greatest;
        if (trace.check(IS_RULED, face)
                .below(
                        "lesser / greater principal curvature",
                        maxAbsolute(face, Probe::crossCurvature) / greatest,
                        tolerance)
                .passes()) {
            return trace.check(IS_CYLINDER, face)
                            .below("relative variation of the curvature", spread, tolerance)
                            .passes()
                    ? Shape.CYLINDER
                    : Shape.RULED;
        }
        double crossSpread = maxAbsolute(face, probe -> probe.crossCurvature() - median) / greatest;
        return trace.check(IS_SPHERE, face)
                        .below("relative variation of the curvature", Math.max(spread, crossSpread), tolerance)
                        .passes()
                ? Shape.SPHERE
                : Shape.FREE_FORM;
    }

    private static double maxAbsolute(FaceNode face, ToDoubleFunction<Probe> value) {
        return face.probes().stream().mapToDouble(value).map(Math::abs).max().orElse(0);
    }
}
