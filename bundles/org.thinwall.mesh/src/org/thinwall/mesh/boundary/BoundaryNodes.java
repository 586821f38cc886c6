package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;
import org.thinwall.mesh.space.BoxTree;

/** The nodes of the mesh. Each is put into the working surface as a vertex, and then moved onto the B-rep. */
final class BoundaryNodes {
    /** By how many allowed sags the surface may stray while its vertices give way to nodes. */
    static final double SAG_SLACK = 2;
    /** How far into a sector its face is looked for, in local thicknesses. */
    static final double SECTOR_INSET = 0.05;
    /** A point takes over a vertex, or lies on an edge, that is nearer than this share of the triangle. */
    private static final double SNAP_DISTANCE = 0.08;
    /** A node lies on the same side of a wall as a normal if the cosine with one of its own is over this. */
    private static final double SAME_SIDE_COSINE = 0.6;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(SkinVertex vertex, Vec3 point, List<Vec3> normals, double[] box) {
        Vec3 normalNearest(Vec3 normal) {
            Vec3 best = normal.negated();
            for (Vec3 own : normals) {
                best = own.dot(normal) > best.dot(normal) ? own : best;
            }
            return best;
        }
    }

    private final BoxTree<Entry> entries = new BoxTree<>(List.of(), Entry::box);
    private final MeshingContext work;

    BoundaryNodes(MeshingContext work) {
        this.work = work;
    }

    /** Makes a node of a vertex, which is to lie near a point. */
    SkinVertex adopt(SkinVertex vertex, Vec3 point) {
        if (!vertex.node) {
            vertex.node = true;
            work.editor().relaxAround(vertex);
            List<Foot> feet = new ArrayList<>();
            List<Vec3> normals = new ArrayList<>();
            for (Sector sector : Sector.around(vertex)) {
                Optional<Foot> foot = sector.foot(work.cad(), (vertex.merged ? 4 : 1) * SECTOR_INSET * vertex.scale);
                foot.ifPresent(feet::add);
                normals.add(foot.map(Foot::normal).orElse(sector.normal()));
            }
            vertex.home = vertex.merged && vertex.isCorner()
                    ? point
                    : work.projection()
                            .onto(feet, point, SAG_SLACK * work.sizes().sag(vertex.scale));
            work.editor().move(vertex, vertex.home, SAG_SLACK);
            entries.add(new Entry(vertex, vertex.home, normals, BoxTree.around(vertex.home)));
        }
        return vertex;
    }

    /** The vertex for a point on an edge: one of its ends if that is near, or else a new one. */
    SkinVertex vertexOn(SkinEdge edge, Vec3 point) {
        double near = SNAP_DISTANCE * Math.min(edge.length(), work.sizes().largest());
        for (SkinVertex end : List.of(edge.from(), edge.to())) {
            if (end.point.distanceTo(point) < near && (edge.isFeature() || !end.isOnFeature())) {
                return end;
            }
        }
        double share = edge.from().point.distanceTo(point) / edge.length();
        return work.editor().split(edge, share < 1e-3 || share > 1 - 1e-3 ? edge.middle() : point);
    }

    /** The node on a feature line within a reach of a point on one of its edges, or else a new one at that point. */
    SkinVertex onFeature(SkinEdge edge, Vec3 point, double reach) {
        return List.of(nextNode(edge.from(), edge.to()), nextNode(edge.to(), edge.from())).stream()
                .filter(node -> node.node && node.home.distanceTo(point) < reach)
                .min(Comparator.comparingDouble(node -> node.home.distanceTo(point)))
                .orElseGet(() -> adopt(vertexOn(edge, point), point));
    }

    /** A new node near a point, off the feature lines. */
    Optional<SkinVertex> onFace(Vec3 point, Vec3 normal, double reach) {
        return work.surface().locate(point, normal, reach).flatMap(triangle -> {
            Vec3 foot = triangle.facet.nearest(point);
            int least = 0;
            for (int corner = 1; corner < 3; corner++) {
                least = triangle.facet.weight(corner, foot) < triangle.facet.weight(least, foot) ? corner : least;
            }
            SkinEdge edge = triangle.edges().get((least + 1) % 3);
            double gap = edge.nearest(foot).distanceTo(foot);
            if (edge.isFeature() && gap < work.sizes().least(edge.scale()) / 2) {
                return Optional.empty();
            }
            boolean isOnEdge = !edge.isFeature()
                    && triangle.facet.weight(least, foot) < SNAP_DISTANCE
                    && gap < SNAP_DISTANCE * edge.scale();
            return Optional.of(adopt(
                    isOnEdge
                            ? vertexOn(edge, edge.nearest(foot))
                            : work.editor().split(triangle, foot),
                    foot));
        });
    }

    /** The nearest node on the side of a wall that a normal belongs to. */
    Optional<SkinVertex> nearest(Vec3 point, Vec3 normal, double reach) {
        return entries.nearest(
                        point,
                        reach,
                        entry -> entry.normalNearest(normal).dot(normal) > SAME_SIDE_COSINE && entry.vertex.isAlive()
                                ? entry.point.distanceTo(point)
                                : Double.POSITIVE_INFINITY)
                .map(Entry::vertex);
    }

    /** Whether a node lies within a share of one element from a point, where elements are shorter across a bend. */
    boolean isCrowded(Vec3 point, Vec3 normal, double share) {
        double size = work.sizes().at(point);
        double scale = work.sizes().scale(point);
        return entries.anyNear(BoxTree.around(point), share * size, entry -> {
            Vec3 own = entry.normalNearest(normal);
            double turn = own.angleTo(normal);
            double distance = entry.point.distanceTo(point);
            double acrossBend =
                    Math.abs(entry.point.beyond(point, own.minus(normal).unit()));
            return (turn < 90 && distance < work.sizes().least(scale))
                    || (distance < share * size && work.sizes().steps(acrossBend, turn, size, scale) < share);
        });
    }

    /** The first node or corner on a feature line, from the second vertex of an edge on. */
    private static SkinVertex nextNode(SkinVertex from, SkinVertex to) {
        SkinVertex previous = from;
        SkinVertex at = to;
        while (!at.node && at.featureNeighbours.size() == 2 && !at.equals(from)) {
            SkinVertex next = at.onwardFrom(previous);
            previous = at;
            at = next;
        }
        return at;
    }
}
