package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;
import org.thinwall.model.Boundaries;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** The gauge for a mid-surface that has no solid. The middle of a wall is the nearest face, and its rim a free edge. */
public final class SurfaceGauge extends WallGauge {
    /** A face runs as the mesh does within this cosine: 35 degrees. */
    private static final double PARALLEL_COSINE = 0.82;

    /** In walls: how far a point may lie off the surface, and how far beyond its border. */
    private static final double REACH = 1.2;

    private static final double OVERHANG = 0.1;

    /** A free edge bounds a direction if the cosine between them is under this: 24 degrees. */
    private static final double ACROSS_COSINE = 0.91;

    /** A triangle of a face, with the exact normals at its corners. */
    private record FaceFacet(Facet facet, List<Vec3> normals, int face) {}

    /** A straight stretch of a free edge. */
    private record Stretch(Vec3 from, Vec3 to, int edge) {}

    private final Solid surface;
    private final Body body;
    private final BoxTree<FaceFacet> facets;
    private final BoxTree<Stretch> border;
    private final boolean isExact;

    public SurfaceGauge(Solid surface, Body body) {
        this(surface, body, false);
    }

    private SurfaceGauge(Solid surface, Body body, boolean isExact) {
        super(Boundaries.caster(surface), body);
        this.surface = surface;
        this.body = body;
        this.isExact = isExact;
        facets = new BoxTree<>(facetsOf(surface), entry -> entry.facet.box());
        border = new BoxTree<>(borderOf(surface), stretch -> BoxTree.around(stretch.from, stretch.to));
    }

    @Override
    public WallGauge exactly() {
        return new SurfaceGauge(surface, body, true);
    }

    /** The wall has the thickness that is expected of it. */
    @Override
    public Optional<WallSample> wallAt(Vec3 point, Vec3 normal, double expected) {
        return facets.nearest(
                        point,
                        REACH * expected,
                        entry -> Math.abs(entry.facet.normal().dot(normal)) > PARALLEL_COSINE
                                ? entry.facet.distanceTo(point)
                                : Double.POSITIVE_INFINITY)
                .flatMap(entry -> foot(entry, point, normal, expected));
    }

    @Override
    Optional<Rim> rim(Vec3 point, Vec3 outward, Vec3 normal, double wall, double room) {
        return border.nearest(
                        point,
                        REACH * wall,
                        stretch ->
                                Math.abs(stretch.to.minus(stretch.from).unit().dot(outward)) < ACROSS_COSINE
                                        ? Facet.nearestOnSegment(point, stretch.from, stretch.to)
                                                .distanceTo(point)
                                        : Double.POSITIVE_INFINITY)
                .map(stretch -> {
                    Curve edge = body.edge(stretch.edge);
                    double share = edge.placeOf(point);
                    return new Rim(
                            edge.at(share),
                            outward.across(edge.tangent(share).unit()).unit());
                });
    }

    private Optional<WallSample> foot(FaceFacet entry, Vec3 point, Vec3 facing, double wall) {
        Vec3 foot = entry.facet.nearest(point);
        Vec3 normal = Vec3.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            normal = normal.plus(entry.normals.get(corner).times(entry.facet.weight(corner, foot)));
        }
        // At the pole of a cone or a sphere the kernel knows no normal.
        normal = normal.length() > 0.5 ? normal.unit() : entry.facet.normal();
        if (point.minus(foot).across(normal).length() > OVERHANG * wall + foot.distanceTo(point) / 2) {
            return Optional.empty();
        }
        Vec3 middle = point.minus(normal.times(point.beyond(foot, normal)));
        if (isExact) {
            Chart chart = body.face(entry.face);
            Coordinate place = chart.flatten(middle);
            // The kernel may find a far branch of a spline surface.
            if (chart.lift(place).distanceTo(middle) < wall / 4) {
                middle = chart.lift(place);
                normal = chart.normal(place);
            }
        }
        return Optional.of(new WallSample(
                middle, normal.dot(facing) < 0 ? normal.negated() : normal, wall, Vec3.ZERO, entry.face, entry.face));
    }

    private static List<FaceFacet> facetsOf(Solid surface) {
        List<FaceFacet> all = new ArrayList<>();
        for (Face face : surface.getFaces()) {
            TriangleMesh points = new TriangleMesh(face.getPoints(), face.getTriangles());
            TriangleMesh normals = new TriangleMesh(face.getNormals(), face.getTriangles());
            for (int i = 0; i < points.size(); i++) {
                Facet facet = new Facet(points.corner(i, 0), points.corner(i, 1), points.corner(i, 2));
                all.add(new FaceFacet(facet, normals.corners(i), face.getId()));
            }
        }
        return all;
    }

    private static List<Stretch> borderOf(Solid surface) {
        List<Stretch> all = new ArrayList<>();
        Boundaries.facesAtEdges(surface).forEach((edge, faces) -> {
            List<Vec3> points = faces.size() == 1 ? Vec3.all(edge.getPoints()) : List.of();
            for (int i = 1; i < points.size(); i++) {
                all.add(new Stretch(points.get(i - 1), points.get(i), edge.getId()));
            }
        });
        return all;
    }
}
