package org.thinwall.faces.evidence;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.Samples;
import org.thinwall.graph.FaceNode;

/** How far each face stands out of the nearest plain skin, or is sunk into it. */
final class Relief {
    private static final int PROBES = 3;

    private final List<List<EdgeFinder.Foot>> feet;

    /** Takes the faces that are plainly skin. They are measured against the rest of the skin. */
    Relief(List<FaceNode> faces, List<FaceNode> skin) {
        EdgeFinder edges = new EdgeFinder(skin.stream().flatMap(face -> face.arcs().stream()).toList());
        feet = faces.stream()
                .map(face -> {
                    Set<FaceNode> own = new HashSet<>(face.group());
                    return Samples.spread(face.probes(), PROBES).stream()
                            .flatMap(probe -> edges.nearest(probe.point(), other -> !own.contains(other)).stream())
                            .toList();
                })
                .toList();
    }

    /** Positive out of the material. */
    static double height(EdgeFinder.Foot foot) {
        return foot.offset().dot(foot.normal());
    }

    /** The skin nearest to a face's probes with its shares of them, each probe counting to some degree. */
    Map<FaceNode, Double> nearestSkin(FaceNode face, ToDoubleFunction<EdgeFinder.Foot> degree) {
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        List<EdgeFinder.Foot> own = feet.get(face.id() - 1);
        own.forEach(foot -> shares.merge(foot.face(), degree.applyAsDouble(foot) / own.size(), Double::sum));
        return shares;
    }
}
