package org.thinwall.midsurface.construction;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.sheets.pairs.Sketch;

/**
 * The outer fillet of a corner whose inside is not concentric with it. Its patch follows the fillet, at a depth that
 * passes from that of one neighbouring patch to that of the next.
 */
final class Bend extends Wall {
    /** In square millimetres: keeps the weight of a support finite for a point on its edge. */
    private static final double MIN_SQUARED_DISTANCE = 1e-12;

    private final FaceNode face;
    private final Map<Curve, Wall> supports;

    /** Takes the walls that the fillet is tangent to, by the edges at which it meets them. */
    Bend(int id, FaceNode face, Chart chart, Map<Curve, Wall> supports) {
        super(id, chart);
        this.face = face;
        this.supports = supports;
    }

    @Override
    public List<FaceNode> faces() {
        return List.of(face);
    }

    @Override
    public double thickness() {
        return supports.values().stream().mapToDouble(Wall::thickness).min().orElseThrow();
    }

    /** Weights the depth of each neighbouring patch by the inverse square of the distance to its edge. */
    @Override
    Vec3 lift(Coordinate uv) {
        Vec3 point = chart().lift(uv);
        double weights = 0;
        double depth = 0;
        for (Map.Entry<Curve, Wall> support : supports.entrySet()) {
            Vec3 foot = support.getKey().nearest(point);
            double weight = 1 / (Math.pow(foot.distanceTo(point), 2) + MIN_SQUARED_DISTANCE);
            weights += weight;
            depth += weight * foot.distanceTo(support.getValue().nearest(foot));
        }
        return point.minus(chart().normal(uv).times(depth / weights));
    }

    @Override
    Geometry core() {
        return tiling().repeat(new Sketch(chart(), chart(), thickness()).area());
    }
}
