package org.thinwall.render;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** Says what lies under a pixel. It needs no OpenGL, and any thread may ask it. */
public final class Picker {
    /** In millimetres: how far a ray is moved on past a face that it should not see. */
    private static final double PAST = 1e-4;

    /** A point on the face with an id. */
    public record Pick(int face, Vec3 point) {}

    private final RayCaster caster;
    private final Box box;

    public Picker(Solid solid) {
        caster = new RayCaster(solid.getFaces().stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList());
        box = Box.around(Subjects.points(solid));
    }

    /** The id of the nearest solid face under a pixel or, if there is none, of the nearest ghost. */
    public Optional<Integer> pick(Look look, Camera camera, double x, double y, Viewport viewport) {
        return pickPoint(look, camera, x, y, viewport).map(Pick::face);
    }

    /** The same face, with the point on its triangles. */
    public Optional<Pick> pickPoint(Look look, Camera camera, double x, double y, Viewport viewport) {
        List<Pick> picks = along(camera.pointAt(x, y, viewport), camera, look);
        return Stream.of(Look.Presence.SOLID, Look.Presence.GHOST)
                .flatMap(wanted -> picks.stream().filter(pick -> look.presence(pick.face()) == wanted))
                .findFirst();
    }

    /** The ids of the faces that lie wholly between two corners of a picture, and can be seen there. */
    public List<Integer> within(Look look, Camera camera, Box pixels, Viewport viewport) {
        Predicate<Vec3> inside = pixel -> pixel.x() >= pixels.min().x()
                && pixel.x() <= pixels.max().x()
                && pixel.y() >= pixels.min().y()
                && pixel.y() <= pixels.max().y();
        return look.solid().getFaces().stream()
                .filter(face -> Vec3.all(face.getPoints()).stream()
                        .map(point -> camera.project(point, viewport))
                        .allMatch(inside))
                .filter(face -> Probe.all(face).stream()
                        .map(probe -> camera.project(probe.point(), viewport))
                        .anyMatch(pixel -> pick(look, camera, pixel.x(), pixel.y(), viewport)
                                .equals(Optional.of(face.getId()))))
                .map(Face::getId)
                .toList();
    }

    /** The ids of the faces that stand between some points and the viewer. */
    public Set<Integer> hiding(List<Vec3> points, Camera camera) {
        Set<Integer> faces = new TreeSet<>();
        for (Vec3 point : points) {
            for (RayCaster.Side side : RayCaster.Side.values()) {
                hits(
                        new Ray(point.plus(camera.back().times(box.diagonal() * PAST)), camera.back()),
                        side,
                        (face, place) -> faces.add(face));
            }
        }
        return faces;
    }

    private List<Pick> along(Vec3 point, Camera camera, Look look) {
        Vec3 start = point.plus(camera.back().times(box.centre().minus(point).dot(camera.back()) + box.diagonal()));
        // The back of a face shows where others are hidden.
        TreeMap<Double, Pick> fronts = new TreeMap<>();
        TreeMap<Double, Pick> all = new TreeMap<>();
        for (RayCaster.Side side : RayCaster.Side.values()) {
            hits(new Ray(start, camera.back().negated()), side, (face, place) -> {
                if (look.section().filter(section -> section.removes(place)).isEmpty()) {
                    (side == RayCaster.Side.FRONT ? fronts : all).put(place.distanceTo(start), new Pick(face, place));
                }
            });
        }
        all.putAll(fronts);
        boolean onCap = look.section().isPresent() && !all.isEmpty() && !fronts.containsKey(all.firstKey());
        return onCap ? List.of() : List.copyOf(all.values());
    }

    private void hits(Ray first, RayCaster.Side side, BiConsumer<Integer, Vec3> visit) {
        Ray ray = first;
        for (Optional<Hit> hit = caster.cast(ray, side); hit.isPresent(); hit = caster.cast(ray, side)) {
            visit.accept(hit.get().mesh() + 1, ray.at(hit.get().distance()));
            ray = new Ray(ray.at(hit.get().distance() + PAST), ray.direction());
        }
    }
}
