package org.thinwall.faces.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Rays;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;

/**
 * The paper's projecting lines: rays from a face, which find the faces ahead of it or behind it. The paper casts one
 * from each face's centroid, which may lie off the face. We cast from the probe nearest the centroid or, with
 * {@code ownRules} on, from several probes, and then take the majority.
 */
public final class ProjectingLines {
    /** The fewest that give a majority. */
    private static final int SAMPLES_PER_FACE = 3;
    /** In wall thicknesses: how far above its face a line starts, so that it can run along the face. */
    private static final double LIFT = 0.04;

    private final Rays rays;
    private final double lift;
    private final boolean several;
    private final List<List<Probe>> samples;
    private final double[] tilts;

    ProjectingLines(PartGraph graph, OpeningFrame frame, double wallThickness, boolean several) {
        this.several = several;
        rays = graph.rays();
        lift = LIFT * wallThickness;
        samples = graph.faces().stream()
                .map(face -> pick(face, face.probes(), Probe::point))
                .toList();
        tilts = graph.faces().stream()
                .mapToDouble(face -> (several ? face.probes() : samples(face))
                        .stream()
                                .mapToDouble(probe -> probe.normal().angleTo(frame.up()))
                                .average()
                                .orElse(90))
                .toArray();
    }

    double tilt(FaceNode face) {
        return tilts[face.id() - 1];
    }

    public List<Probe> samples(FaceNode face) {
        return samples.get(face.id() - 1);
    }

    /** What each line from a face meets. */
    public List<Optional<Sighting>> cast(String purpose, FaceNode face, Function<Probe, Vec3> direction) {
        return rays.outside(
                purpose,
                face,
                samples(face).stream()
                        .map(probe -> line(probe, direction.apply(probe)))
                        .toList());
    }

    /** What most lines from a face meet; empty if most escape. */
    public Optional<Sighting> firstHit(String purpose, FaceNode face, Function<Probe, Vec3> direction) {
        return majority(cast(purpose, face, direction));
    }

    /** What most lines along a face's normal meet. */
    public Optional<Sighting> ahead(FaceNode face) {
        return firstHit("along the normal", face, Probe::normal);
    }

    /** Where most lines from a face leave the material. */
    public Optional<Sighting> exitFace(String purpose, FaceNode face, Vec3 direction) {
        return majority(rays.inside(
                purpose,
                face,
                samples(face).stream()
                        .map(probe -> new Ray(probe.point(), direction))
                        .toList()));
    }

    /** What lies behind most of a face, from the rays that the graph stage cast. */
    public Optional<Sighting> behind(FaceNode face) {
        return majority(pick(face, face.behind(), seen -> seen.ray().origin()).stream()
                .map(Optional::of)
                .toList());
    }

    /** In how many of some directions the lines from a face meet the part; the median over its samples. */
    public int countBlocked(String purpose, FaceNode face, List<Vec3> directions) {
        List<Ray> lines = samples(face).stream()
                .flatMap(probe -> directions.stream().map(direction -> line(probe, direction)))
                .toList();
        return medianCount(rays.outside(purpose, face, lines), directions.size(), met -> true);
    }

    /** In how many of some directions the lines into a face leave the material by a face that passes a test. */
    public int countBacked(String purpose, FaceNode face, List<Vec3> directions, Predicate<FaceNode> test) {
        List<Ray> lines = samples(face).stream()
                .flatMap(probe -> directions.stream().map(direction -> line(probe, direction)))
                .toList();
        return medianCount(rays.inside(purpose, face, lines), directions.size(), test);
    }

    private static int medianCount(List<Optional<Sighting>> seen, int each, Predicate<FaceNode> test) {
        long[] counts = IntStream.range(0, seen.size() / each)
                .mapToLong(i -> seen.subList(i * each, (i + 1) * each).stream()
                        .flatMap(Optional::stream)
                        .map(Sighting::face)
                        .filter(test)
                        .count())
                .sorted()
                .toArray();
        return counts.length == 0 ? 0 : (int) counts[counts.length / 2];
    }

    private Ray line(Probe probe, Vec3 direction) {
        return new Ray(probe.point().plus(probe.normal().times(lift)), direction);
    }

    private static Optional<Sighting> majority(List<Optional<Sighting>> seen) {
        List<Sighting> hits = seen.stream().flatMap(Optional::stream).toList();
        return Sampling.commonest(hits.stream().map(Sighting::face).toList())
                .filter(face -> 2 * hits.size() > seen.size())
                .flatMap(face ->
                        hits.stream().filter(hit -> hit.face().equals(face)).findFirst());
    }

    private <T> List<T> pick(FaceNode face, List<T> all, Function<T, Vec3> position) {
        return several
                ? Sampling.spread(all, SAMPLES_PER_FACE)
                : all.stream()
                        .min(Comparator.comparingDouble(item ->
                                position.apply(item).distanceTo(face.face().getCentroid())))
                        .stream()
                        .toList();
    }
}
