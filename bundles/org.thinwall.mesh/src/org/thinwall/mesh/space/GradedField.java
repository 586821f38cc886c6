package org.thinwall.mesh.space;

import java.util.List;
import org.thinwall.geometry.Vec3;

/** A length that is small at some points, and grows away from them at a fixed rate up to a ceiling. */
public final class GradedField {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Source(Vec3 point, double value, double[] box) {}

    private final BoxTree<Source> sources = new BoxTree<>(List.of(), Source::box);
    private final double ceiling;
    private final double growth;

    /** Takes by how much the length grows for each unit of distance. */
    public GradedField(double ceiling, double growth) {
        this.ceiling = ceiling;
        this.growth = growth;
    }

    /** Holds the length at a point down to a value. A change of under a tenth is not worth its search time. */
    public void limit(Vec3 point, double value) {
        if (value < 0.9 * ceiling && value < 0.9 * at(point)) {
            sources.add(new Source(point, value, BoxTree.around(point)));
        }
    }

    public double at(Vec3 point) {
        return sources.nearest(point, ceiling / growth, source -> from(source, point) / growth)
                .map(source -> from(source, point))
                .orElse(ceiling);
    }

    private double from(Source source, Vec3 point) {
        return source.value + growth * source.point.distanceTo(point);
    }
}
