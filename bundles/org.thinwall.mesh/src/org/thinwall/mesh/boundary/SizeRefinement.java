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

/** Makes the size field fine where the simplified surface needs it. {@link BoundarySizeField} grades it from there. */
final class SizeRefinement {
    private static final Rule IS_NOTCH = Rule.ours(
            "mesh.size.notch",
            "A short concave edge through a wall is a notch, where stress concentrates. The element size "
                    + "there is about the wall thickness.");
    private static final Rule IS_TIGHT = Rule.ours(
            "mesh.size.narrow",
            "The element size is reduced beside short edges, tight curves and narrow faces, to a few times "
                    + "the size of the detail.");

    /** A concave edge goes through a wall if its length is between these many local thicknesses. */
    private static final double SHORTEST_NOTCH = 0.6;

    private static final double LONGEST_NOTCH = 2.5;
    /** The element size at a notch, in local thicknesses. */
    private static final double NOTCH_SIZE = 1.3;
    /** The element size beside a feature edge, in lengths of that edge. */
    private static final double SIZE_BESIDE_EDGE = 3.5;
    /** The element size along a narrow face, in its widths. */
    private static final double SIZE_ALONG_STRIP = 6;

    private final SkinMesh surface;
    private final BoundarySizeField sizes;
    private final Recorder trace;
    private final List<Figure> tight = new ArrayList<>();

    SizeRefinement(MeshingContext work, Recorder trace) {
        surface = work.surface();
        sizes = work.sizes();
        this.trace = trace;
    }

    void grade() {
        FeatureLine.of(surface).stream().filter(FeatureLine::concave).forEach(this::refineNotch);
        for (SkinEdge edge : surface.edges()) {
            if (edge.isFeature()) {
                double length = Math.max(edge.length(), sizes.least(edge.scale()));
                limit(edge.middle(), SIZE_BESIDE_EDGE * length, edge.figure());
            }
        }
        for (SkinTriangle triangle : surface.triangles()) {
            for (SkinVertex corner : triangle.corners()) {
                SkinEdge opposite = new SkinEdge(triangle.after(corner), triangle.before(corner));
                if (corner.isOnFeature() && opposite.isFeature()) {
                    Vec3 foot = opposite.nearest(corner.point);
                    double width = Math.max(foot.distanceTo(corner.point), sizes.least(corner.scale) / 2);
                    limit(corner.point, SIZE_ALONG_STRIP * width, Figure.line(List.of(corner.point, foot)));
                }
            }
        }
        trace.note(IS_TIGHT, Subject.PART)
                .measured("places refined", tight.size(), Unit.COUNT)
                .drawing(tight)
                .record();
    }

    private void refineNotch(FeatureLine line) {
        double scale = line.vertices().get(0).scale;
        if (line.length() > SHORTEST_NOTCH * scale && line.length() < LONGEST_NOTCH * scale) {
            List<Vec3> points =
                    line.vertices().stream().map(vertex -> vertex.point).toList();
            trace.check(IS_NOTCH, Subject.PART)
                    .below("edge length", line.length(), Limit.length(LONGEST_NOTCH * scale))
                    .measured("element size", NOTCH_SIZE * scale, Unit.MILLIMETRES)
                    .drawing(Figure.line(points))
                    .then(() -> points.forEach(point -> sizes.limit(point, NOTCH_SIZE * scale)));
        }
    }

    private void limit(Vec3 point, double size, Figure cause) {
        if (size < sizes.at(point)) {
            sizes.limit(point, size);
            tight.add(cause);
        }
    }
}
