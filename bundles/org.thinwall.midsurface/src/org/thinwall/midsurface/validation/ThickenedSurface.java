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
     * A face of the surface, sounded.
     *
     * @param thickness the median of its wall
     * @param thickest that of the thick end, if its wall tapers
     */
    record Layer(Face face, List<Gauge.Sounding> soundings, double thickness, double thickest) {}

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

    private static final int SPOTS = 4000;

    /** In degrees: faces at a smaller angle are one wall that goes on, and form no junction. */
    private static final double JUNCTION_ANGLE = 30;

    /** In mean walls: the most that a face stands for if it lies between no pair of faces. */
    private static final double THICKEST_UNPAIRED = 3;

    /** The share of a face that is no thicker than its thick end. The rest may be stray rays. */
    private static final double THICK_END = 0.9;

    /** In thicknesses: half of one, and a little for the chords of the tessellations. */
    private static final double HALF = 0.55;

    private final List<Layer> layers = new ArrayList<>();
    private final SpaceIndex<Facet> facets = new SpaceIndex<>();

    ThickenedSurface(Solid surface, Gauge gauge, double meanWall) {
        for (Face face : surface.getFaces()) {
            List<Gauge.Sounding> soundings = Spot.on(face, Math.sqrt(surface.getArea() / SPOTS)).stream()
                    .map(gauge::sound)
                    .toList();
            Layer layer = layer(face, soundings, meanWall);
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
                .anyMatch(
                        facet -> facet.distanceTo(point) <= HALF * facet.layer().thickest());
    }

    /** Whether a point is within a wall's thickness of the surface, as the corners and fillets of walls are. */
    boolean isNear(Vec3 point) {
        return facets.near(point, 0).stream()
                .anyMatch(facet -> facet.distanceTo(point) <= facet.layer().thickest());
    }

    /** Whether a spot of a face lies within another wall too. Its normal runs along that wall, and has no middle. */
    boolean isInJunction(Layer own, Gauge.Sounding sounding) {
        Spot spot = sounding.spot();
        return sounding.inside()
                && !sounding.inWall()
                && facets.near(spot.point(), 0).stream()
                        .anyMatch(facet -> !facet.layer().face().equals(own.face())
                                && facet.normal().angleToLine(spot.normal()) > JUNCTION_ANGLE
                                && facet.distanceTo(spot.point())
                                        <= HALF * facet.layer().thickness());
    }

    private static Layer layer(Face face, List<Gauge.Sounding> soundings, double meanWall) {
        List<Gauge.Sounding> inWall =
                soundings.stream().filter(Gauge.Sounding::inWall).toList();
        if (!inWall.isEmpty()) {
            return new Layer(
                    face,
                    soundings,
                    quantile(inWall, Gauge.Sounding::thickness, 0.5),
                    quantile(inWall, Gauge.Sounding::thickness, THICK_END));
        }
        double toNearerSide = quantile(soundings, one -> one.thickness() * (0.5 - one.offset()), 0.5);
        double thickness = 2 * toNearerSide <= THICKEST_UNPAIRED * meanWall ? 2 * toNearerSide : meanWall;
        return new Layer(face, soundings, thickness, thickness);
    }

    /** The value that a share of the area does not exceed; 0 if there is no area. */
    private static double quantile(
            List<Gauge.Sounding> soundings, ToDoubleFunction<Gauge.Sounding> value, double share) {
        double left =
                share * soundings.stream().mapToDouble(one -> one.spot().area()).sum();
        for (Gauge.Sounding one :
                soundings.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            left -= one.spot().area();
            if (left <= 0) {
                return value.applyAsDouble(one);
            }
        }
        return 0;
    }
}
