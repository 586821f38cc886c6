package org.thinwall.faces.evidence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.graph.FaceNode;

/** How far each face stands out of the nearest face that is clearly skin, or is sunk into it. */
final class ReliefHeights {
    private static final int PROBES_PER_FACE = 2;

    private final Map<FaceNode, List<NearestEdgeTree.NearestPoint>> nearestPoints = new HashMap<>();

    /** Measures some faces against those that are plainly skin. */
    ReliefHeights(List<FaceNode> faces, List<FaceNode> skin) {
        NearestEdgeTree edges = new NearestEdgeTree(
                skin.stream().flatMap(face -> face.arcs().stream()).toList());
        for (FaceNode face : faces) {

            nearestPoints.put(
                    face,
                    Sampling.spread(face.probes(), PROBES_PER_FACE).stream()
                            .flatMap(probe -> edges.nearest(probe.point()).stream())
                            .toList());
        }
    }

    /**
     * The skin faces nearest to a face's probes, each with its fraction of the probes. A probe counts nothing at
     * {@code fromHeight} over the skin, and fully at {@code toHeight}. Heights are positive out of the material.
     */
    Map<FaceNode, Double> nearestSkin(FaceNode face, double fromHeight, double toHeight) {
        Map<FaceNode, Double> fractions = new LinkedHashMap<>();
        List<NearestEdgeTree.NearestPoint> own = nearestPoints.getOrDefault(face, List.of());
        own.forEach(nearest -> fractions.merge(
                nearest.face(),
                Ramp.ramp(nearest.offset().dot(nearest.normal()), fromHeight, toHeight) / own.size(),
                Double::sum));
        return fractions;
    }
}
