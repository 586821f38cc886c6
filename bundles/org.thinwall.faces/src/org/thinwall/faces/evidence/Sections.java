package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.Samples;
import org.thinwall.faces.shell.Shell;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;

/**
 * The material just under each face, measured parallel to the face. Under a rim or the side of a window it is one wall
 * wide, and ends at the inner side one way and the outer side the other. Under a skin it runs on.
 */
final class Sections {
    /** A straight line through the material, between two faces. */
    record Chord(FaceNode from, FaceNode to, double length) {}

    private static final int PROBES = 2;
    /** Where the chord across a face is at most this many walls long, none is sought along it. */
    private static final double THIN = 1.5;
    /** The chords lie this many walls under their face. */
    private static final double DEPTH = 0.15;

    private final Shell shell;
    private final Dimensions sizes;
    /** For each face, the shorter of two chords at right angles under each of its probes. */
    private final List<List<Chord>> chords;

    /** Leaves out fillets and chamfers, which go with the faces that they join. */
    Sections(Shell shell, Borders borders, Dimensions sizes) {
        this.sizes = sizes;
        this.shell = shell;
        chords = shell.faces().stream()
                .map(face -> borders.isFilletOrChamfer(face) ? List.<Chord>of() : measure(face))
                .toList();
    }

    List<Chord> of(FaceNode face) {
        return chords.get(face.id() - 1);
    }

    /** The mean of a value over a face's chords. */
    double mean(FaceNode face, ToDoubleFunction<Chord> value) {
        double sum = 0;
        for (Chord chord : of(face)) {
            sum += value.applyAsDouble(chord) / of(face).size();
        }
        return sum;
    }

    private List<Chord> measure(FaceNode face) {
        EdgeFinder edges = new EdgeFinder(face.arcs());
        double wall = shell.gauge().overall();
        List<Chord> shortest = new ArrayList<>();
        for (Probe probe : Samples.spread(face.probes(), sizes.isSmall(face) ? 1 : PROBES)) {
            Vec3 under = probe.point().minus(probe.normal().times(DEPTH * wall));
            Vec3 tangent =
                    edges.nearest(probe.point()).map(EdgeFinder.Foot::tangent).orElse(probe.bend());
            Vec3 direction = probe.normal().cross(tangent).unit();
            if (direction.length() > 0) {
                Optional<Chord> across = chord(face, under, direction);
                Optional<Chord> along = across.isPresent() && across.get().length() <= THIN * wall
                        ? Optional.empty()
                        : chord(face, under, probe.normal().cross(direction));
                along.filter(one -> across.isEmpty()
                                || one.length() < 0.99 * across.get().length())
                        .or(() -> across)
                        .ifPresent(shortest::add);
            }
        }
        return shortest;
    }

    private Optional<Chord> chord(FaceNode face, Vec3 through, Vec3 direction) {
        List<Ray> rays = List.of(new Ray(through, direction), new Ray(through, direction.negated()));
        List<Optional<Sighting>> ends = shell.graph().rays().inside("along the section under it", face, rays);
        return ends.get(0)
                .flatMap(from ->
                        ends.get(1).map(to -> new Chord(from.face(), to.face(), from.distance() + to.distance())));
    }
}
