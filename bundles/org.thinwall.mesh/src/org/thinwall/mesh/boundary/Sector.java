package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;

/**
 * The surface around a vertex from one feature line to the next, or all of it at a smooth vertex.
 *
 * @param inward the unit direction from the vertex into the sector; zero at a smooth vertex
 */
record Sector(SkinVertex vertex, Vec3 normal, Vec3 inward) {
    static List<Sector> around(SkinVertex vertex) {
        List<SkinVertex> borders = vertex.isOnFeature()
                ? vertex.featureNeighbours
                : List.of(vertex.star.get(0).after(vertex));
        List<Sector> sectors = new ArrayList<>();
        for (SkinVertex border : borders) {
            Vec3 normal = Vec3.ZERO;
            double angle = 0;
            SkinVertex next = border;
            do {
                SkinTriangle triangle = vertex.leftOf(next).orElseThrow();
                double own = triangle.angleAt(vertex);
                normal = normal.plus(triangle.normal().times(own));
                angle += own;
                next = triangle.before(vertex);
            } while (!borders.contains(next));
            normal = normal.unit();
            Vec3 inward =
                    border.point.minus(vertex.point).across(normal).unit().turned(normal, Math.toRadians(angle / 2));
            sectors.add(new Sector(vertex, normal, borders.size() < 2 ? Vec3.ZERO : inward));
        }
        return sectors;
    }

    /** The point of the B-rep at a distance into the sector. */
    Optional<Foot> foot(CadSurface cad, double inset) {
        return cad.foot(vertex.point.plus(inward.times(inset)), normal, vertex.scale);
    }
}
