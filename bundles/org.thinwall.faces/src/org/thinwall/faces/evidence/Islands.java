package org.thinwall.faces.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Regions;

/** The features that meet the rest of the part only at an inner loop of one face, their host, and at through holes. */
final class Islands {
    /** The share of the part's area that an island may have. */
    private static final double LARGEST = 0.1;

    private record Island(FaceNode host, double area, double sunk) {}

    private final Map<FaceNode, Island> islands = new HashMap<>();

    Islands(PartGraph graph) {
        for (FaceNode host : graph.faces()) {
            for (int loop = 1; loop < host.loops().size(); loop++) {
                add(host, host.loops().get(loop), LARGEST * graph.area());
            }
        }
    }

    /** The host of a face's island, with the share of the loop that is convex. */
    Map<FaceNode, Double> sunkInto(FaceNode face) {
        Island island = islands.get(face);
        return island == null ? Map.of() : Map.of(island.host(), island.sunk());
    }

    /** The same with the share that is not. */
    Map<FaceNode, Double> standingOn(FaceNode face) {
        Island island = islands.get(face);
        return island == null ? Map.of() : Map.of(island.host(), 1 - island.sunk());
    }

    /** An island on an island belongs to the larger one, as the eye of an engraved letter does. */
    private void add(FaceNode host, List<Arc> loop, double largest) {
        List<FaceNode> shore = loop.stream()
                .map(Arc::neighbour)
                .filter(face -> !face.isThroughHole() && !face.equals(host))
                .distinct()
                .toList();
        double[] area = {Regions.area(shore)};
        Set<FaceNode> faces = Regions.grow(
                shore,
                arc -> !arc.neighbour().equals(host)
                        && !arc.neighbour().isThroughHole()
                        && (area[0] += arc.neighbour().area()) < largest);
        if (area[0] < largest) {
            Island island = new Island(host, area[0], Regions.share(loop, Arc::isConvex));
            faces.forEach(face -> islands.merge(face, island, (one, other) -> one.area() < other.area() ? other : one));
        }
    }
}
