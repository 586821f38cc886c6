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
 * Each is a whole line of the chart. A patch must reach that line exactly, or it has a pinhole or folds over.
 */
final class Poles {
    /**
     * One pole.
     *
     * @param latitude its line in the chart, across the period
     * @param cap the line at which the surface is one thickness from the axis
     */
    private record Pole(double latitude, double cap, Vec3 point) {}

    private static final int HALVINGS = 24;

    /** In millimetres of the chart. */
    private static final double ROUNDING = 1e-6;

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
                find(latitude(centre) + side * 0.9999 * half)
                        .or(() -> find(latitude(centre) + side * (half + wall.thickness())))
                        .ifPresent(poles::add);
            }
        }
    }

    List<Vec3> points() {
        return poles.stream().map(Pole::point).toList();
    }

    /** The point of the mid-surface at a place, which is the same all along the line of a pole. */
    Vec3 lift(Coordinate place) {
        return poles.stream()
                .filter(pole -> Math.abs(latitude(place) - pole.latitude()) < ROUNDING)
                .map(Pole::point)
                .findFirst()
                .orElseGet(() -> wall.lift(place));
    }

    /** The areas that lead from a core to the poles that it comes close to, and a little beyond. */
    List<Geometry> caps(Geometry core) {
        List<Geometry> caps = new ArrayList<>();
        for (Pole pole : poles) {
            double beyond = 2 * pole.latitude() - pole.cap();
            for (Polygon near : Polygons.common(core, band(core, pole.cap(), beyond))) {
                Envelope box = near.getEnvelopeInternal().copy();
                box.expandToInclude(place(box.centre(), beyond));
                caps.add(Polygons.box(box));
            }
        }
        return caps;
    }

    /** What is left of an area without what lies beyond a pole. */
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
        double rough = where(0, beyond);
        double step = 1e-4 * (latitude(centre) - rough);
        double slope = (radius(rough + 2 * step) - radius(rough + step)) / step;
        // The meridians of a ring turn over too, half way round, but they do not come together there.
        if (!(slope * step > 0) || diameter(rough + step).length() > wall.thickness()) {
            return Optional.empty();
        }
        double latitude = rough + step - radius(rough + step) / slope;
        Vec3 near = diameter(rough + step).middle();
        Vec3 point = near.towards(diameter(rough + 2 * step).middle(), (latitude - rough - step) / step);
        double cap = where(Math.min(wall.thickness(), radius(latitude(centre)) / 2), beyond);
        return Optional.of(new Pole(latitude, cap, point));
    }

    /** The latitude between the centre and another at which the surface has a radius. */
    private double where(double radius, double beyond) {
        double wide = latitude(centre);
        double narrow = beyond;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (wide + narrow) / 2;
            if (radius(middle) > radius) {
                wide = middle;
            } else {
                narrow = middle;
            }
        }
        return wide;
    }

    /** It is negative beyond a pole. */
    private double radius(double latitude) {
        Ruling across = diameter(latitude);
        return across.end().minus(across.start()).dot(diameter(latitude(centre)).direction()) / 2;
    }

    private Ruling diameter(double latitude) {
        Coordinate place = place(centre, latitude);
        return new Ruling(wall.lift(place), wall.lift(period.multiply(0.5).translate(place)));
    }

    /** The area between two latitudes, longer than a figure. */
    private Geometry band(Geometry figure, double from, double to) {
        Envelope box = figure.getEnvelopeInternal();
        return Polygons.box(new Envelope(
                place(new Coordinate(box.getMinX() - 1, box.getMinY() - 1), from),
                place(new Coordinate(box.getMaxX() + 1, box.getMaxY() + 1), to)));
    }

    private Coordinate place(Coordinate meridian, double latitude) {
        return isAlongX() ? new Coordinate(meridian.x, latitude) : new Coordinate(latitude, meridian.y);
    }

    private double latitude(Coordinate place) {
        return isAlongX() ? place.y : place.x;
    }

    private boolean isAlongX() {
        return period.getX() > 0;
    }
}
