package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Slab;

/** A wall of face pairs that have one mid-surface. Its UV plane is that of side 1 of the largest pair. */
final class PairedWall extends Wall {
    /** A thickness that varies by less than this fraction counts as constant. */
    private static final double MAX_THICKNESS_VARIATION = 0.002;

    /** The thickness is sampled on a square grid of this many points each way. */
    private static final int SAMPLES_PER_SIDE = 6;

    /** In thicknesses: beyond the core, where curved sides may cross, side 2 is taken to be at least this deep. */
    private static final double MIN_DEPTH = 0.3;

    /** In thicknesses: where curved sides part, side 2 is taken to be at most this deep. */
    private static final double MAX_DEPTH = 2.5;

    /** A line on a curved face gets this many segments across that face before it is projected. */
    private static final int SEGMENTS_PER_FACE = 8;

    private final List<FacePair> pairs = new ArrayList<>();
    private final Slab slab;

    /** The thickness of a curved wall, if it is the same all over. */
    private final OptionalDouble constant;

    PairedWall(int id, FacePair largest) {
        super(id, largest.slab().chart());
        slab = largest.slab();
        pairs.add(largest);
        constant = chart().isPlane() ? OptionalDouble.empty() : constantThickness(largest);
    }

    List<FacePair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    void add(FacePair pair) {
        pairs.add(pair);
    }

    @Override
    public List<FaceNode> faces() {
        return pairs.stream()
                .flatMap(pair -> pair.slab().faces().stream())
                .distinct()
                .toList();
    }

    /** Returns the thickness of its thinnest pair. */
    @Override
    public double thickness() {
        return pairs.stream().mapToDouble(FacePair::thickness).min().orElseThrow();
    }

    /**
     * A constant wall is an offset of side 1, which holds beyond the end of side 2 as well, as at the tip of a cone.
     * Where other curved sides would cross or part, it keeps near side 1.
     */
    @Override
    Vec3 lift(Coordinate uv) {
        Vec3 inward = chart().normal(uv).negated();
        if (constant.isPresent()) {
            return chart().lift(uv).plus(inward.times(constant.getAsDouble() / 2));
        }
        Ruling ruling = slab.through(uv);
        double depth = ruling.end().minus(ruling.start()).dot(inward);
        boolean flat = chart().isPlane() && slab.back().isPlane();
        double clamped =
                flat ? depth : Math.max(MIN_DEPTH * slab.thickness(), Math.min(MAX_DEPTH * slab.thickness(), depth));
        return ruling.start().plus(inward.times(clamped / 2));
    }

    @Override
    Geometry core() {
        return tiling().repeat(Polygons.union(pairs.stream()
                .flatMap(pair -> pair.core().stream()
                        .map(area -> Polygons.withinRings(Polygons.rings(area).stream()
                                .map(ring -> fromPairUv(pair, Polygons.closed(ring)))
                                .map(ring -> ring.subList(1, ring.size()))
                                .toList())))
                .toList()));
    }

    /** Projects a polyline from the UV plane of one of its pairs into the wall's own. */
    List<Coordinate> fromPairUv(FacePair pair, List<Coordinate> line) {
        Chart from = pair.slab().chart();
        if (from.equals(chart())) {
            return line;
        }
        List<Coordinate> uvs = new ArrayList<>();
        Geometry drawn = Polygons.line(line);
        // All lines of a pair start from one guess, or its holes could land in another period than its outline.
        Coordinate guess = chart().flatten(from.lift(from.bounds().centre()));
        for (Coordinate uv : (from.isPlane()
                        ? drawn
                        : Polygons.dense(drawn, from.bounds().getDiameter() / SEGMENTS_PER_FACE))
                .getCoordinates()) {
            guess = chart().flatten(pair.slab().through(uv).middle(), guess);
            uvs.add(guess);
        }
        return uvs;
    }

    private static OptionalDouble constantThickness(FacePair pair) {
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        for (Polygon core : pair.core()) {
            Envelope box = core.getEnvelopeInternal();
            for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
                for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
                    Coordinate uv = new Coordinate(
                            box.getMinX() + box.getWidth() * (column + 0.5) / SAMPLES_PER_SIDE,
                            box.getMinY() + box.getHeight() * (row + 0.5) / SAMPLES_PER_SIDE);
                    if (Polygons.contains(core, uv)) {
                        depths.accept(pair.slab().through(uv).length());
                    }
                }
            }
        }
        return depths.getCount() > SAMPLES_PER_SIDE
                        && depths.getMax() - depths.getMin() < MAX_THICKNESS_VARIATION * pair.thickness()
                ? OptionalDouble.of(depths.getAverage())
                : OptionalDouble.empty();
    }
}
