package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A polyline that approximates a curve. Its parameter is the arc length from its start. */
public final class Polyline {
    private final List<Vec3> points;
    /** The points again, and the unit direction from each to the next, for the searches. */
    private final Vec3[] corners;

    private final Vec3[] directions;
    private final double[] arcLengths;

    /** Takes at least two points. */
    public Polyline(List<Vec3> points) {
        this.points = List.copyOf(points);
        corners = points.toArray(new Vec3[0]);
        directions = new Vec3[corners.length - 1];
        arcLengths = new double[points.size()];
        for (int i = 1; i < arcLengths.length; i++) {
            arcLengths[i] = arcLengths[i - 1] + corners[i].distanceTo(corners[i - 1]);
            directions[i - 1] = corners[i].minus(corners[i - 1]).unit();
        }
    }

    public List<Vec3> points() {
        return points;
    }

    public double length() {
        return arcLengths[arcLengths.length - 1];
    }

    /** Returns the arc lengths of its points. */
    public DoubleStream places() {
        return DoubleStream.of(arcLengths);
    }

    /** Returns the point at an arc length. Beyond its ends it goes straight on. */
    public Vec3 at(double arcLength) {
        return blend(points, arcLength);
    }

    /** Interpolates, at an arc length, between values that belong to its points. */
    public Vec3 blend(List<Vec3> values, double arcLength) {
        int found = Arrays.binarySearch(arcLengths, arcLength);
        int line = Math.max(0, Math.min(arcLengths.length - 2, found >= 0 ? found : -found - 2));
        double span = arcLengths[line + 1] - arcLengths[line];
        return values.get(line).towards(values.get(line + 1), span == 0 ? 0 : (arcLength - arcLengths[line]) / span);
    }

    /** Returns the arc length of its point that is nearest to a given one. */
    public double nearest(Vec3 point) {
        return nearest(point, 0);
    }

    /** The same, as if it went straight on for a length beyond each end. */
    public double nearest(Vec3 point, double beyond) {
        double best = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i + 1 < arcLengths.length; i++) {
            Vec3 start = corners[i];
            double maxAlong = arcLengths[i + 1] - arcLengths[i] + (i + 2 == arcLengths.length ? beyond : 0);
            double minAlong = i == 0 ? -beyond : 0;
            double foot = point.beyond(start, directions[i]);
            double along = foot < minAlong ? minAlong : foot > maxAlong ? maxAlong : foot;
            double distance = point.minus(start).distanceTo(directions[i].times(along));
            if (distance < least) {
                least = distance;
                best = arcLengths[i] + along;
            }
        }
        return best;
    }

    /** Returns the arc lengths at which it passes through a plane. */
    public List<Double> crossings(Plane plane) {
        List<Double> found = new ArrayList<>(1);
        double before = plane.height(corners[0]);
        for (int i = 1; i < arcLengths.length; i++) {
            double after = plane.height(corners[i]);
            if ((before < 0) != (after < 0)) {
                found.add(arcLengths[i - 1] + (arcLengths[i] - arcLengths[i - 1]) * before / (before - after));
            }
            before = after;
        }
        return found;
    }

    /** The unit tangent at each point, taken from the circle through it and its neighbours. */
    public List<Vec3> tangents() {
        List<Vec3> tangents = new ArrayList<>();
        for (int i = 0; i < arcLengths.length; i++) {
            Vec3 in = points.get(i).minus(points.get(Math.max(0, i - 1)));
            Vec3 out = points.get(Math.min(arcLengths.length - 1, i + 1)).minus(points.get(i));
            Vec3 weighted = in.unit().times(out.length()).plus(out.unit().times(in.length()));
            tangents.add(weighted.length() > 0 ? weighted.unit() : in.plus(out).unit());
        }
        return tangents;
    }
}
