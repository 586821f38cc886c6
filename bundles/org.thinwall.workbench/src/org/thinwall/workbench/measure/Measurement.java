package org.thinwall.workbench.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Solid;
import org.thinwall.render.Look;
import org.thinwall.render.Palette;
import org.thinwall.render.Picker;

/**
 * What is measured on a solid: the wall at one pick, or the distance and the angle between two. It is immutable, and a
 * third pick starts anew.
 */
public final class Measurement {
    /** In degrees: faces whose normals are this near to one line are parallel. */
    private static final double PARALLEL = 0.05;

    /** In millimetres: a ray starts this far below a face, so that it does not meet that face's neighbours. */
    private static final double BELOW = 1e-4;

    private static final String WALL = "wall thickness ";

    private final Solid solid;
    private final RayCaster caster;
    private final List<SurfacePoint> picks;

    /** Both ends of the line through the wall under the last pick; none if the ray escapes. */
    private final List<Vec3> wall;

    /** Starts with no pick. */
    public Measurement(Solid solid) {
        this(
                solid,
                new RayCaster(solid.getFaces().stream()
                        .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                        .toList()),
                List.of(),
                List.of());
    }

    private Measurement(Solid solid, RayCaster caster, List<SurfacePoint> picks, List<Vec3> wall) {
        this.solid = solid;
        this.caster = caster;
        this.picks = picks;
        this.wall = wall;
    }

    /** With one more pick. That snaps to a corner of its face within some millimetres. */
    public Measurement with(Picker.Pick pick, double snap) {
        SurfacePoint picked = SurfacePoint.near(solid.getFaces().get(pick.face() - 1), pick.point());
        List<SurfacePoint> all =
                picks.size() == 1 ? List.of(picks.get(0), picked.snapped(snap)) : List.of(picked.snapped(snap));
        return new Measurement(solid, caster, all, throughWall(picked));
    }

    /** With no pick. */
    public Measurement cleared() {
        return new Measurement(solid, caster, List.of(), List.of());
    }

    /** Draws the picks and the lines between them, and puts the readings into the legend. */
    public void paint(Look look) {
        readings()
                .forEach(reading -> look.addKey(reading, reading.startsWith(WALL) ? Palette.WITNESS : Palette.SUBJECT));
        if (picks.size() < 2) {
            look.addKey(
                    picks.isEmpty() ? "click a point to measure" : "click another for the distance and the angle",
                    Look.BLANK);
        }
        look.outline(wall, Palette.WITNESS, 3);
        if (picks.size() == 2) {
            look.outline(List.of(picks.get(0).point(), picks.get(1).point()), Palette.SUBJECT, 2);
        }
        picks.forEach(pick -> look.add(new Look.Line(pick.point(), pick.point(), Palette.SUBJECT, 8)));
    }

    /** Each value with its name, such as "distance 12.500 mm". */
    public List<String> readings() {
        List<String> readings = new ArrayList<>();
        if (picks.size() == 2) {
            readings.addAll(between(picks.get(0), picks.get(1)));
        } else if (picks.size() == 1) {
            readings.add("face " + picks.get(0).face().getId() + " at "
                    + Places.inFile(solid, picks.get(0).point()));
        }
        if (!wall.isEmpty()) {
            readings.add(WALL + millimetres(wall.get(0).distanceTo(wall.get(1))));
        }
        return readings;
    }

    private static List<String> between(SurfacePoint first, SurfacePoint second) {
        Vec3 step = second.point().minus(first.point());
        double between = first.normal().angleTo(second.normal());
        return List.of(
                "distance " + millimetres(step.length()),
                String.format(
                        Locale.ROOT,
                        "ΔX %.3f, ΔY %.3f, ΔZ %.3f",
                        Math.abs(step.x()),
                        Math.abs(step.y()),
                        Math.abs(step.z())),
                first.normal().angleToLine(second.normal()) < PARALLEL
                        ? "parallel, " + millimetres(Math.abs(step.dot(first.normal()))) + " apart"
                        : String.format(Locale.ROOT, "angle %.2f°", 180 - between));
    }

    /** From a point along its inward normal, to where that leaves the material. */
    private List<Vec3> throughWall(SurfacePoint from) {
        Vec3 inwards = from.normal().negated();
        Ray ray = new Ray(from.point().plus(inwards.times(BELOW)), inwards);
        return caster.cast(ray, RayCaster.Side.BACK)
                .map(hit -> SurfacePoint.near(solid.getFaces().get(hit.mesh()), ray.at(hit.distance())))
                .map(far -> List.of(from.point(), far.point()))
                .orElse(List.of());
    }

    private static String millimetres(double length) {
        return String.format(Locale.ROOT, "%.3f mm", length);
    }
}
