package org.thinwall.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A surface of revolution, swept by a ruling about an axis in its plane: part of a cylinder, a cone or an annulus. */
public record TurnedFace(Ray axis, Ruling first, double radians) implements CuttingFace {
    /** A facet spans about 7°, and so stays within 0.2% of the radius. */
    private static final double FACET_RADIANS = 0.12;

    /** Rulings whose starts bulge by less than this fraction of their chord give no reliable axis. */
    private static final double MIN_CURVATURE = 1e-4;

    /** In degrees: a known direction this close to the fitted axis is taken in its place. */
    private static final double AXIS_TOLERANCE = 1e-3;

    /** An extended face stops this short of a full turn, so that it does not overlap itself. */
    private static final double MIN_GAP_RADIANS = 0.01;

    /** Two faces sweep the same angle if they differ by less. */
    private static final double SAME_ANGLE_RADIANS = 1e-6;

    /** Fits a face through some rulings; empty unless each is the first one, rotated about one axis. */
    static Optional<TurnedFace> through(List<Ruling> rulings, Optional<Ray> known) {
        Ruling first = rulings.get(0);
        Vec3 middle = rulings.get(rulings.size() / 2).start().minus(first.start());
        Vec3 last = rulings.get(rulings.size() - 1).start().minus(first.start());
        Vec3 normal = middle.cross(last);
        if (normal.length() < MIN_CURVATURE * last.dot(last)) {
            return Optional.empty();
        }
        Vec3 centre = first.start()
                .plus(last.times(middle.dot(middle))
                        .minus(middle.times(last.dot(last)))
                        .cross(normal)
                        .times(0.5 / normal.dot(normal)));
        Vec3 along = known.map(Ray::direction).orElse(first.direction());
        Ray axis = new Ray(
                known.map(Ray::origin).orElse(centre),
                along.angleToLine(normal) < AXIS_TOLERANCE
                        ? along.times(Math.signum(along.dot(normal)))
                        : normal.unit());
        TurnedFace face = new TurnedFace(axis, first, angle(axis, first, rulings.get(rulings.size() - 1)));
        Plane meridian = new Plane(
                axis.origin(),
                axis.direction().cross(face.radial(first.start())).unit());
        boolean fits = meridian.holds(List.of(first.end()), Ruling.ROUNDING)
                && face.radial(first.start()).dot(face.radial(first.end())) > 0
                && rulings.stream()
                        .allMatch(ruling -> coincide(first.turned(axis, angle(axis, first, ruling)), ruling));
        return fits ? Optional.of(face) : Optional.empty();
    }

    /** Returns the face extended by an arc length at each end. */
    public TurnedFace extended(double before, double after) {
        double radius = Math.max(radial(first.middle()).length(), 2 * Math.max(before, after));
        return new TurnedFace(
                axis,
                first.turned(axis, -before / radius),
                Math.max(radians, Math.min(radians + (before + after) / radius, 2 * Math.PI - MIN_GAP_RADIANS)));
    }

    @Override
    public List<Slice> facets() {
        int count = (int) Math.ceil(radians / FACET_RADIANS);
        return new RuledFace(IntStream.rangeClosed(0, count)
                        .mapToObj(i -> first.turned(axis, radians * i / count))
                        .toList())
                .facets();
    }

    boolean isSame(CuttingFace face) {
        return face instanceof TurnedFace other
                && Math.abs(radians - other.radians) < SAME_ANGLE_RADIANS
                && coincide(first.turned(axis, radians / 2), other.first.turned(other.axis, radians / 2))
                && (coincide(first, other.first) || coincide(first, other.first.turned(other.axis, radians)));
    }

    private Vec3 radial(Vec3 point) {
        return point.minus(axis.origin()).across(axis.direction());
    }

    private static boolean coincide(Ruling one, Ruling other) {
        return Math.min(
                        Math.max(
                                one.start().distanceTo(other.start()), one.end().distanceTo(other.end())),
                        Math.max(one.start().distanceTo(other.end()), one.end().distanceTo(other.start())))
                < Ruling.ROUNDING;
    }

    private static double angle(Ray axis, Ruling from, Ruling to) {
        Vec3 before = from.start().minus(axis.origin()).across(axis.direction());
        Vec3 after = to.start().minus(axis.origin()).across(axis.direction());
        double angle = Math.atan2(before.cross(after).dot(axis.direction()), before.dot(after));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }
}
