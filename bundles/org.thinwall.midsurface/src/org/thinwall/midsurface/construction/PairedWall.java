package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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

/** Face pairs that have one mid-surface, in the chart of the largest. */
final class PairedWall extends Wall {
    /** A share of the thickness, within which that counts as constant. */
    private static final double EVEN = 0.002;

    private static final int GRID = 6;

    private final List<FacePair> pairs = new ArrayList<>();
    private final Slab slab;

    /** The thickness of a curved wall, if it is the same all over. */
    private final OptionalDouble constant;

    PairedWall(int id, FacePair leader) {
        super(id, leader.slab().chart());
        slab = leader.slab();
        pairs.add(leader);
        constant = chart().isPlane() ? OptionalDouble.empty() : constantThickness(leader);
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

    /** That of its thinnest pair. */
    @Override
    public double thickness() {
        return pairs.stream().mapToDouble(FacePair::thickness).min().orElseThrow();
    }

    /**
     * A constant wall is an offset of side 1, which holds beyond the end of side 2 as well, as at the tip of a cone.
     * Where other curved sides would cross or part, it keeps near side 1.
     */
    @Override
    Vec3 lift(Coordinate place) {
        Vec3 inward = chart().normal(place).negated();
        if (constant.isPresent()) {
            return chart().lift(place).plus(inward.times(constant.getAsDouble() / 2));
        }
        Ruling ruling = slab.through(place);
        double depth = ruling.end().minus(ruling.start()).dot(inward);
        boolean flat = chart().isPlane() && slab.back().isPlane();
        return ruling.start()
                .plus(inward.times((flat
                                ? depth
                                : Math.max(0.3 * slab.thickness(), Math.min(2.5 * slab.thickness(), depth)))
                        / 2));
    }

    @Override
    Geometry core() {
        return tiling().repeat(Polygons.union(pairs.stream()
                .flatMap(pair -> pair.core().stream()
                        .map(area -> Polygons.withinRings(Polygons.rings(area).stream()
                                .map(ring -> adopt(pair, Polygons.closed(ring)))
                                .map(ring -> ring.subList(1, ring.size()))
                                .toList())))
                .toList()));
    }

    /** A line from the chart of one of its pairs, in its own. */
    List<Coordinate> adopt(FacePair pair, List<Coordinate> line) {
        Chart from = pair.slab().chart();
        if (from.equals(chart())) {
            return line;
        }
        List<Coordinate> places = new ArrayList<>();
        Geometry drawn = Polygons.line(line);
        // One turn for all lines of a pair, or its holes could come out in another than its outline.
        Coordinate guess = chart().flatten(from.lift(from.bounds().centre()));
        for (Coordinate place :
                (from.isPlane() ? drawn : Polygons.dense(drawn, from.bounds().getDiameter() / 8)).getCoordinates()) {
            guess = chart().flatten(pair.slab().through(place).middle(), guess);
            places.add(guess);
        }
        return places;
    }

    private static OptionalDouble constantThickness(FacePair pair) {
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        for (Polygon core : pair.core()) {
            Envelope box = core.getEnvelopeInternal();
            IntStream.range(0, GRID * GRID)
                    .mapToObj(i -> new Coordinate(
                            box.getMinX() + box.getWidth() * (i % GRID + 0.5) / GRID,
                            box.getMinY() + box.getHeight() * (Math.floorDiv(i, GRID) + 0.5) / GRID))
                    .filter(place -> Polygons.contains(core, place))
                    .forEach(place -> depths.accept(pair.slab().through(place).length()));
        }
        return depths.getCount() > GRID && depths.getMax() - depths.getMin() < EVEN * pair.thickness()
                ? OptionalDouble.of(depths.getAverage())
                : OptionalDouble.empty();
    }
}
