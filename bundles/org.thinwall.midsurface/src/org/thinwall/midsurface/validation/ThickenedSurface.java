package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** The material that a mid-surface stands for: each of its faces, as thick as the wall that it lies in. */
final class ThickenedSurface {
    /**
     * A face of the surface with its thickness samples.
     *
     * @param thickness the median thickness of its wall
     * @param thickest the thickness at the thick end, if its wall tapers
     */
    record Layer(Face face, List<Gauge.ThicknessSample> samples, double thickness, double thickest) {}

    private record Facet(Layer layer, List<Vec3> corners, Vec3 normal) {
        double distanceTo(Vec3 point) {
            boolean over = true;
            double toSides = Double.MAX_VALUE;
            for (int i = 0; i < 3; i++) {
                Vec3 side = corners.get((i + 1) % 3).minus(corners.get(i));
                Vec3 offset = point.minus(corners.get(i));
                over &= side.cross(offset).dot(normal) >= 0;
                double along = Math.max(0, Math.min(1, offset.dot(side) / side.dot(side)));
                toSides = Math.min(toSides, offset.distanceTo(side.times(along)));
            }
            return over ? Math.abs(point.minus(corners.get(0)).dot(normal)) : toSides;
        }
    }

    /** The whole surface is sampled at about this many points. */
    private static final int SURFACE_SAMPLES = 4000;

    /** In degrees: faces at a smaller angle are one wall that goes on, and form no junction. */
    private static final double MIN_JUNCTION_ANGLE = 30;

    /** In mean walls: the most that a face stands for if it lies between no pair of faces. */
    private static final double MAX_UNPAIRED_THICKNESS = 3;

    /** The fraction of a face that is no thicker than its thick end. The rest may be stray rays. */
    private static final double THICK_END_QUANTILE = 0.9;

    /** In thicknesses: half of one, and a little for the chords of the tessellations. */
    private static final double HALF_THICKNESS = 0.55;

    private final List<Layer> layers = new ArrayList<>();
    private final SpaceIndex<Facet> facets = new SpaceIndex<>();

    ThickenedSurface(Solid surface, Gauge gauge, double meanWall) {
        for (Face face : surface.getFaces()) {
            List<Gauge.ThicknessSample> samples = Spot.on(face, Math.sqrt(surface.getArea() / SURFACE_SAMPLES)).stream()
                    .map(gauge::measure)
                    .toList();
            Layer layer = layer(face, samples, meanWall);
            layers.add(layer);
            TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
            for (int i = 0; i < mesh.size(); i++) {
                if (mesh.area(i).length() > 0) {
                    facets.add(
                            new Facet(layer, mesh.corners(i), mesh.area(i).unit()),
                            Box.around(mesh.corners(i)).grown(layer.thickest()));
                }
            }
        }
    }

    List<Layer> layers() {
        return layers;
    }

    /** Whether a point lies in the material that a face stands for. */
    boolean holds(Vec3 point) {
        return facets.near(point, 0).stream()
                .anyMatch(facet -> facet.distanceTo(point)
                        <= HALF_THICKNESS * facet.layer().thickest());
    }

    /** Whether a point is within a wall's thickness of the surface, as the corners and fillets of walls are. */
    boolean isNear(Vec3 point) {
        return facets.near(point, 0).stream()
                .anyMatch(facet -> facet.distanceTo(point) <= facet.layer().thickest());
    }

    /** Whether a sample of a face lies within another wall too. Its normal runs along that wall, and has no middle. */
    boolean isInJunction(Layer own, Gauge.ThicknessSample sample) {
        Spot spot = sample.spot();
        return sample.inside()
                && !sample.inWall()
                && facets.near(spot.point(), 0).stream()
                        .anyMatch(facet -> !facet.layer().face().equals(own.face())
                                && facet.normal().angleToLine(spot.normal()) > MIN_JUNCTION_ANGLE
                                && facet.distanceTo(spot.point())
                                        <= HALF_THICKNESS * facet.layer().thickness());
    }

    private static Layer layer(Face face, List<Gauge.ThicknessSample> samples, double meanWall) {
        List<Gauge.ThicknessSample> inWall =
                samples.stream().filter(Gauge.ThicknessSample::inWall).toList();
        if (!inWall.isEmpty()) {
            return new Layer(
                    face,
                    samples,
                    quantile(inWall, Gauge.ThicknessSample::thickness, 0.5),
                    quantile(inWall, Gauge.ThicknessSample::thickness, THICK_END_QUANTILE));
        }
        double toNearerSide = quantile(samples, one -> one.thickness() * (0.5 - one.offset()), 0.5);
        double thickness = 2 * toNearerSide <= MAX_UNPAIRED_THICKNESS * meanWall ? 2 * toNearerSide : meanWall;
        return new Layer(face, samples, thickness, thickness);
    }

    /** The value that a fraction of the area does not exceed; 0 if there is no area. */
    private static double quantile(
            List<Gauge.ThicknessSample> samples, ToDoubleFunction<Gauge.ThicknessSample> value, double fraction) {
        double left = fraction
                * samples.stream().mapToDouble(one -> one.spot().area()).sum();
        for (Gauge.ThicknessSample one :
                samples.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            left -= one.spot().area();
            if (left <= 0) {
                return value.applyAsDouble(one);
            }
        }
        return 0;
    }
}
