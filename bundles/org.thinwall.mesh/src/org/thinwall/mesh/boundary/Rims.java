package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/**
 * The rims of the walls, known by the lines between partners that run across them. A rim gets no nodes of its own,
 * however fine the mesh is, since a wall is one element thick until it is divided into layers.
 */
final class Rims {
    /** A point is between the ends of a line if it is this share of the length from both. */
    private static final double END_MARGIN = 0.1;
    /** A line lies in a face if neither end is further from the face's plane than this share of its length. */
    private static final double IN_PLANE_DISTANCE = 0.2;

    /** A line across a rim, as it was when its ends became partners. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Rung(Vec3 from, Vec3 to, double[] box) {}

    private final BoxTree<Rung> rungs = new BoxTree<>(List.of(), Rung::box);

    /** Notes the partners of a node. */
    void add(SkinVertex node) {
        for (SkinVertex partner : node.partners) {
            if (node.isOnFeature() && partner.isOnFeature()) {
                rungs.add(new Rung(node.home, partner.home, BoxTree.around(node.home, partner.home)));
            }
        }
    }

    /** Whether a point of the surface lies on a rim, going by the lines within a reach. */
    boolean contain(Vec3 point, Vec3 normal, double reach) {
        return rungs.anyNear(BoxTree.around(point), reach, rung -> {
            double share = Facet.footOnSegment(point, rung.from, rung.to);
            double offPlane =
                    Math.max(Math.abs(rung.from.beyond(point, normal)), Math.abs(rung.to.beyond(point, normal)));
            return share > END_MARGIN
                    && share < 1 - END_MARGIN
                    && rung.from.towards(rung.to, share).distanceTo(point) < reach
                    && offPlane < IN_PLANE_DISTANCE * rung.from.distanceTo(rung.to);
        });
    }
}
