package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;

/**
 * The material just under each face, measured parallel to the face. Under a rim or the side of a window it is one wall
 * thickness wide, and ends at the inner side one way and the outer side the other. Under a skin it runs on.
 */
final class SectionChords {
    /** A straight line through the material, between two faces. */
    record Chord(FaceNode from, FaceNode to, double length) {}

    private static final int PROBES_PER_FACE = 2;
    /** In wall thicknesses: where the chord across a face is no longer than this, none is sought along the face. */
    private static final double MAX_THIN_CHORD = 1.5;
    /** In wall thicknesses: how far under their face the chords lie. */
    private static final double CHORD_DEPTH = 0.15;

    /** The chord along a face must be shorter by this factor, so that rounding does not decide a tie. */
    private static final double TIE_FACTOR = 0.99;

    private final ThinShell shell;
    private final FaceSizes sizes;
    /** For each face, the shorter of two chords at right angles under each of its probes. */
    private final List<List<Chord>> chords;

    /** Leaves out fillets and chamfers, which go with the faces that they join. */
    SectionChords(ThinShell shell, UnblendedEdges edges, FaceSizes sizes) {
        this.sizes = sizes;
        this.shell = shell;
        chords = shell.faces().stream()
                .map(face -> edges.isFilletOrChamfer(face) ? List.<Chord>of() : measure(face))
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
        NearestEdgeTree edges = new NearestEdgeTree(face.arcs());
        double wallThickness = shell.thickness().overall();
        List<Chord> shortest = new ArrayList<>();
        for (Probe probe : Sampling.spread(face.probes(), sizes.isSmall(face) ? 1 : PROBES_PER_FACE)) {
            Vec3 under = probe.point().minus(probe.normal().times(CHORD_DEPTH * wallThickness));
            Vec3 tangent = edges.nearest(probe.point())
                    .map(NearestEdgeTree.NearestPoint::tangent)
                    .orElse(probe.bend());
            Vec3 direction = probe.normal().cross(tangent).unit();
            if (direction.length() > 0) {
                Optional<Chord> across = chord(face, under, direction);
                Optional<Chord> along = across.isPresent() && across.get().length() <= MAX_THIN_CHORD * wallThickness
                        ? Optional.empty()
                        : chord(face, under, probe.normal().cross(direction));
                along.filter(one -> across.isEmpty()
                                || one.length() < TIE_FACTOR * across.get().length())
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
