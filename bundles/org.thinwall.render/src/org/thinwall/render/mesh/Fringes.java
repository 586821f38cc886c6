package org.thinwall.render.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** Cuts triangles along the contours of displacement, so that each piece lies in one band of colour. */
final class Fringes {
    static final int BANDS = 10;

    /**
     * A point on the skin of a mesh.
     *
     * @param level the length of its displacement, as a share of the greatest
     */
    record Point(Vec3 rest, Vec3 displacement, double level) {
        Vec3 displaced(double scale) {
            return rest.plus(displacement.times(scale));
        }

        /** The point on the way to another that has a level. */
        private Point atLevel(double wanted, Point other) {
            double share = (wanted - level) / (other.level - level);
            return new Point(rest.towards(other.rest, share), displacement.towards(other.displacement, share), wanted);
        }
    }

    /** For each band, the three corners of each of its triangles. */
    private final List<List<Point>> bands =
            Stream.<List<Point>>generate(ArrayList::new).limit(BANDS).toList();

    void add(Point first, Point second, Point third) {
        List<Point> above = List.of(first, second, third);
        int lowest = band(Math.min(first.level, Math.min(second.level, third.level)));
        int highest = band(Math.max(first.level, Math.max(second.level, third.level)));
        for (int band = lowest; band < highest; band++) {
            double contour = (band + 1.0) / BANDS;
            addFan(band, clip(above, contour, -1));
            above = clip(above, contour, 1);
        }
        addFan(highest, above);
    }

    /** The three corners of each triangle in a band. */
    List<Point> corners(int band) {
        return bands.get(band);
    }

    private void addFan(int band, List<Point> polygon) {
        for (int i = 2; i < polygon.size(); i++) {
            Collections.addAll(bands.get(band), polygon.get(0), polygon.get(i - 1), polygon.get(i));
        }
    }

    /** What lies above a contour of a convex polygon or, if the sign is negative, below it. */
    private static List<Point> clip(List<Point> polygon, double contour, int sign) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            if (sign * (from.level - contour) >= 0) {
                kept.add(from);
            }
            if ((from.level - contour) * (to.level - contour) < 0) {
                kept.add(from.atLevel(contour, to));
            }
        }
        return kept;
    }

    private static int band(double level) {
        return Math.min(BANDS - 1, (int) (level * BANDS));
    }
}
