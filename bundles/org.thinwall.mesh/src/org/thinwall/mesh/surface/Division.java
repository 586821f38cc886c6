package org.thinwall.mesh.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thinwall.geometry.Polyline;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.Side;

/** Decides how many shell elements lie along each edge, and where their nodes are. */
public final class Division {
    /** An element turns by at most this many radians. */
    private static final double MOST_TURN = 0.8;
    /** An edge that needs this much more than a whole number of elements gets one more. */
    private static final double ROUND_UP = 0.2;
    /** The chords by which the length of an edge is measured, and the steps by which its turn is. */
    private static final int CHORDS = 24;

    private static final int TURN_STEPS = 6;

    private final Body body;
    private final MeshSettings settings;
    /** For some faces, a factor by which they are meshed more finely. */
    private final Map<Chart, Double> fineness = new HashMap<>();
    /** For each edge, the length along it at the end of each chord. */
    private final List<double[]> stations;

    private final int[] counts;

    public Division(Body body, MeshSettings settings) {
        this.body = body;
        this.settings = settings;
        stations = body.edges().stream().map(Division::stations).toList();
        counts = new int[stations.size()];
        Arrays.fill(counts, 1);
    }

    Body body() {
        return body;
    }

    /** The elements that a curve of some length needs on a face, if it turns by some radians. */
    double count(Chart face, double length, double turn) {
        double factor = fineness.getOrDefault(face, 1.0);
        return Math.max(
                length / settings.size() * Math.sqrt(factor),
                factor * Math.max(turn / MOST_TURN, Math.sqrt(length * turn / (8 * settings.sag()))));
    }

    void refine(Chart face) {
        fineness.put(face, 2 * fineness.getOrDefault(face, 1.0));
    }

    /** Gives each edge the count of the face that needs most. */
    void count() {
        for (Chart face : body.faces()) {
            face.sides().mapToInt(Side::edge).filter(edge -> edge > 0).forEach(edge -> {
                double needed = count(face, stations.get(edge - 1)[CHORDS], turn(edge));
                counts[edge - 1] = (int) Math.max(counts[edge - 1], Math.ceil(needed - ROUND_UP));
            });
        }
    }

    /** The parameters of the nodes on an edge, from 0 to 1. */
    List<Double> nodes(int edge) {
        int count = counts[edge - 1];
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> i == count ? 1.0 : parameter(edge, (double) i / count))
                .toList();
    }

    private static double[] stations(Curve curve) {
        return new Polyline(IntStream.rangeClosed(0, CHORDS)
                        .mapToObj(i -> curve.at((double) i / CHORDS))
                        .toList())
                .places()
                .toArray();
    }

    /** In radians. */
    private double turn(int edge) {
        Curve curve = body.edge(edge);
        return IntStream.range(0, TURN_STEPS)
                .mapToDouble(i -> Math.toRadians(curve.tangent(parameter(edge, (double) i / TURN_STEPS))
                        .angleTo(curve.tangent(parameter(edge, (i + 1.0) / TURN_STEPS)))))
                .sum();
    }

    /** The parameter at a share of an edge's length. */
    private double parameter(int edge, double share) {
        double[] lengths = stations.get(edge - 1);
        double station = share * lengths[CHORDS];
        int found = Arrays.binarySearch(lengths, station);
        int i = Math.max(0, Math.min(CHORDS - 1, found >= 0 ? found : -found - 2));
        return (i + (station - lengths[i]) / Math.max(lengths[i + 1] - lengths[i], 1e-300)) / CHORDS;
    }
}
