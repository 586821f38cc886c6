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

    /** A fraction of the thinner wall: the patch lies this far under the face, which keeps it in the material. */
    private static final double DEPTH = 0.1;

    /** The chords that follow the edge of a step. */
    private static final int SPANS = 16;

    /** The edge of a step starts as this many chords before they are refined. */
    private static final int OUTLINE_SPANS = 4;

    /** The band along a step is wide, so its edge is discretised as for a wall this many times as thick. */
    private static final double COARSENING = 10;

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
    Vec3 lift(Coordinate uv) {
        return chart().lift(uv).minus(chart().normal(uv).times(DEPTH * thickness));
    }

    /** Returns the UV areas that lead from one mid-surface to the other. */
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

    /** Returns a band along the steps, wide enough to cross both mid-surfaces. */
    @Override
    Geometry core() {
        return Polygons.union(steps.stream()
                .map(step -> Polygons.grown(
                        Polygons.line(Sketch.discretise(
                                (fraction, near) -> chart().flatten(step.edge().at(fraction)),
                                chart().bounds().centre(),
                                OUTLINE_SPANS,
                                COARSENING * thickness)),
                        step.thick()))
                .toList());
    }
}
