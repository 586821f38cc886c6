package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;

/**
 * The points at which the mid-surface of a revolved wall meets its axis: the poles of a sphere, or the tip of a cone.
 * Each is a whole line of the UV plane. A patch must reach that line exactly, or it has a pinhole or folds over.
 */
final class Poles {
    /**
     * One pole. A latitude is the UV coordinate that is not periodic.
     *
     * @param cap the latitude at which the surface is one thickness from the axis
     */
    private record Pole(double latitude, double cap, Vec3 point) {}

    /** Enough to find a latitude to a ten-millionth of the face's size. */
    private static final int BISECTION_STEPS = 24;

    /** In millimetres of the UV plane: a latitude this close to a pole's is on it. */
    private static final double ON_POLE_TOLERANCE = 1e-6;

    /** The fraction of the way from a face's centre to its end at which the normal is still defined. */
    private static final double JUST_INSIDE = 0.9999;

    /** A pole is extrapolated from two latitudes that are this fraction of the way to the centre apart. */
    private static final double EXTRAPOLATION_STEP = 1e-4;

    private final Wall wall;
    private final Vector2D period;
    private final Coordinate centre;
    private final List<Pole> poles = new ArrayList<>();

    Poles(Wall wall) {
        this.wall = wall;
        period = wall.chart().period();
        Envelope bounds = wall.chart().bounds();
        centre = bounds.centre();
        if (period.length() > 0) {
            double half = (isAlongX() ? bounds.getHeight() : bounds.getWidth()) / 2;
            for (int side : new int[] {-1, 1}) {
                // The tip of a cone lies short of the end of its outer face, and beyond that end the normal turns over.
                find(latitude(centre) + side * JUST_INSIDE * half)
                        .or(() -> find(latitude(centre) + side * (half + wall.thickness())))
                        .ifPresent(poles::add);
            }
        }
    }

    List<Vec3> points() {
        return poles.stream().map(Pole::point).toList();
    }

    /** Returns the point of the mid-surface at a UV point, which is the same all along the line of a pole. */
    Vec3 lift(Coordinate uv) {
        return poles.stream()
                .filter(pole -> Math.abs(latitude(uv) - pole.latitude()) < ON_POLE_TOLERANCE)
                .map(Pole::point)
                .findFirst()
                .orElseGet(() -> wall.lift(uv));
    }

    /** Returns the areas that lead from a core to the poles that it comes close to, and a little beyond. */
    List<Geometry> caps(Geometry core) {
        List<Geometry> caps = new ArrayList<>();
        for (Pole pole : poles) {
            double beyond = 2 * pole.latitude() - pole.cap();
            for (Polygon near : Polygons.common(core, band(core, pole.cap(), beyond))) {
                Envelope box = near.getEnvelopeInternal().copy();
                box.expandToInclude(uvAt(box.centre(), beyond));
                caps.add(Polygons.box(box));
            }
        }
        return caps;
    }

    /** Cuts off what lies beyond a pole from an area. */
    Geometry clip(Geometry area) {
        Geometry rest = area;
        for (Pole pole : poles) {
            double far = Math.signum(pole.latitude() - pole.cap())
                    * area.getEnvelopeInternal().getDiameter();
            rest = Polygons.minus(rest, band(area, pole.latitude(), pole.latitude() + far));
        }
        return rest;
    }

    private Optional<Pole> find(double beyond) {
        if (radius(beyond) >= 0) {
            return Optional.empty();
        }
        // The normal is not defined at the pole itself, so the last step is extrapolated.
        double rough = latitudeOfRadius(0, beyond);
        double step = EXTRAPOLATION_STEP * (latitude(centre) - rough);
        double slope = (radius(rough + 2 * step) - radius(rough + step)) / step;
        // The meridians of a torus turn over too, half way round, but they do not come together there.
        if (!(slope * step > 0) || diameter(rough + step).length() > wall.thickness()) {
            return Optional.empty();
        }
        double latitude = rough + step - radius(rough + step) / slope;
        Vec3 near = diameter(rough + step).middle();
        Vec3 point = near.towards(diameter(rough + 2 * step).middle(), (latitude - rough - step) / step);
        double cap = latitudeOfRadius(Math.min(wall.thickness(), radius(latitude(centre)) / 2), beyond);
        return Optional.of(new Pole(latitude, cap, point));
    }

    /** Bisects for the latitude, between the centre and another, at which the surface has a radius. */
    private double latitudeOfRadius(double radius, double beyond) {
        double wide = latitude(centre);
        double narrow = beyond;
        for (int i = 0; i < BISECTION_STEPS; i++) {
            double middle = (wide + narrow) / 2;
            if (radius(middle) > radius) {
                wide = middle;
            } else {
                narrow = middle;
            }
        }
        return wide;
    }

    /** Returns the distance of the mid-surface from its axis at a latitude. It is negative beyond a pole. */
    private double radius(double latitude) {
        Ruling across = diameter(latitude);
        return across.end().minus(across.start()).dot(diameter(latitude(centre)).direction()) / 2;
    }

    private Ruling diameter(double latitude) {
        Coordinate uv = uvAt(centre, latitude);
        return new Ruling(wall.lift(uv), wall.lift(period.multiply(0.5).translate(uv)));
    }

    /** The area between two latitudes, longer than a figure. */
    private Geometry band(Geometry figure, double from, double to) {
        Envelope box = figure.getEnvelopeInternal();
        return Polygons.box(new Envelope(
                uvAt(new Coordinate(box.getMinX() - 1, box.getMinY() - 1), from),
                uvAt(new Coordinate(box.getMaxX() + 1, box.getMaxY() + 1), to)));
    }

    private Coordinate uvAt(Coordinate meridian, double latitude) {
        return isAlongX() ? new Coordinate(meridian.x, latitude) : new Coordinate(latitude, meridian.y);
    }

    private double latitude(Coordinate uv) {
        return isAlongX() ? uv.y : uv.x;
    }

    private boolean isAlongX() {
        return period.getX() > 0;
    }
}
