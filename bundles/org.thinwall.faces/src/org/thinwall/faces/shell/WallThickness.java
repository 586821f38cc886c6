package org.thinwall.faces.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;

/**
 * The usual wall thickness of a shell: the median depth of the material behind its faces.
 *
 * @param overall behind all faces
 * @param atWalls behind the steep faces
 * @param atBottom behind the other faces
 */
public record WallThickness(double overall, double atWalls, double atBottom) {
    /**
     * Caps the two partial medians. Most steep faces of a flat lid are the sides of lettering, whose rays run along the
     * lid.
     */
    private static final double MAX_RATIO_TO_OVERALL = 3;

    /** In degrees. It is just under 45, so that rounding does not decide the side of a chamfer. */
    private static final double MIN_STEEP_SLOPE = 44;

    private record DepthSample(double depth, double area) {}

    static WallThickness of(PartGraph graph, OpeningFrame frame) {
        double overall = medianDepth(graph, hit -> true);
        Predicate<Sighting> notAlongAWall = hit -> hit.distance() <= 2 * MAX_RATIO_TO_OVERALL * overall;
        Predicate<Sighting> steep = hit -> hit.ray().direction().angleToLine(frame.up()) > MIN_STEEP_SLOPE;
        return new WallThickness(
                overall,
                Math.min(MAX_RATIO_TO_OVERALL * overall, medianDepth(graph, notAlongAWall.and(steep))),
                Math.min(MAX_RATIO_TO_OVERALL * overall, medianDepth(graph, notAlongAWall.and(steep.negate()))));
    }

    /** The length that the settings' unit "walls" stands for: the greater of the two partial medians. */
    public double nominal() {
        return Math.max(atWalls, atBottom);
    }

    /** The median by area of the depths that pass a test; 0 if none does. */
    static double medianDepth(PartGraph graph, Predicate<Sighting> test) {
        List<DepthSample> samples = new ArrayList<>();
        double areaToMedian = 0;
        for (FaceNode face : graph.faces()) {
            double area = face.area() / face.behind().size();
            for (Sighting hit : face.behind()) {
                if (test.test(hit)) {
                    samples.add(new DepthSample(hit.distance(), area));
                    areaToMedian += area / 2;
                }
            }
        }
        samples.sort(Comparator.comparingDouble(DepthSample::depth));
        for (DepthSample sample : samples) {
            areaToMedian -= sample.area();
            if (areaToMedian <= 0) {
                return sample.depth();
            }
        }
        return 0;
    }
}
