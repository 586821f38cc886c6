package org.thinwall.render;

import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/**
 * An orthographic view. Pixels are counted from the top left.
 *
 * @param back the unit vector from the target towards the viewer
 * @param span the millimetres across the shorter side of the picture
 */
public record Camera(Vec3 target, Vec3 right, Vec3 back, double span) {
    /** The share of the picture that a fitted part fills. */
    private static final double FILL = 0.86;

    /** Looks from a direction, with another as nearly up as it can be. */
    public static Camera from(Vec3 back, Vec3 up) {
        Vec3 right = up.cross(back);
        return new Camera(Vec3.ZERO, right.length() < 1e-6 ? back.perpendicular() : right.unit(), back.unit(), 100);
    }

    /** Looks obliquely at one side of a part, turned so that its largest upright plane is seen at a slant. */
    public static Camera oblique(Solid solid, Vec3 side) {
        Vec3 front = solid.getFaces().stream()
                .filter(face -> face.getNormals().length > 0
                        && Math.abs(Vec3.at(face.getNormals(), 0).dot(side)) < 0.3)
                .max(Comparator.comparingDouble(Face::getArea))
                .map(face -> Vec3.at(face.getNormals(), 0).across(side).unit())
                .orElseGet(side::perpendicular);
        return from(front.times(0.58).plus(side.cross(front).times(0.36)).plus(side.times(0.73)), side);
    }

    public Vec3 up() {
        return back.cross(right);
    }

    /** Turns about the target, as if the part were dragged by angles in degrees. */
    public Camera orbit(double across, double down) {
        double yaw = Math.toRadians(across);
        double pitch = Math.toRadians(down);
        Vec3 turnedRight =
                right.times(Math.cos(yaw)).plus(back.times(Math.sin(yaw))).unit();
        Vec3 turnedBack = back.times(Math.cos(yaw)).minus(right.times(Math.sin(yaw)));
        Vec3 tilted = turnedBack.times(Math.cos(pitch)).plus(up().times(Math.sin(pitch)));
        return new Camera(target, turnedRight, tilted.across(turnedRight).unit(), span);
    }

    /** Moves the part by some pixels. */
    public Camera pan(double across, double down, Viewport viewport) {
        double pixel = pixel(viewport);
        return new Camera(target.minus(right.times(across * pixel)).plus(up().times(down * pixel)), right, back, span);
    }

    /** Magnifies by a factor, keeping what is under a pixel in its place. */
    public Camera zoom(double factor, double x, double y, Viewport viewport) {
        double newSpan = Math.max(1e-3, Math.min(1e7, span / factor));
        Vec3 fixed = pointAt(x, y, viewport);
        return new Camera(fixed.plus(target.minus(fixed).times(newSpan / span)), right, back, newSpan);
    }

    /** Keeps the direction, and frames some points. */
    public Camera fit(List<Vec3> points, Viewport viewport) {
        if (points.isEmpty()) {
            return this;
        }
        Vec3 up = up();
        Box box = Box.around(points.stream()
                .map(point -> new Vec3(point.dot(right), point.dot(up), point.dot(back)))
                .toList());
        Vec3 size = box.max().minus(box.min());
        double pixel = Math.max(size.x() / viewport.width(), size.y() / viewport.height()) / FILL;
        Vec3 centre = right.times(box.centre().x())
                .plus(up.times(box.centre().y()))
                .plus(back.times(box.centre().z()));
        return new Camera(centre, right, back, Math.max(1e-3, pixel * viewport.shorterSide()));
    }

    public Camera withSpan(double millimetres) {
        return new Camera(target, right, back, millimetres);
    }

    /** The point under a pixel, in the plane of the target. */
    public Vec3 pointAt(double x, double y, Viewport viewport) {
        double pixel = pixel(viewport);
        return target.plus(right.times((x - viewport.width() / 2.0) * pixel))
                .minus(up().times((y - viewport.height() / 2.0) * pixel));
    }

    /** The pixel at which a point appears, as x and y, with its height towards the viewer as z. */
    public Vec3 project(Vec3 point, Viewport viewport) {
        Vec3 offset = point.minus(target);
        double pixel = pixel(viewport);
        return new Vec3(
                viewport.width() / 2.0 + offset.dot(right) / pixel,
                viewport.height() / 2.0 - offset.dot(up()) / pixel,
                offset.dot(back));
    }

    /** The millimetres in one pixel. */
    double pixel(Viewport viewport) {
        return span / viewport.shorterSide();
    }
}
