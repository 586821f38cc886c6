package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Makes the size field fine where the simplified surface needs it. {@link Sizes} grades it from there. */
final class Grading {
    private static final Rule IS_NOTCH = Rule.ours(
            "mesh.size.notch",
            "Stress gathers at a short concave edge: a notch, or the root of a tab or post. Elements are fine there.");
    private static final Rule IS_TIGHT = Rule.ours(
            "mesh.size.narrow",
            "Elements beside a short edge, a tight curve or a narrow face or bridge are at most a few times its size.");

    /** A concave edge of fewer local thicknesses than this belongs to a detail, which carries no load. */
    private static final double SHORTEST_NOTCH = 0.6;
    /** The least number of elements along the root of a tab, a post or a short rib. */
    private static final double ALONG_ROOT = 4;
    /** The element size at a notch, in local thicknesses. */
    private static final double NOTCH_SIZE = 1.3;
    /** The element size beside a feature edge, in lengths of that edge. */
    private static final double BESIDE_EDGE = 3.5;
    /** The element size along a narrow face, in its widths. */
    private static final double ALONG_STRIP = 6;

    private final Surface surface;
    private final Sizes sizes;
    private final Recorder trace;
    private final List<Figure> tight = new ArrayList<>();

    Grading(Workpiece work, Recorder trace) {
        surface = work.surface();
        sizes = work.sizes();
        this.trace = trace;
    }

    void grade() {
        FeatureLine.of(surface).stream().filter(FeatureLine::concave).forEach(this::refineNotch);
        for (Edge edge : surface.edges()) {
            if (edge.isFeature()) {
                double length = Math.max(edge.length(), sizes.least(edge.scale()));
                limit(edge.middle(), BESIDE_EDGE * length, edge.figure());
            }
        }
        for (Triangle triangle : surface.triangles()) {
            for (Vertex corner : triangle.corners()) {
                Edge opposite = new Edge(triangle.after(corner), triangle.before(corner));
                if (corner.isOnFeature() && opposite.isFeature()) {
                    Vec3 foot = opposite.nearest(corner.point);
                    double width = Math.max(foot.distanceTo(corner.point), sizes.least(corner.scale) / 2);
                    limit(corner.point, ALONG_STRIP * width, Figure.line(List.of(corner.point, foot)));
                }
            }
        }
        trace.check(IS_TIGHT, Subject.PART)
                .measured("places", tight.size(), Unit.COUNT)
                .drawing(tight)
                .passes();
    }

    private void refineNotch(FeatureLine line) {
        double scale = line.vertices().get(0).scale;
        double size = Math.max(NOTCH_SIZE * scale, line.length() / ALONG_ROOT);
        if (line.length() > SHORTEST_NOTCH * scale && size < sizes.largest()) {
            trace.check(IS_NOTCH, Subject.PART)
                    .measured("length", line.length(), Unit.MILLIMETRES)
                    .below("element size", size, Limit.length(sizes.largest()))
                    .drawing(Figure.line(
                            line.vertices().stream().map(vertex -> vertex.point).toList()))
                    .then(() -> limitAlong(line, size));
        }
    }

    private void limitAlong(FeatureLine line, double size) {
        for (int i = 1; i < line.vertices().size(); i++) {
            Edge edge = new Edge(line.vertices().get(i - 1), line.vertices().get(i));
            int steps = 1 + (int) (2 * edge.length() / size);
            for (int step = 0; step <= steps; step++) {
                sizes.limit(edge.from().point.towards(edge.to().point, (double) step / steps), size);
            }
        }
    }

    private void limit(Vec3 point, double size, Figure cause) {
        if (size < sizes.at(point)) {
            sizes.limit(point, size);
            tight.add(cause);
        }
    }
}
