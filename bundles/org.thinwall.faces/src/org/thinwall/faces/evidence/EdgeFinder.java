package org.thinwall.faces.evidence;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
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

    /** Consecutive edges, all of which lie within a ball. Unless it is one edge, it has two halves. */
    private record Bunch(Arc first, Vec3 centre, double radius, List<Bunch> halves) {}

    private final List<Bunch> all;

    EdgeFinder(Collection<Arc> arcs) {
        List<Arc> edges = arcs.stream().filter(arc -> !arc.isSeam()).toList();
        all = edges.isEmpty() ? List.of() : List.of(bunch(edges));
    }

    /** Of two points that are as near, that on the earlier edge is taken in any pose. */
    Optional<Foot> nearest(Vec3 point) {
        Search search = new Search(point);
        all.forEach(search::dive);
        all.forEach(search::visit);
        return search.nearest;
    }

    private static Bunch bunch(List<Arc> edges) {
        Arc first = edges.get(0);
        if (edges.size() == 1) {
            Vec3 middle = first.middle().point();
            double radius = 0;
            for (Station station : first.stations()) {
                radius = Math.max(radius, station.point().distanceTo(middle));
            }
            return new Bunch(first, middle, radius, List.of());
        }
        Bunch one = bunch(edges.subList(0, edges.size() / 2));
        Bunch other = bunch(edges.subList(edges.size() / 2, edges.size()));
        double apart = one.centre.distanceTo(other.centre);
        double radius = Math.max(Math.max(one.radius, other.radius), (apart + one.radius + other.radius) / 2);
        Vec3 centre = one.centre.towards(other.centre, Dimensions.between(radius - one.radius, 0, apart));
        return new Bunch(first, centre, radius, List.of(one, other));
    }

    private static final class Search {
        private final Vec3 point;
        private Optional<Foot> nearest = Optional.empty();
        private double bound = Double.MAX_VALUE;

        Search(Vec3 point) {
            this.point = point;
        }

        /** Follows the nearer half down to one edge, for a first bound. */
        void dive(Bunch bunch) {
            if (bunch.halves.isEmpty()) {
                bound = 1.01 * (point.distanceTo(bunch.centre) + bunch.radius);
            } else {
                Bunch one = bunch.halves.get(0);
                Bunch other = bunch.halves.get(1);
                dive(point.distanceTo(one.centre) < point.distanceTo(other.centre) ? one : other);
            }
        }

        void visit(Bunch bunch) {
            if (point.distanceTo(bunch.centre) - bunch.radius >= bound) {
                return;
            }
            if (bunch.halves.isEmpty()) {
                meet(bunch.first);
            } else {
                visit(bunch.halves.get(0));
                visit(bunch.halves.get(1));
            }
        }

        private void meet(Arc arc) {
            List<Station> stations = arc.stations();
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
                            arc.face(),
                            offset,
                            from.tangent().towards(to.tangent(), share),
                            from.normal().towards(to.normal(), share)));
                }
            }
        }
    }
}
