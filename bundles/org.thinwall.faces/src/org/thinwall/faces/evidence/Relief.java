package org.thinwall.faces.evidence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.faces.shell.Samples;
import org.thinwall.graph.FaceNode;

/** How far each face stands out of the nearest plain skin, or is sunk into it. */
final class Relief {
    private static final int PROBES = 2;

    private final Map<FaceNode, List<EdgeFinder.Foot>> feet = new HashMap<>();

    /** Measures some faces against those that are plainly skin. */
    Relief(List<FaceNode> faces, List<FaceNode> skin) {
        EdgeFinder edges = new EdgeFinder(
                skin.stream().flatMap(face -> face.arcs().stream()).toList());
        for (FaceNode face : faces) {

            feet.put(
                    face,
                    Samples.spread(face.probes(), PROBES).stream()
                            .flatMap(probe -> edges.nearest(probe.point()).stream())
                            .toList());
        }
    }

    /**
     * The skin nearest to a face's probes with its shares of them. A probe counts nothing at one height over that skin,
     * and fully at another. Heights are positive out of the material.
     */
    Map<FaceNode, Double> nearestSkin(FaceNode face, double nothing, double fully) {
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        List<EdgeFinder.Foot> own = feet.getOrDefault(face, List.of());
        own.forEach(foot -> shares.merge(
                foot.face(),
                Dimensions.between(foot.offset().dot(foot.normal()), nothing, fully) / own.size(),
                Double::sum));
        return shares;
    }
}
