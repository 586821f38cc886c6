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

    private static final int PROBES = 3;
    /** The chords lie this many walls under their face. */
    private static final double DEPTH = 0.15;

    private final Shell shell;
    /** For each face, the shorter of two chords at right angles under each of its probes. */
    private final List<List<Chord>> chords;

    /** Leaves out fillets and chamfers, which go with the faces that they join. */
    Sections(Shell shell, Borders borders) {
        this.shell = shell;
        chords = shell.faces().stream().map(face -> borders.isFilletOrChamfer(face) ? List.<Chord>of() : measure(face)).toList();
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
        List<Ray> rays = new ArrayList<>();
        for (Probe probe : Samples.spread(face.probes(), PROBES)) {
            Vec3 under = probe.point().minus(probe.normal().times(DEPTH * shell.gauge().overall()));
            Vec3 across = probe.normal().cross(edges.nearest(probe.point()).map(EdgeFinder.Foot::tangent).orElse(probe.bend())).unit();
            Vec3 along = probe.normal().cross(across);
            if (across.length() > 0) {
                for (Vec3 direction : List.of(across, across.negated(), along, along.negated())) {
                    rays.add(new Ray(under, direction));
                }
            }
        }
        List<Optional<Sighting>> ends = shell.graph().rays().inside("along the section under it", face, rays);
        List<Chord> shortest = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 4) {
            Optional<Chord> across = chord(ends.get(i), ends.get(i + 1));
            Optional<Chord> along = chord(ends.get(i + 2), ends.get(i + 3));
            along.filter(one -> across.isEmpty() || one.length() < 0.99 * across.get().length())
                    .or(() -> across)
                    .ifPresent(shortest::add);
        }
        return shortest;
    }

    private static Optional<Chord> chord(Optional<Sighting> one, Optional<Sighting> other) {
        return one.flatMap(
                from -> other.map(to -> new Chord(from.face(), to.face(), from.distance() + to.distance())));
    }
}
