package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.thinwall.faces.shell.OpeningFrame;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;

/** What each face sees through the air. */
final class FaceVisibility {
    /**
     * What one face sees.
     *
     * @param exposure the fraction of its view that is free once the opening is covered
     * @param sideways the fraction of the rays along its surface that escape
     * @param visible the fraction of its view that each other face takes
     * @param ahead what the rays along its normal meet; empty for those that escape
     */
    record View(double exposure, double sideways, Map<FaceNode, Double> visible, List<Optional<Sighting>> ahead) {}

    private static final int RAYS_PER_FACE = 11;
    private static final int RAYS_PER_MINOR_FACE = 6;
    private static final int RAYS_ALONG_NORMAL = 2;
    /** A ray that leaves its face at a sine below this runs along it. */
    private static final double MAX_GRAZING_SINE = 0.12;
    /** In wall thicknesses: how far above its face a ray starts, so that it can run along the face. */
    private static final double LIFT = 0.02;

    /** In degrees: a face that a ray meets more obliquely does not face the ray's own. */
    private static final double MAX_FACING_INCIDENCE = 45;

    /** Shuffles the probes against the directions. It shares no factor with either number of rays. */
    private static final int PROBE_STRIDE = 5;

    private final ThinShell shell;
    private final List<View> visibility;

    /** Takes a test for the minor faces, which cast fewer rays. */
    FaceVisibility(ThinShell shell, Predicate<FaceNode> minor) {
        this.shell = shell;
        visibility = shell.faces().stream()
                .map(face -> minor.test(face)
                        ? look(face, RAYS_PER_MINOR_FACE, 1)
                        : look(face, RAYS_PER_FACE, RAYS_ALONG_NORMAL))
                .toList();
    }

    View of(FaceNode face) {
        return visibility.get(face.id() - 1);
    }

    double exposure(FaceNode face) {
        return of(face).exposure();
    }

    /** The fraction of the rays along a face's normal that escape. */
    double freeAhead(FaceNode face) {
        return Sampling.fraction(of(face).ahead(), Optional::isEmpty);
    }

    /** The faces that a face looks squarely at, with their fractions; each counts less beyond a distance. */
    Map<FaceNode, Double> facing(FaceNode face, double distance) {
        Map<FaceNode, Double> fractions = new LinkedHashMap<>();
        List<Optional<Sighting>> ahead = of(face).ahead();
        for (Optional<Sighting> ray : ahead) {
            ray.ifPresent(hit -> fractions.merge(
                    hit.face(),
                    Ramp.atMost(hit.distance(), distance)
                            * Ramp.atMost(hit.skew(), MAX_FACING_INCIDENCE)
                            / ahead.size(),
                    Double::sum));
        }
        return fractions;
    }

    /** Scatters rays from a face. Those that would rise are cast level, as if a lid lay on the shell at any height. */
    private View look(FaceNode face, int count, int ahead) {
        OpeningFrame frame = shell.frame();
        List<Ray> rays = new ArrayList<>();
        List<Boolean> grazing = new ArrayList<>();
        for (int i = 0; i < count && !face.probes().isEmpty(); i++) {
            Probe probe =
                    face.probes().get((PROBE_STRIDE * i) % count * face.probes().size() / count);
            // The inner half of the fan, which keeps a wall in a narrow pocket from seeming shut in.
            Vec3 direction = frame.scatter(probe.normal(), i, 2 * count);
            Vec3 lowered =
                    direction.dot(frame.up()) > 0 ? direction.across(frame.up()).unit() : direction;
            boolean along = lowered.dot(probe.normal()) <= MAX_GRAZING_SINE;
            grazing.add(along);
            rays.add(new Ray(
                    lifted(probe), along ? lowered.across(probe.normal()).unit() : lowered));
        }
        List<Optional<Sighting>> met = shell.graph().rays().outside("to the outside", face, rays);
        double exposure = 0;
        double sideways = 0;
        Map<FaceNode, Double> visible = new LinkedHashMap<>();
        for (int i = 0; i < met.size(); i++) {
            double escaped = met.get(i).isEmpty() ? 1.0 / count : 0;
            if (grazing.get(i)) {
                sideways += escaped;
            } else {
                exposure += escaped;
            }
            met.get(i).ifPresent(hit -> visible.merge(hit.face(), 1.0 / count, Double::sum));
        }
        List<Ray> normals = Sampling.spread(face.probes(), ahead).stream()
                .map(probe -> new Ray(lifted(probe), probe.normal()))
                .toList();
        return new View(exposure, sideways, visible, shell.graph().rays().outside("straight ahead", face, normals));
    }

    private Vec3 lifted(Probe probe) {
        return probe.point().plus(probe.normal().times(LIFT * shell.thickness().overall()));
    }
}
