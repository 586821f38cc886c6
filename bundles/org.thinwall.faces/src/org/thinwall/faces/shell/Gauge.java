package org.thinwall.faces.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;

/**
 * The usual thicknesses of a shell: the median depths of the material behind its faces.
 *
 * @param overall behind all of them
 * @param wall behind the steep ones
 * @param bottom behind the others
 */
public record Gauge(double overall, double wall, double bottom) {
    /** Most steep faces of a flat lid are the sides of lettering, with no wall behind them. This caps their say. */
    private static final double GREATEST_RATIO = 3;

    private record Sample(double depth, double area) {}

    static Gauge of(PartGraph graph, Frame frame) {
        double overall = medianDepth(graph, seen -> true);
        Predicate<Sighting> near = seen -> seen.distance() <= 2 * GREATEST_RATIO * overall;
        Predicate<Sighting> steep = seen -> seen.ray().direction().angleToLine(frame.up()) > 44;
        return new Gauge(
                overall,
                Math.min(GREATEST_RATIO * overall, medianDepth(graph, near.and(steep))),
                Math.min(GREATEST_RATIO * overall, medianDepth(graph, near.and(steep.negate()))));
    }

    /**
     * The length that "a wall" stands for in the settings: the greater of the two thicknesses, if the part has both.
     */
    public double unit() {
        return Math.max(wall, bottom);
    }

    /** The median by area of the depths that pass a test; 0 if none does. */
    static double medianDepth(PartGraph graph, Predicate<Sighting> test) {
        List<Sample> samples = new ArrayList<>();
        double left = 0;
        for (FaceNode face : graph.faces()) {
            double area = face.area() / face.behind().size();
            for (Sighting seen : face.behind()) {
                if (test.test(seen)) {
                    samples.add(new Sample(seen.distance(), area));
                    left += area / 2;
                }
            }
        }
        samples.sort(Comparator.comparingDouble(Sample::depth));
        for (Sample sample : samples) {
            left -= sample.area();
            if (left <= 0) {
                return sample.depth();
            }
        }
        return 0;
    }
}
