package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Regions;

/**
 * The isolated features: sets of faces that meet the rest of the part only at an inner loop of one face, their host,
 * and at through holes.
 */
final class IsolatedFeatures {
    /** A set of faces with more of the part's area than this is the part itself, and no feature. */
    private static final double MAX_AREA_FRACTION = 0.1;

    private record HostedFeature(FaceNode host, double area, double convexFraction) {}

    private final Map<FaceNode, HostedFeature> features = new HashMap<>();

    IsolatedFeatures(PartGraph graph) {
        for (FaceNode host : graph.faces()) {
            for (int loop = 1; loop < host.loops().size(); loop++) {
                add(host, host.loops().get(loop), MAX_AREA_FRACTION * graph.area());
            }
        }
    }

    /** The host of a face's feature, with the fraction of the inner loop that is convex. */
    Map<FaceNode, Double> sunkInto(FaceNode face) {
        HostedFeature feature = features.get(face);
        return feature == null ? Map.of() : Map.of(feature.host(), feature.convexFraction());
    }

    /** The host of a face's feature, with the fraction of the inner loop that is not convex. */
    Map<FaceNode, Double> standingOn(FaceNode face) {
        HostedFeature feature = features.get(face);
        return feature == null ? Map.of() : Map.of(feature.host(), 1 - feature.convexFraction());
    }

    /**
     * Adds the feature within an inner loop. A feature on a feature belongs to the larger one, as the eye of an
     * engraved letter does.
     */
    private void add(FaceNode host, List<Arc> loop, double maxArea) {
        List<FaceNode> faces = new ArrayList<>(loop.stream()
                .map(Arc::neighbour)
                .filter(face -> !face.isThroughHole() && !face.equals(host))
                .distinct()
                .toList());
        Set<FaceNode> reached = new HashSet<>(faces);
        double area = Regions.area(faces);
        for (int i = 0; i < faces.size() && area < maxArea; i++) {
            for (FaceNode next : faces.get(i).neighbours()) {
                if (!next.equals(host) && !next.isThroughHole() && reached.add(next)) {
                    area += next.area();
                    faces.add(next);
                }
            }
        }
        if (area < maxArea) {
            HostedFeature feature = new HostedFeature(host, area, Regions.share(loop, Arc::isConvex));
            for (FaceNode face : faces) {
                features.merge(face, feature, (one, other) -> one.area() < other.area() ? other : one);
            }
        }
    }
}
