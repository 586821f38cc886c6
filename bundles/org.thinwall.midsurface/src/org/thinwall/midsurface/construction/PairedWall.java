package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Slab;

/** Face pairs that have one mid-surface, in the chart of the largest. */
final class PairedWall extends Wall {
    private final List<FacePair> pairs = new ArrayList<>();
    private final Slab slab;

    PairedWall(int id, FacePair leader) {
        super(id, leader.slab().chart());
        slab = leader.slab();
        pairs.add(leader);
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

    /** Where curved sides would cross or part, it keeps near side 1. */
    @Override
    Vec3 lift(Coordinate place) {
        Ruling ruling = slab.through(place);
        Vec3 inward = chart().normal(place).negated();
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
}
