package org.thinwall.mesh.chordal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;

/**
 * Spreads points evenly over the skin: first along the outline of each face, then within it (Poisson-disc sampling).
 */
final class SkinSampler {
    /** The distance between samples, in thicknesses of the wall behind their face. */
    private static final double SPACING = 0.62;
    /** For the spacing, a wall counts as between these many nominal walls thick. */
    private static final double THINNEST_WALL = 0.4;

    private static final double THICKEST_WALL = 1.6;
    /** The wall behind a face is the thickness that this share of the face is under. */
    private static final double THIN_SHARE = 0.2;
    /** Samples lie this many spacings inside an outline, where their face's normal is beyond doubt. */
    private static final double OUTLINE_MARGIN = 0.12;
    /** The candidates for each spacing along an outline. */
    private static final int CANDIDATES_PER_SPACING = 4;
    /** Samples crowd each other if the cosine between their normals is over this: 35 degrees. */
    private static final double SAME_SIDE_COSINE = 0.82;

    /**
     * Beyond so many spacings from all outlines, the spacing grows by this share of the distance, up to so many times.
     */
    private static final double DENSE_BAND = 2;

    private static final double SPACING_GROWTH = 0.7;
    private static final double MAX_SPACING_FACTOR = 4;

    /** A piece of a triangle is halved until no edge is over this many spacings long, and then offers one point. */
    private static final double LONGEST_PIECE = 1.1;

    /** The triangles of a face lie in one plane if their normals agree within this many degrees. */
    private static final double FLAT_ANGLE = 1;

    private record Cell(long x, long y, long z) {}

    private final PartShape shape;
    private final double cellSize;
    private final Map<Cell, List<Sample>> grid = new HashMap<>();
    private final List<Sample> samples = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);

    SkinSampler(PartShape shape) {
        this.shape = shape;
        cellSize = 1.5 * SPACING * THICKEST_WALL * shape.nominalWall();
    }

    List<Sample> sample(List<Face> faces) {
        List<Face> largestFirst = faces.stream()
                .sorted(Comparator.comparingDouble(face -> -face.getArea()))
                .toList();
        double[] spacings = faces.stream().mapToDouble(this::spacing).toArray();
        largestFirst.forEach(face -> sampleOutline(face.getId() - 1, spacings[face.getId() - 1]));
        BoxTree<double[]> outlines = new BoxTree<>(
                samples.stream().map(sample -> BoxTree.around(sample.point())).toList(), box -> box);
        largestFirst.forEach(face -> sampleInside(face.getId() - 1, spacings[face.getId() - 1], outlines));
        return samples;
    }

    private double spacing(Face face) {
        double[] depths = Probe.all(face).stream()
                .mapToDouble(probe -> depth(probe.point(), probe.normal()))
                .sorted()
                .toArray();
        double walls = depths.length == 0 ? 1 : depths[(int) (THIN_SHARE * depths.length)] / shape.nominalWall();
        return SPACING * shape.nominalWall() * Math.max(THINNEST_WALL, Math.min(THICKEST_WALL, walls));
    }

    private void sampleOutline(int face, double spacing) {
        TriangleMesh mesh = shape.triangles(face);
        Set<List<Vec3>> edges = new HashSet<>();
        for (int i = 0; i < 3 * mesh.size(); i++) {
            edges.add(List.of(mesh.corner(i / 3, i % 3), mesh.corner(i / 3, (i + 1) % 3)));
        }
        for (int i = 0; i < 3 * mesh.size(); i++) {
            Vec3 from = mesh.corner(i / 3, i % 3);
            Vec3 to = mesh.corner(i / 3, (i + 1) % 3);
            if (!edges.contains(List.of(to, from))) {
                Vec3 normal = mesh.area(i / 3).unit();
                Vec3 inward = normal.cross(to.minus(from)).unit().times(OUTLINE_MARGIN * spacing);
                int count = 1 + (int) (CANDIDATES_PER_SPACING * from.distanceTo(to) / spacing);
                for (int step = 0; step < count; step++) {
                    Vec3 point = from.towards(to, (step + 0.5) / count).plus(inward);
                    if (isFree(point, normal, spacing)) {
                        onFace(point, normal, face, spacing).ifPresent(foot -> add(foot, normal, face, spacing));
                    }
                }
            }
        }
    }

    /** A step from the outline may leave a narrow or a curved face. */
    private Optional<Vec3> onFace(Vec3 point, Vec3 normal, int face, double spacing) {
        Ray ray = new Ray(point.minus(normal.times(OUTLINE_MARGIN * spacing)), normal);
        return shape.caster()
                .cast(ray, RayCaster.Side.BACK, 2 * OUTLINE_MARGIN * spacing)
                .filter(hit -> hit.mesh() == face)
                .map(hit -> ray.at(hit.distance()));
    }

    /** On a curved face, samples are no further apart than its triangles are wide. */
    private void sampleInside(int face, double spacing, BoxTree<double[]> outlines) {
        TriangleMesh mesh = shape.triangles(face);
        boolean isFlat =
                IntStream.range(0, mesh.size()).allMatch(i -> mesh.area(i).angleTo(mesh.area(0)) < FLAT_ANGLE);
        for (int i = 0; i < mesh.size(); i++) {
            Vec3 normal = mesh.area(i).unit();
            Deque<List<Vec3>> pieces = new ArrayDeque<>();
            pieces.push(longestFirst(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)));
            double width = 2
                    * mesh.area(i).length()
                    / pieces.element().get(0).distanceTo(pieces.element().get(1));
            double sparsest = isFlat
                    ? MAX_SPACING_FACTOR * spacing
                    : Math.max(spacing, Math.min(MAX_SPACING_FACTOR * spacing, width));
            while (!pieces.isEmpty()) {
                List<Vec3> piece = pieces.pop();
                Vec3 middle = piece.get(0).midway(piece.get(1));
                double length = piece.get(0).distanceTo(piece.get(1));
                Vec3 point = middle.towards(piece.get(2), random.nextDouble(0.2, 0.5));
                double local =
                        length > LONGEST_PIECE * sparsest ? sparsest : spacingAt(point, spacing, sparsest, outlines);
                if (length > LONGEST_PIECE * local) {
                    pieces.push(longestFirst(piece.get(0), middle, piece.get(2)));
                    pieces.push(longestFirst(middle, piece.get(1), piece.get(2)));
                } else if (isFree(point, normal, local)) {
                    add(point, normal, face, local);
                }
            }
        }
    }

    private static double spacingAt(Vec3 point, double densest, double sparsest, BoxTree<double[]> outlines) {
        double band = DENSE_BAND * densest;
        return sparsest == densest
                ? densest
                : outlines.nearest(
                                point,
                                band + (sparsest - densest) / SPACING_GROWTH,
                                box -> Vec3.at(box, 0).distanceTo(point))
                        .map(box -> densest
                                + SPACING_GROWTH * Math.max(0, Vec3.at(box, 0).distanceTo(point) - band))
                        .orElse(sparsest);
    }

    /** The corners of a triangle, starting with the two of its longest edge. */
    private static List<Vec3> longestFirst(Vec3 a, Vec3 b, Vec3 c) {
        double longest = Math.max(b.distanceTo(c), c.distanceTo(a));
        if (a.distanceTo(b) >= longest) {
            return List.of(a, b, c);
        }
        return b.distanceTo(c) >= longest ? List.of(b, c, a) : List.of(c, a, b);
    }

    private boolean isFree(Vec3 point, Vec3 normal, double spacing) {
        Cell low = cell(point, -spacing);
        Cell high = cell(point, spacing);
        for (long x = low.x; x <= high.x; x++) {
            for (long y = low.y; y <= high.y; y++) {
                for (long z = low.z; z <= high.z; z++) {
                    for (Sample other : grid.getOrDefault(new Cell(x, y, z), List.of())) {
                        if (other.point().distanceTo(point) < spacing
                                && other.normal().dot(normal) > SAME_SIDE_COSINE) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    private void add(Vec3 point, Vec3 normal, int face, double spacing) {
        Sample sample = new Sample(point, normal, face, spacing, depth(point, normal));
        samples.add(sample);
        grid.computeIfAbsent(cell(point, 0), unused -> new ArrayList<>()).add(sample);
    }

    private Cell cell(Vec3 point, double shift) {
        return new Cell(
                Math.round((point.x() + shift) / cellSize),
                Math.round((point.y() + shift) / cellSize),
                Math.round((point.z() + shift) / cellSize));
    }

    /** A ray that leaves through a hole in the tessellation counts as crossing a nominal wall. */
    private double depth(Vec3 point, Vec3 normal) {
        double start = 1e-3 * shape.nominalWall();
        return shape.caster()
                .cast(new Ray(point.minus(normal.times(start)), normal.negated()), RayCaster.Side.BACK)
                .map(hit -> start + hit.distance())
                .orElse(shape.nominalWall());
    }
}
