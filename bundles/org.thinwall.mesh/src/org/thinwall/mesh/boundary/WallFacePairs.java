package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * The pairs of faces that have a wall between them: somewhere a ray runs from one to the other, and a ball nearly as
 * wide as the ray is long fits around its middle. The top of a rib and the floor below it have no room for that ball.
 */
final class WallFacePairs {
    private static final Rule IS_WALL = Rule.ours(
            "mesh.wall",
            "A face is one side of a wall if most of its inward rays meet a parallel face, and a ball as "
                    + "wide as the wall fits between the two.");

    /** The way through a wall: its thickness, and the normal on the far side. */
    record Crossing(double thickness, Vec3 farNormal) {}

    private record Pair(int low, int high) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    private record Sample(double thickness, double area) {}

    /** The two sides of a wall are parallel within this cosine: 35 degrees. */
    private static final double PARALLEL_COSINE = 0.82;
    /** The radius of the ball, in thicknesses. */
    private static final double BALL_RADIUS = 0.4;
    /** A wall may be this much thicker elsewhere than where the ball was found to fit. */
    private static final double MAX_TAPER_RATIO = 1.7;
    /** Material that is thicker than this many nominal walls is a lump. */
    private static final double THICKEST_WALL = 4;

    private final RayCaster caster;
    private final Map<Pair, Double> thickest = new HashMap<>();
    private final Map<Integer, Double> ofFace = new TreeMap<>();
    private final double nominal;

    WallFacePairs(List<FaceMesh> faces, CadSurface cad, double meanWall, Recorder trace) {
        caster = new RayCaster(faces.stream().map(FaceMesh::triangles).toList());
        List<Sample> all = new ArrayList<>();
        for (Face face : faces.stream()
                .filter(mesh -> mesh.triangles().size() > 0)
                .map(FaceMesh::face)
                .toList()) {
            List<Sample> samples = sample(face, cad);
            if (!samples.isEmpty()
                    && trace.check(IS_WALL, Subject.face(face.getId()))
                            .above(
                                    "share of its area opposite a parallel face",
                                    samples.stream().mapToDouble(Sample::area).sum() / face.getArea(),
                                    Limit.of(0.5, Unit.RATIO))
                            .measured("thickness", median(samples), Unit.MILLIMETRES)
                            .passes()) {
                ofFace.put(face.getId(), median(samples));
            }
            all.addAll(samples);
        }
        nominal = all.isEmpty() ? meanWall : Math.min(2 * meanWall, median(all));
    }

    RayCaster caster() {
        return caster;
    }

    /** The thickness that half of the walls, by area, do not exceed. */
    double nominal() {
        return nominal;
    }

    /** The thickness behind a face, if most of the face is the side of a wall. */
    OptionalDouble behind(Face face) {
        Double thickness = ofFace.get(face.getId());
        return thickness == null ? OptionalDouble.empty() : OptionalDouble.of(thickness);
    }

    Optional<Crossing> through(Foot foot) {
        return cast(foot.point(), foot.normal())
                .filter(hit -> hit.distance() <= THICKEST_WALL * nominal
                        && hit.distance()
                                <= MAX_TAPER_RATIO * thickest.getOrDefault(Pair.of(foot.face(), hit.mesh() + 1), 0.0))
                .map(hit -> new Crossing(hit.distance(), hit.normal()));
    }

    private Optional<Hit> cast(Vec3 point, Vec3 normal) {
        return caster.cast(new Ray(point, normal.negated()), RayCaster.Side.BACK)
                .filter(hit -> hit.normal().dot(normal) < -PARALLEL_COSINE);
    }

    private List<Sample> sample(Face face, CadSurface cad) {
        List<Probe> probes = Probe.all(face);
        List<Sample> samples = new ArrayList<>();
        for (Probe probe : probes) {
            Optional<Hit> hit = cast(probe.point(), probe.normal());
            double thickness = hit.map(Hit::distance).orElse(0.0);
            if (hit.isPresent()
                    && cad.isClear(probe.point().minus(probe.normal().times(thickness / 2)), BALL_RADIUS * thickness)) {
                thickest.merge(Pair.of(face.getId(), hit.get().mesh() + 1), thickness, Math::max);
                samples.add(new Sample(thickness, face.getArea() / probes.size()));
            }
        }
        return samples;
    }

    private static double median(List<Sample> samples) {
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::thickness))
                .toList();
        double left = sorted.stream().mapToDouble(Sample::area).sum() / 2;
        int index = 0;
        while (index + 1 < sorted.size() && left > sorted.get(index).area()) {
            left -= sorted.get(index).area();
            index++;
        }
        return sorted.get(index).thickness();
    }
}
