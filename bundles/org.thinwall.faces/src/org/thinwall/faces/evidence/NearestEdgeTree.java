package org.thinwall.faces.evidence;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.Station;

/** Finds the nearest point on some coedges, with a tree of bounding spheres. */
final class NearestEdgeTree {
    /** Widens the first bound, so that the edge that gave it is still found. */
    private static final double BOUND_MARGIN = 1.01;

    /** A later edge must be nearer by this factor, so that rounding does not decide a tie. */
    private static final double TIE_FACTOR = 0.999;

    /**
     * A point on an edge.
     *
     * @param offset the way from it to the point that was asked about
     * @param normal that of the face there
     */
    record NearestPoint(FaceNode face, Vec3 offset, Vec3 tangent, Vec3 normal) {}

    /** A sphere around consecutive coedges. It has two children, unless it holds only its first coedge. */
    private record BoundingSphere(Arc first, Vec3 centre, double radius, List<BoundingSphere> children) {}

    private final List<BoundingSphere> all;

    NearestEdgeTree(Collection<Arc> arcs) {
        List<Arc> edges = arcs.stream().filter(arc -> !arc.isSeam()).toList();
        all = edges.isEmpty() ? List.of() : List.of(sphere(edges));
    }

    /** The nearest point. Of two that are equally near, that on the earlier edge is taken in any pose. */
    Optional<NearestPoint> nearest(Vec3 point) {
        NearestSearch search = new NearestSearch(point);
        all.forEach(search::seedBound);
        all.forEach(search::visit);
        return search.nearest;
    }

    private static BoundingSphere sphere(List<Arc> edges) {
        Arc first = edges.get(0);
        if (edges.size() == 1) {
            Vec3 middle = first.middle().point();
            double radius = 0;
            for (Station station : first.stations()) {
                radius = Math.max(radius, station.point().distanceTo(middle));
            }
            return new BoundingSphere(first, middle, radius, List.of());
        }
        BoundingSphere one = sphere(edges.subList(0, edges.size() / 2));
        BoundingSphere other = sphere(edges.subList(edges.size() / 2, edges.size()));
        double apart = one.centre.distanceTo(other.centre);
        double radius = Math.max(Math.max(one.radius, other.radius), (apart + one.radius + other.radius) / 2);
        Vec3 centre = one.centre.towards(other.centre, Ramp.ramp(radius - one.radius, 0, apart));
        return new BoundingSphere(first, centre, radius, List.of(one, other));
    }

    private static final class NearestSearch {
        private final Vec3 point;
        private Optional<NearestPoint> nearest = Optional.empty();
        private double bound = Double.MAX_VALUE;

        NearestSearch(Vec3 point) {
            this.point = point;
        }

        /** Follows the nearer half down to one edge, for a first bound. */
        void seedBound(BoundingSphere sphere) {
            if (sphere.children.isEmpty()) {
                bound = BOUND_MARGIN * (point.distanceTo(sphere.centre) + sphere.radius);
            } else {
                BoundingSphere one = sphere.children.get(0);
                BoundingSphere other = sphere.children.get(1);
                seedBound(point.distanceTo(one.centre) < point.distanceTo(other.centre) ? one : other);
            }
        }

        void visit(BoundingSphere sphere) {
            if (point.distanceTo(sphere.centre) - sphere.radius >= bound) {
                return;
            }
            if (sphere.children.isEmpty()) {
                projectOnto(sphere.first);
            } else {
                visit(sphere.children.get(0));
                visit(sphere.children.get(1));
            }
        }

        private void projectOnto(Arc arc) {
            List<Station> stations = arc.stations();
            for (int i = 1; i < stations.size(); i++) {
                Station from = stations.get(i - 1);
                Station to = stations.get(i);
                Vec3 span = to.point().minus(from.point());
                Vec3 fromStart = point.minus(from.point());
                double parameter = Ramp.ramp(fromStart.dot(span), 0, span.dot(span));
                Vec3 offset = fromStart.minus(span.times(parameter));
                if (offset.dot(offset) < bound * bound) {
                    bound = TIE_FACTOR * offset.length();
                    nearest = Optional.of(new NearestPoint(
                            arc.face(),
                            offset,
                            from.tangent().towards(to.tangent(), parameter),
                            from.normal().towards(to.normal(), parameter)));
                }
            }
        }
    }
}
