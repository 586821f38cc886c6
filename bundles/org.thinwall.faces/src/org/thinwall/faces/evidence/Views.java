package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.thinwall.faces.shell.Frame;
import org.thinwall.faces.shell.Samples;
import org.thinwall.faces.shell.Shell;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;

/** What each face sees through the air. */
final class Views {
    /**
     * What one face sees.
     *
     * @param exposure the share of its view that is free once the opening is covered
     * @param sideways the share of the rays along its surface that escape
     * @param seen the share of its view that each other face takes
     * @param ahead what the rays along its normal meet; empty for those that escape
     */
    record View(double exposure, double sideways, Map<FaceNode, Double> seen, List<Optional<Sighting>> ahead) {}

    private static final int RAYS = 11;
    private static final int FEW_RAYS = 6;
    private static final int AHEAD = 2;
    /** A ray that leaves its face at a sine below this runs along it. */
    private static final double GRAZING = 0.12;
    /** Rays start this many walls above their face, so that they can run along it. */
    private static final double LIFT = 0.02;

    private final Shell shell;
    private final List<View> views;

    /** Takes a test for the minor faces, which cast fewer rays. */
    Views(Shell shell, Predicate<FaceNode> minor) {
        this.shell = shell;
        views = shell.faces().stream()
                .map(face -> minor.test(face) ? look(face, FEW_RAYS, 1) : look(face, RAYS, AHEAD))
                .toList();
    }

    View of(FaceNode face) {
        return views.get(face.id() - 1);
    }

    double exposure(FaceNode face) {
        return of(face).exposure();
    }

    /** The share of the rays along a face's normal that escape. */
    double freeAhead(FaceNode face) {
        return Samples.share(of(face).ahead(), Optional::isEmpty);
    }

    /** The faces that a face looks squarely at, with their shares; each counts less beyond a distance. */
    Map<FaceNode, Double> facing(FaceNode face, double distance) {
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        List<Optional<Sighting>> ahead = of(face).ahead();
        for (Optional<Sighting> ray : ahead) {
            ray.ifPresent(hit -> shares.merge(
                    hit.face(),
                    Dimensions.within(hit.distance(), distance) * Dimensions.within(hit.skew(), 45) / ahead.size(),
                    Double::sum));
        }
        return shares;
    }

    /** Rays that would rise are cast level, as if a lid lay on the shell at any height. */
    private View look(FaceNode face, int count, int ahead) {
        Frame frame = shell.frame();
        List<Ray> rays = new ArrayList<>();
        List<Boolean> grazing = new ArrayList<>();
        for (int i = 0; i < count && !face.probes().isEmpty(); i++) {
            Probe probe = face.probes().get((5 * i) % count * face.probes().size() / count);
            // The inner half of the fan, which keeps a wall in a narrow pocket from seeming shut in.
            Vec3 direction = frame.scatter(probe.normal(), i, 2 * count);
            Vec3 lowered =
                    direction.dot(frame.up()) > 0 ? direction.across(frame.up()).unit() : direction;
            boolean along = lowered.dot(probe.normal()) <= GRAZING;
            grazing.add(along);
            rays.add(new Ray(
                    lifted(probe), along ? lowered.across(probe.normal()).unit() : lowered));
        }
        List<Optional<Sighting>> met = shell.graph().rays().outside("to the outside", face, rays);
        double[] free = new double[2];
        Map<FaceNode, Double> seen = new LinkedHashMap<>();
        for (int i = 0; i < met.size(); i++) {
            free[grazing.get(i) ? 1 : 0] += met.get(i).isEmpty() ? 1.0 / count : 0;
            met.get(i).ifPresent(hit -> seen.merge(hit.face(), 1.0 / count, Double::sum));
        }
        List<Ray> normals = Samples.spread(face.probes(), ahead).stream()
                .map(probe -> new Ray(lifted(probe), probe.normal()))
                .toList();
        return new View(free[0], free[1], seen, shell.graph().rays().outside("straight ahead", face, normals));
    }

    private Vec3 lifted(Probe probe) {
        return probe.point().plus(probe.normal().times(LIFT * shell.gauge().overall()));
    }
}
