package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.sheets.pairs.Sketch;

/**
 * The flat face at which a wall steps, as in a rabbet or a groove. Its patch lies just under that face, and leads from
 * the mid-surface of the thick wall across to those of the lips.
 */
final class Ledge extends Wall {
    /** One edge of a ledge, and the two walls that it joins there, with their thicknesses. */
    record Step(FaceNode face, Curve edge, Wall lip, Wall base, double thin, double thick) {}

    /** A share of the thinner wall. It keeps the patch in the material. */
    private static final double DEPTH = 0.1;

    /** The chords that follow the edge of a step. */
    private static final int SPANS = 16;

    private final List<Step> steps;
    private final double thickness;

    /** Takes the steps of one face. */
    Ledge(int id, Chart chart, List<Step> steps) {
        super(id, chart);
        this.steps = steps;
        thickness = steps.stream().mapToDouble(Step::thin).min().orElseThrow();
    }

    @Override
    public List<FaceNode> faces() {
        return List.of(steps.get(0).face());
    }

    @Override
    public double thickness() {
        return thickness;
    }

    @Override
    Vec3 lift(Coordinate place) {
        return chart().lift(place).minus(chart().normal(place).times(DEPTH * thickness));
    }

    /** The strips that lead from one mid-surface to the other. */
    Geometry bridges() {
        List<Geometry> spans = new ArrayList<>();
        for (Step step : steps) {
            for (int i = 0; i < SPANS; i++) {
                spans.add(Polygons.hull(Stream.of(i, i + 1)
                        .map(end -> step.edge().at((double) end / SPANS))
                        .flatMap(point ->
                                Stream.of(step.lip().nearest(point), step.base().nearest(point)))
                        .map(chart()::flatten)
                        .toList()));
            }
        }
        return Polygons.union(spans);
    }

    /** A band along the steps, wide enough to cross both mid-surfaces. */
    @Override
    Geometry core() {
        return Polygons.union(steps.stream()
                .map(step -> Polygons.grown(
                        Polygons.line(Sketch.discretise(
                                (share, near) -> chart().flatten(step.edge().at(share)),
                                chart().bounds().centre(),
                                4,
                                10 * thickness)),
                        step.thick()))
                .toList());
    }
}
