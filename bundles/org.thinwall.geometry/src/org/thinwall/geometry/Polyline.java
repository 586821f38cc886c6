package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A chain of straight lines that stands for a curve. A place on it is the length along it from its start. */
public final class Polyline {
    private final List<Vec3> points;
    /** The points again, and the unit direction from each to the next, for the searches. */
    private final Vec3[] corners;

    private final Vec3[] directions;
    private final double[] places;

    /** Takes at least two points. */
    public Polyline(List<Vec3> points) {
        this.points = List.copyOf(points);
        corners = points.toArray(new Vec3[0]);
        directions = new Vec3[corners.length - 1];
        places = new double[points.size()];
        for (int i = 1; i < places.length; i++) {
            places[i] = places[i - 1] + corners[i].distanceTo(corners[i - 1]);
            directions[i - 1] = corners[i].minus(corners[i - 1]).unit();
        }
    }

    public List<Vec3> points() {
        return points;
    }

    public double length() {
        return places[places.length - 1];
    }

    /** The places of its points. */
    public DoubleStream places() {
        return DoubleStream.of(places);
    }

    /** The point at a place. Beyond its ends it goes straight on. */
    public Vec3 at(double place) {
        return blend(points, place);
    }

    /** Interpolates, at a place, between values that belong to its points. */
    public Vec3 blend(List<Vec3> values, double place) {
        int found = Arrays.binarySearch(places, place);
        int line = Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
        double span = places[line + 1] - places[line];
        return values.get(line).towards(values.get(line + 1), span == 0 ? 0 : (place - places[line]) / span);
    }

    /** The place nearest to a point. */
    public double nearest(Vec3 point) {
        return nearest(point, 0);
    }

    /** The same, as if it went straight on for a length beyond each end. */
    public double nearest(Vec3 point, double beyond) {
        double best = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i + 1 < places.length; i++) {
            Vec3 start = corners[i];
            double most = places[i + 1] - places[i] + (i + 2 == places.length ? beyond : 0);
            double fewest = i == 0 ? -beyond : 0;
            double foot = point.beyond(start, directions[i]);
            double along = foot < fewest ? fewest : foot > most ? most : foot;
            double distance = point.minus(start).distanceTo(directions[i].times(along));
            if (distance < least) {
                least = distance;
                best = places[i] + along;
            }
        }
        return best;
    }

    /** The places at which it passes through a plane. */
    public List<Double> crossings(Plane plane) {
        List<Double> found = new ArrayList<>(1);
        double before = plane.height(corners[0]);
        for (int i = 1; i < places.length; i++) {
            double after = plane.height(corners[i]);
            if ((before < 0) != (after < 0)) {
                found.add(places[i - 1] + (places[i] - places[i - 1]) * before / (before - after));
            }
            before = after;
        }
        return found;
    }

    /** The unit tangent at each point, taken from the circle through it and its neighbours. */
    public List<Vec3> tangents() {
        List<Vec3> tangents = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            Vec3 in = points.get(i).minus(points.get(Math.max(0, i - 1)));
            Vec3 out = points.get(Math.min(places.length - 1, i + 1)).minus(points.get(i));
            Vec3 weighted = in.unit().times(out.length()).plus(out.unit().times(in.length()));
            tangents.add(weighted.length() > 0 ? weighted.unit() : in.plus(out).unit());
        }
        return tangents;
    }
}
