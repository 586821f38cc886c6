package org.thinwall.faces.evidence;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.Station;

/** Finds the nearest point on some edges. */
final class EdgeFinder {
    /**
     * A point on an edge.
     *
     * @param offset the way from it to the point that was asked about
     * @param normal that of the face there
     */
    record Foot(FaceNode face, Vec3 offset, Vec3 tangent, Vec3 normal) {}

    /** An edge, all of which lies within a reach of its middle. */
    private record Bounded(Arc arc, Vec3 middle, double reach) {}

    private final List<Bounded> edges;

    EdgeFinder(Collection<Arc> arcs) {
        edges = arcs.stream()
                .filter(arc -> !arc.isSeam())
                .map(arc -> new Bounded(arc, arc.middle().point(), reach(arc)))
                .toList();
    }

    Optional<Foot> nearest(Vec3 point) {
        return nearest(point, face -> true);
    }

    /** Among the edges of the faces that pass a test. Of two that are as near, the earlier is taken in any pose. */
    Optional<Foot> nearest(Vec3 point, Predicate<FaceNode> among) {
        Optional<Foot> nearest = Optional.empty();
        double bound = 1e100;
        for (Bounded edge : edges) {
            Vec3 fromMiddle = point.minus(edge.middle());
            double within = bound + edge.reach();
            if (fromMiddle.dot(fromMiddle) >= within * within || !among.test(edge.arc().face())) {
                continue;
            }
            List<Station> stations = edge.arc().stations();
            for (int i = 1; i < stations.size(); i++) {
                Station from = stations.get(i - 1);
                Station to = stations.get(i);
                Vec3 span = to.point().minus(from.point());
                Vec3 fromStart = point.minus(from.point());
                double share = Dimensions.between(fromStart.dot(span), 0, span.dot(span));
                Vec3 offset = fromStart.minus(span.times(share));
                if (offset.dot(offset) < bound * bound) {
                    bound = 0.999 * offset.length();
                    nearest = Optional.of(new Foot(
                            edge.arc().face(),
                            offset,
                            from.tangent().towards(to.tangent(), share),
                            from.normal().towards(to.normal(), share)));
                }
            }
        }
        return nearest;
    }

    private static double reach(Arc arc) {
        double reach = 0;
        for (Station station : arc.stations()) {
            reach = Math.max(reach, station.point().distanceTo(arc.middle().point()));
        }
        return reach;
    }
}
